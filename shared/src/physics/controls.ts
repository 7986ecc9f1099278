/** Everything a driver, human or bot, can do to a car. */
export interface Controls {
  /** From -1, full right, to 1, full left. */
  steer: number;
  /** From 0 to 1. */
  throttle: number;
  /** From 0 to 1. Once the car has stopped, it reverses. */
  brake: number;
  handbrake: boolean;
  /** Asks to be put back on the road, at rest. */
  reset: boolean;
  /** Uses the item that the car carries. */
  item?: boolean;
}

export function neutralControls(): Controls {
  return { steer: 0, throttle: 0, brake: 0, handbrake: false, reset: false, item: false };
}

/** Copies controls, holding each within its range; anything that is not a number counts as zero. */
export function copyControls(from: Readonly<Controls>, to: Controls): void {
  to.steer = from.steer > 0 ? Math.min(from.steer, 1) : from.steer < 0 ? Math.max(from.steer, -1) : 0;
  to.throttle = from.throttle > 0 ? Math.min(from.throttle, 1) : 0;
  to.brake = from.brake > 0 ? Math.min(from.brake, 1) : 0;
  to.handbrake = from.handbrake === true;
  to.reset = from.reset === true;
  to.item = from.item === true;
}
