import { clamp } from '../../../shared/src/geometry/scalar.ts';
import type { Controls } from '../../../shared/src/physics/controls.ts';

const STICK_DEAD_ZONE = 0.14;
const TRIGGER_DEAD_ZONE = 0.05;
/** A worn stick or trigger stops short of its end. */
const FULL_TRAVEL = 0.96;
/** Above 1, small movements of the stick steer finely. */
const STICK_CURVE = 1.5;

/** Places in the W3C standard mapping, by their Xbox names. */
const BUTTON = { a: 0, b: 1, x: 2, y: 3, rightBumper: 5, leftTrigger: 6, rightTrigger: 7, left: 14, right: 15 };

export function gamepadControls({ axes, buttons }: Pick<Gamepad, 'axes' | 'buttons'>): Controls {
  const pressure = (button: number): number => travel(buttons.at(button)?.value ?? 0, TRIGGER_DEAD_ZONE);
  const stick = axes.at(0) ?? 0;
  const steer = -Math.sign(stick) * travel(Math.abs(stick), STICK_DEAD_ZONE) ** STICK_CURVE;
  return {
    steer: steer || pressure(BUTTON.left) - pressure(BUTTON.right),
    throttle: Math.max(pressure(BUTTON.rightTrigger), pressure(BUTTON.a)),
    brake: Math.max(pressure(BUTTON.leftTrigger), pressure(BUTTON.x)),
    handbrake: pressure(BUTTON.b) + pressure(BUTTON.rightBumper) > 0,
    reset: pressure(BUTTON.y) > 0,
  };
}

/** Other devices that call themselves gamepads, such as pedals and some mice, rest with an axis at full travel. */
export function connectedGamepads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad): pad is Gamepad => pad?.mapping === 'standard');
  } catch {
    // Browsers withhold gamepads from some embedded and insecure pages.
    return [];
  }
}

/** Rises from zero at the dead zone's edge, so that there is no step there. */
function travel(value: number, deadZone: number): number {
  return clamp((value - deadZone) / (FULL_TRAVEL - deadZone), 0, 1);
}
