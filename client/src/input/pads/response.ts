import { clamp } from '../../../../shared/src/geometry/scalar.ts';

/** A worn stick or trigger stops short of its end. */
const FULL_TRAVEL = 0.96;

export const TRIGGER_DEAD_ZONE = 0.05;
/** With a `curve` above 1, small movements steer finely. */
export const STEERING = { stick: { deadZone: 0.14, curve: 1.5 }, wheel: { deadZone: 0.02, curve: 1 } };

/** Rises from zero at the dead zone's edge, so that there is no step there. */
export function travel(value: number, deadZone: number): number {
  return clamp((value - deadZone) / (FULL_TRAVEL - deadZone), 0, 1);
}

export function steeringLock(value: number, kind: keyof typeof STEERING): number {
  return travel(value, STEERING[kind].deadZone) ** STEERING[kind].curve;
}
