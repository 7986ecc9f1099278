import type { Controls } from '../../../../shared/src/physics/controls.ts';
import { devicesOf, itemActionOf, type PadAction, type PadBinding, type PadInput } from './binding.ts';
import { axisValue, buttonValue, hatPosition } from './devices.ts';
import { STEERING, steeringLock, travel, TRIGGER_DEAD_ZONE } from './response.ts';

/** A bound controller in the shape of a standard pad, so that whatever reads buttons needs to know no bindings. */
export interface BoundPad extends Gamepad {
  controls: Controls;
}

const STANDARD_BUTTON_COUNT = 17;
const STANDARD_BUTTONS: Partial<Record<number, PadAction>> = {
  0: 'choose',
  1: 'back',
  2: 'handbrake',
  3: 'reset',
  6: 'brake',
  7: 'throttle',
  9: 'menu',
  12: 'menuUp',
  13: 'menuDown',
  14: 'menuLeft',
  15: 'menuRight',
};
export const PRESSED = 0.5;

/** One pad for each player, by index. Identical wheels take identical pedals in the order of their indices. */
export function applyBindings(devices: Gamepad[], bindings: PadBinding[]): Gamepad[] {
  const taken = new Set<Gamepad>();
  return devices.flatMap((device) => {
    const binding = bindings.find(({ inputs }) => inputs.left?.device === device.id);
    if (!binding) {
      const isPart = bindings.some((each) => devicesOf(each).includes(device.id));
      return device.mapping === 'standard' && !isPart ? [device] : [];
    }
    const others = devicesOf(binding)
      .slice(1)
      .flatMap((id) => devices.find((other) => other.id === id && !taken.has(other)) ?? []);
    for (const other of others) taken.add(other);
    return [boundPad(binding, [device, ...others])];
  });
}

/** How far an action is asked for, from 0 to 1. A device that is missing asks for nothing. */
export function actionValue({ inputs, steering }: PadBinding, action: PadAction, devices: Gamepad[]): number {
  const input = inputs[action];
  const device = devices.find(({ id }) => id === input?.device);
  if (!input || !device) return 0;
  const value = inputValue(input, device);
  if (action === 'left' || action === 'right') return steeringLock(value, steering);
  // An axis that rests in the middle may be a stick, which comes back less exactly than a pedal.
  const isCentred = input.kind === 'axis' && input.rest === 0;
  return travel(value, isCentred ? STEERING.stick.deadZone : TRIGGER_DEAD_ZONE);
}

function inputValue(input: PadInput, device: Gamepad): number {
  if (input.kind === 'button') return buttonValue(device, input.index);
  const value = axisValue(device, input.index);
  if (value === undefined) return 0;
  if (input.kind === 'axis') return (value - input.rest) / (input.full - input.rest);
  const position = hatPosition(value);
  // The diagonals on either side count too.
  return Number(position !== undefined && (position - input.position + 9) % 8 <= 2);
}

function boundPad(binding: PadBinding, devices: Gamepad[]): BoundPad {
  const read = (action: PadAction): number => actionValue(binding, action, devices);
  const { id, index, timestamp, vibrationActuator } = devices[0];
  const steer = read('left') - read('right');
  const buttons = Array.from({ length: STANDARD_BUTTON_COUNT }, (_, place): GamepadButton => {
    const action = STANDARD_BUTTONS[place];
    const value = action ? read(action === 'choose' && !binding.inputs.choose ? 'throttle' : action) : 0;
    return { value, pressed: value > PRESSED, touched: value > 0 };
  });
  const controls: Controls = {
    steer,
    throttle: read('throttle'),
    brake: read('brake'),
    handbrake: read('handbrake') > PRESSED,
    reset: read('reset') > PRESSED,
    item: read(itemActionOf(binding.inputs)) > PRESSED,
  };
  const axes = [-steer, 0, 0, 0];
  return { id, index, timestamp, vibrationActuator, connected: true, mapping: 'standard', axes, buttons, controls };
}
