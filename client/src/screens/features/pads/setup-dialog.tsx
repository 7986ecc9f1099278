import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import {
  devicesOf,
  isComplete,
  PAD_ACTIONS,
  REQUIRED_ACTIONS,
  type PadAction,
  type PadBinding,
  type PadInput,
  type PadInputs,
} from '../../../input/pads/binding.ts';
import { guessSteering } from '../../../input/pads/draft.ts';
import { pluggedIn } from '../../../input/pads/first-press.ts';
import { bindingOf, savedPads, savePads } from '../../../input/pads/saved-pads.ts';
import { idInSetup, isInSetup } from '../../../input/pads/setup.ts';
import { Button } from '../../blocks/ui/button.tsx';
import { Dialog } from '../../blocks/ui/dialog.tsx';
import { Segmented } from '../../blocks/ui/fields.tsx';
import { Notice } from '../../blocks/ui/status.tsx';
import { deviceName } from './pad-names.ts';
import { answeredIds, useIsDriving } from './pad-offer.tsx';
import { SetupReview } from './setup-review.tsx';
import { SetupStep } from './setup-step.tsx';

const STEERING_KINDS = [
  { value: 'stick', label: 'Stick' },
  { value: 'wheel', label: 'Wheel' },
] as const;

interface Progress {
  inputs: PadInputs;
  /** The controls to ask for. After the last comes the review. */
  steps: readonly PadAction[];
  step: number;
}

const FRESH: Progress = { inputs: {}, steps: PAD_ACTIONS, step: 0 };

/** Binds a device by asking for each control in turn. Nothing changes until it is saved. */
export function SetupDialog({ id }: { id: string }): JSX.Element {
  const [saved] = useState(() => bindingOf(id));
  const [{ inputs, steps, step }, setProgress] = useState(saved ? { ...FRESH, ...saved, steps: [] } : FRESH);
  const [steering, setSteering] = useState(saved?.steering);
  const [isUnsaved, setUnsaved] = useState(false);
  const footer = useRef<HTMLElement>(null);

  const action = steps.at(step);
  const binding: PadBinding = { inputs, steering: steering ?? guessSteering(inputs) };
  const ids = inputs.left ? devicesOf(binding) : [id];
  const missing = ids.find((each) => !pluggedIn.value.some((device) => device.id === each));

  function close(): void {
    answeredIds.value = [...answeredIds.value, ...pluggedIn.value.filter(isInSetup).map((device) => device.id)];
    idInSetup.value = undefined;
  }

  function save(): void {
    const others = savedPads.value.bindings.filter((each) => ![id, ids[0]].includes(devicesOf(each)[0]));
    if (savePads({ bindings: [...others, binding] }) || isUnsaved) close();
    else setUnsaved(true);
  }

  function answer(input: PadInput | undefined): void {
    if (action) setProgress({ inputs: { ...inputs, [action]: input }, steps, step: step + 1 });
  }

  const goTo = (place: number): void => setProgress({ inputs, steps, step: place });
  const goBack = (): void =>
    setProgress({ inputs: { ...inputs, [steps[step - 1]]: undefined }, steps, step: step - 1 });

  // A room's race may start under the dialog.
  const isDriving = useIsDriving();
  useEffect(() => void (isDriving && close()), [isDriving]);
  // Enter then skips or saves, and never closes the dialog by surprise.
  useLayoutEffect(() => footer.current?.querySelector<HTMLElement>('[data-default]')?.focus(), [action]);

  const isSingle = steps.length === 1;
  return (
    <Dialog title="Set up a controller" onClose={close}>
      <p class="pad-heading muted">
        <bdi class="truncate">{ids.map(deviceName).join(' + ')}</bdi>
        {action && !isSingle && <span>{`${step + 1} of ${steps.length}`}</span>}
      </p>
      {missing !== undefined && (
        <Notice tone="bad">
          <bdi>{deviceName(missing)}</bdi> is not connected. Plug it in and press it to go on.
        </Notice>
      )}
      {action ? (
        <>
          <SetupStep action={action} inputs={inputs} onInput={answer} />
          <footer key="step" ref={footer} class="row pad-footer">
            <Button size="small" unavailable={!isSingle && step === 0} onClick={isSingle ? () => goTo(1) : goBack}>
              Back
            </Button>
            <Button
              size="small"
              data-default
              unavailable={REQUIRED_ACTIONS.some((required) => required === action)}
              onClick={() => answer(undefined)}
            >
              {isSingle ? 'Clear' : 'Skip'}
            </Button>
            {!isSingle && (
              <Button size="small" unavailable={!isComplete(inputs)} onClick={() => goTo(steps.length)}>
                Skip the rest
              </Button>
            )}
          </footer>
        </>
      ) : (
        <>
          <p>Try the controls, and choose any to change it.{inputs.menu && ' The race menu’s button saves.'}</p>
          <SetupReview
            binding={binding}
            onMenu={save}
            onRedo={(redone) => setProgress({ inputs, steps: [redone], step: 0 })}
          />
          {inputs.left?.kind === 'axis' && (
            <Segmented label="Steers like a" options={STEERING_KINDS} value={binding.steering} onChange={setSteering} />
          )}
          {isUnsaved && <Notice>It works now, but this browser will forget it when the page closes.</Notice>}
          <footer key="review" ref={footer} class="row pad-footer">
            <Button onClick={() => setProgress(FRESH)}>Start again</Button>
            <Button variant="primary" data-default onClick={save}>
              {isUnsaved ? 'Done' : 'Save'}
            </Button>
          </footer>
        </>
      )}
    </Dialog>
  );
}
