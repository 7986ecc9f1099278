import type { PadAction, PadInput } from './binding.ts';
import { axisValue, buttonValue } from './devices.ts';
import { Movement } from './movement.ts';

/** How long a larger movement is waited for. A lever that was moved and left never finishes. */
const PATIENCE_MS = 3000;

/** Finds the one control that the player moves and lets go, among all those of some devices. */
export class Capture {
  /** Something has moved far enough, and only has to be let go. */
  isUnderWay = false;
  private movements = new Map<string, Movement>();
  private readonly isSteering: boolean;

  constructor(action: PadAction) {
    this.isSteering = action === 'left' || action === 'right';
  }

  update(devices: Gamepad[], nowMs: number): PadInput | undefined {
    // Made afresh, so that a device that is unplugged leaves no half movement behind.
    const movements = new Map<string, Movement>();
    const moving: { movement: Movement; input: PadInput | undefined }[] = [];
    const follow = (pad: Gamepad, kind: 'axis' | 'button', index: number, value: number | undefined): void => {
      const key = `${pad.index} ${kind} ${index} ${pad.id}`;
      const movement = this.movements.get(key) ?? new Movement({ device: pad.id, kind, index }, value, this.isSteering);
      movements.set(key, movement);
      const input = movement.update(value, nowMs);
      if (input || (movement.isUnderWay && nowMs - movement.movedAtMs < PATIENCE_MS)) moving.push({ movement, input });
    };
    for (const pad of devices) {
      pad.axes.forEach((_, index) => follow(pad, 'axis', index, axisValue(pad, index)));
      pad.buttons.forEach((_, index) => follow(pad, 'button', index, buttonValue(pad, index)));
    }
    this.movements = movements;
    this.isUnderWay = moving.length > 0;
    // The largest wins: a stick strays along its other axis, and some triggers also press a button.
    return moving.sort((a, b) => b.movement.range - a.movement.range).at(0)?.input;
  }
}
