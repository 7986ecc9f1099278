import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { PadAction, PadInput, PadInputs } from '../../../input/pads/binding.ts';
import { Capture } from '../../../input/pads/capture.ts';
import { connectedDevices } from '../../../input/pads/devices.ts';
import { clashOf } from '../../../input/pads/draft.ts';
import { isInSetup } from '../../../input/pads/setup.ts';
import { ACTION_TITLES } from './pad-names.ts';

const POLL_MS = 10;

const INSTRUCTIONS: Record<PadAction, string> = {
  left: 'Steer left as far as you want full lock to be, then back to the centre.',
  right: 'Steer as far to the right, then back to the centre.',
  throttle: 'Press the pedal, trigger or button all the way, then let go.',
  brake: 'Press the pedal, trigger or button all the way, then let go.',
  handbrake: 'Press a button for the handbrake, then let go.',
  reset: 'Press a button that puts the car back on the road.',
  menu: 'Press a button that opens and closes the menu, such as Start.',
  choose: 'Press a button that chooses in menus. If you skip this, the accelerator does.',
  back: 'Press a button that goes back in menus.',
  menuUp: 'Press up on the d-pad or a stick, then let go.',
  menuDown: 'Press down on the d-pad or a stick, then let go.',
  menuLeft: 'Press left on the d-pad. Steering moves sideways in menus too.',
  menuRight: 'Press right on the d-pad. Steering moves sideways in menus too.',
};

interface SetupStepProps {
  action: PadAction;
  inputs: PadInputs;
  onInput: (input: PadInput) => void;
}

/** Asks for one control, and listens until it has been moved and let go. */
export function SetupStep({ action, inputs, onInput }: SetupStepProps): JSX.Element {
  const [isUnderWay, setUnderWay] = useState(false);
  const [clash, setClash] = useState<PadAction>();

  // `onInput` depends on nothing but these two.
  useLayoutEffect(() => {
    let capture = new Capture(action);
    function poll(): void {
      const input = capture.update(connectedDevices().filter(isInSetup), performance.now());
      setUnderWay(capture.isUnderWay);
      if (!input) return;
      const owner = clashOf(inputs, action, input);
      capture = new Capture(action);
      if (owner) setClash(owner);
      else onInput(input);
    }
    setClash(undefined);
    poll();
    const timer = setInterval(poll, POLL_MS);
    return () => clearInterval(timer);
  }, [action, inputs]);

  return (
    <div class="pad-step" role="status">
      <h3>{ACTION_TITLES[action]}</h3>
      <p>{INSTRUCTIONS[action]}</p>
      <p class={isUnderWay ? 'good' : 'bad'}>
        {isUnderWay ? 'Now let go.' : clash && `That one is “${ACTION_TITLES[clash]}”. Try another.`}
      </p>
    </div>
  );
}
