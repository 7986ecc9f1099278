import type { Controls } from '../../../shared/src/physics/controls.ts';
import { inputName, itemActionOf, type PadBinding } from './pads/binding.ts';
import { applyBindings, type BoundPad } from './pads/bound-pad.ts';
import { connectedDevices } from './pads/devices.ts';
import { steeringLock, travel, TRIGGER_DEAD_ZONE } from './pads/response.ts';
import { bindingOf, savedPads } from './pads/saved-pads.ts';

/** Places in the W3C standard mapping, by their Xbox names. */
const BUTTON = {
  a: 0,
  b: 1,
  x: 2,
  y: 3,
  leftBumper: 4,
  rightBumper: 5,
  leftTrigger: 6,
  rightTrigger: 7,
  left: 14,
  right: 15,
};

export function gamepadControls(pad: Pick<Gamepad, 'axes' | 'buttons'> | BoundPad): Controls {
  if ('controls' in pad) return pad.controls;
  const pressure = (button: number): number => travel(pad.buttons.at(button)?.value ?? 0, TRIGGER_DEAD_ZONE);
  const stick = pad.axes.at(0) ?? 0;
  const steer = -Math.sign(stick) * steeringLock(Math.abs(stick), 'stick');
  return {
    steer: steer || pressure(BUTTON.left) - pressure(BUTTON.right),
    throttle: Math.max(pressure(BUTTON.rightTrigger), pressure(BUTTON.a)),
    brake: Math.max(pressure(BUTTON.leftTrigger), pressure(BUTTON.x)),
    handbrake: pressure(BUTTON.b) + pressure(BUTTON.rightBumper) > 0,
    reset: pressure(BUTTON.y) > 0,
    item: pressure(BUTTON.leftBumper) > 0,
  };
}

/**
 * The pads that can drive, as they are now and all in the standard mapping. A wheel and its pedals are one pad, with
 * the wheel's id and index.
 */
export function connectedGamepads(): Gamepad[] {
  return applyBindings(connectedDevices(), savedPads.value.bindings);
}

/** The binding that hints should name the controls of. Undefined for a standard pad. */
export function firstPadBinding(): PadBinding | undefined {
  const pad = connectedGamepads().at(0);
  return pad && bindingOf(pad.id);
}

/** Of a pad with this binding, or of a standard one. */
export function itemButtonName(binding: PadBinding | undefined): string | undefined {
  const input = binding?.inputs[itemActionOf(binding.inputs)];
  return binding ? input && inputName(input) : 'LB';
}
