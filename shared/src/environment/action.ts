import type { Controls } from '../physics/controls.ts';

const ACTION_RULE = 'action: Give 3 finite numbers: steer from -1 to 1, and throttle and brake from 0 to 1.';

/** Throws a `RangeError` for a bad action, and leaves the controls as they were. The race holds each to its range. */
export function readAction(action: unknown, controls: Controls): void {
  if (!isAction(action)) throw new RangeError(ACTION_RULE);
  controls.steer = action[0];
  controls.throttle = action[1];
  controls.brake = action[2];
}

function isAction(action: unknown): action is ArrayLike<number> {
  if (typeof action !== 'object' || action === null) return false;
  const list = action as ArrayLike<unknown>;
  return list.length === 3 && Number.isFinite(list[0]) && Number.isFinite(list[1]) && Number.isFinite(list[2]);
}
