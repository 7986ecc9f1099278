import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { inputName, PAD_ACTIONS, type PadAction, type PadBinding } from '../../../input/pads/binding.ts';
import { actionValue, PRESSED } from '../../../input/pads/bound-pad.ts';
import { connectedDevices } from '../../../input/pads/devices.ts';
import { ACTION_TITLES } from './pad-names.ts';

const POLL_MS = 40;

interface SetupReviewProps {
  binding: PadBinding;
  onRedo: (action: PadAction) => void;
  /** The race menu's button was pressed and let go: the one way out for a player with only this pad. */
  onMenu: () => void;
}

/** Every control with a live gauge, to try the binding before it is saved. */
export function SetupReview({ binding, onRedo, onMenu }: SetupReviewProps): JSX.Element {
  const [devices, setDevices] = useState(connectedDevices);
  useEffect(() => {
    const timer = setInterval(() => setDevices(connectedDevices()), POLL_MS);
    return () => clearInterval(timer);
  }, []);

  // The player may be holding any of several identical pads.
  const valueOf = (action: PadAction): number =>
    Math.max(0, ...devices.map((device) => actionValue(binding, action, [device])));

  const isMenuDown = valueOf('menu') > PRESSED;
  const wasMenuDown = useRef(false);
  useEffect(() => {
    if (wasMenuDown.current && !isMenuDown) onMenu();
    wasMenuDown.current = isMenuDown;
  }, [isMenuDown]);

  return (
    <ul class="pad-review">
      {PAD_ACTIONS.map((action) => {
        const input = binding.inputs[action];
        return (
          <li key={action}>
            <button type="button" style={{ '--value': valueOf(action) }} onClick={() => onRedo(action)}>
              <span>{ACTION_TITLES[action]}</span> <span class="muted">{input ? inputName(input) : 'None'}</span>
            </button>
          </li>
        );
      })}
    </ul>
  );
}
