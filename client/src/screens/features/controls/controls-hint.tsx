import type { JSX } from 'preact';
import { COMMAND_TITLES, type Command } from '../../../input/commands.ts';
import { device } from '../../../input/device.ts';
import { firstPadBinding } from '../../../input/gamepad.ts';
import { inputName } from '../../../input/pads/binding.ts';
import { bindings } from '../../../input/saved-bindings.ts';
import './controls-hint.css';
import { keyName } from './key-names.ts';

type Hint = [title: string, keys: string[]];

const GAMEPAD_HINTS: Hint[] = [
  [COMMAND_TITLES.throttle, ['RT']],
  [COMMAND_TITLES.brake, ['LT']],
  ['Steer', ['Left stick']],
  [COMMAND_TITLES.handbrake, ['B']],
  [COMMAND_TITLES.reset, ['Y']],
];

/** How to drive with the device in the player's hands. The race screen places it, and decides for how long. */
export function ControlsHint({ resetTitle = COMMAND_TITLES.reset }: { resetTitle?: string }): JSX.Element | null {
  // The touch buttons carry their own labels.
  if (device.value === 'touch') return null;
  const hints = device.value === 'gamepad' ? gamepadHints() : keyboardHints();
  return (
    <dl class="controls-hint" aria-label="Controls">
      {hints.map(([title, keys]) => (
        <div key={title}>
          <dt class="label">{title === COMMAND_TITLES.reset ? resetTitle : title}</dt>
          <dd>
            {keys.map((key) => (
              <kbd key={key}>{key}</kbd>
            ))}
          </dd>
        </div>
      ))}
    </dl>
  );
}

function gamepadHints(): Hint[] {
  const inputs = firstPadBinding()?.inputs;
  if (!inputs) return GAMEPAD_HINTS;
  const hints = hintsOf((...commands) => commands.flatMap((command) => inputs[command] ?? []).map(inputName));
  return hints.filter(([, names]) => names.length > 0);
}

function keyboardHints(): Hint[] {
  return hintsOf((...commands) =>
    [0, 1].flatMap((place) => commands.flatMap((command) => bindings.value[command][place] ?? [])).map(keyName),
  );
}

function hintsOf(keys: (...commands: Exclude<Command, 'item'>[]) => string[]): Hint[] {
  return [
    [COMMAND_TITLES.throttle, keys('throttle')],
    [COMMAND_TITLES.brake, keys('brake')],
    ['Steer', keys('left', 'right')],
    [COMMAND_TITLES.handbrake, keys('handbrake')],
    [COMMAND_TITLES.reset, keys('reset')],
  ];
}
