import { clamp } from '../../../shared/src/geometry/scalar.ts';
import type { Controls } from '../../../shared/src/physics/controls.ts';
import { Presses } from './commands.ts';
import { connectedGamepads, gamepadControls } from './gamepad.ts';
import { listenToKeyboard } from './keyboard.ts';

/** The fingers on the on-screen buttons, by pointer id. `TouchControls` writes them and `PlayerInput` reads them. */
export const fingers = new Presses<number>();

/** The person at this screen, on keyboard, gamepad and touch at once. */
export class PlayerInput {
  private readonly lifetime = new AbortController();
  private readonly keys = listenToKeyboard(this.lifetime.signal);

  /** Call it once a tick: a tap that began and ended since the last call counts in this one only. */
  read(): Controls {
    return [this.keys.read(), fingers.read(), ...connectedGamepads().map(gamepadControls)].reduce(combine);
  }

  dispose(): void {
    this.lifetime.abort();
    this.keys.releaseAll();
  }
}

function combine(a: Controls, b: Controls): Controls {
  return {
    steer: clamp(a.steer + b.steer, -1, 1),
    throttle: Math.max(a.throttle, b.throttle),
    brake: Math.max(a.brake, b.brake),
    handbrake: a.handbrake || b.handbrake,
    reset: a.reset || b.reset,
    item: a.item || b.item,
  };
}
