import { useComputed, type ReadonlySignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { LapFault } from '../../../../../shared/src/race/lap-faults.ts';
import { device } from '../../../input/device.ts';
import { firstPadBinding } from '../../../input/gamepad.ts';
import { inputName } from '../../../input/pads/binding.ts';
import { bindings } from '../../../input/saved-bindings.ts';
import type { EntrantView, RaceView } from '../../../net/room-view.ts';
import { remembered } from '../../../storage/remembered.ts';
import { formatTime } from '../../blocks/ui/format.ts';
import { Icon } from '../../blocks/ui/icon.tsx';
import { useExpiring } from '../../blocks/ui/status.tsx';
import { ControlsHint } from '../controls/controls-hint.tsx';
import { keyName } from '../controls/key-names.ts';
import { guide, muted, orientation } from '../player/preferences.ts';
import { isUnsaved, SaveNote } from '../records/save-note.tsx';
import { FAULT_REASONS, GHOST_REASONS, isMishap } from './fault-reasons.ts';
import type { Readouts } from './readouts.ts';

const SETTING_SHOWN_MS = 1500;
const FAULT_SHOWN_MS = 4000;
/** The hint stays until the race is this old and the car is going this fast. */
const HINT_UNTIL = { raceTimeS: 6, speedMs: 15 };

const hasDriven = remembered('has-driven', (stored) => stored === true);

interface NotesProps {
  view: RaceView;
  /** The viewer's car, while they are racing it. */
  own: EntrantView | undefined;
  readouts: Readouts;
}

/** Small print under the start lights and banners. */
export function Notes({ view, own, readouts }: NotesProps): JSX.Element {
  const isWaiting = useComputed(() => readouts.lights.value === 0).value;
  const isStuck = own && !own.standIn && (readouts.stuck.value || own.wrongWay);
  const finisher = view.entrants.find(({ slot }) => slot === view.ownSlot);
  return (
    <>
      {isWaiting && view.players.length > 1 && <p class="hud-note">Waiting for everyone to reach the grid</p>}
      {view.me && view.ownSlot === undefined && (
        <p class="hud-note" role="status">
          This race began before you joined. You race in the next one.
        </p>
      )}
      {own?.standIn && (
        <p class="hud-note" role="status">
          <Icon name="bot" /> A bot is standing in for you
        </p>
      )}
      {view.phase === 'race' && view.secondsLeft !== undefined && (
        <p class="hud-note" role="timer">
          <Icon name="flag" /> Race ends in <b>{formatTime(view.secondsLeft, 0)}</b>
        </p>
      )}
      {own && <MishapNotes own={own} readouts={readouts} />}
      {own?.ghostReason && own.ghostReason !== 'pit' && own.ghostReason !== 'hit' && (
        <p class="hud-note" role="status">
          <Icon name="ghost" /> {GHOST_REASONS[own.ghostReason]}
        </p>
      )}
      {finisher?.finishS !== undefined && !!finisher.owedS && (
        <p class="hud-note warning" role="status">
          <Icon name="stopwatch" /> Your time includes {finisher.owedS.toFixed(1)} s for cutting the track
        </p>
      )}
      {view.me && isUnsaved(view.me.save) && (
        <div class="hud-note">
          <SaveNote status={view.me.save} />
        </div>
      )}
      {isStuck && <ResetHint />}
    </>
  );
}

/** Why the car is slow, or else why its lap does not count. A screen reader is spared the figures as they run down. */
export function MishapNotes({ own, readouts }: { own: EntrantView; readouts: Readouts }): JSX.Element {
  const stumbleS = readouts.stumbleS.value;
  return (
    <>
      {stumbleS > 0 && (
        <p class="hud-note warning" role="status">
          <Icon name="warning" /> Hard hit: engine recovering <b aria-hidden="true">{stumbleS} s</b>
        </p>
      )}
      {own.owedS ? (
        <p class="hud-note warning" role="status">
          <Icon name="stopwatch" /> You cut the track: slowed to give the time back{' '}
          <b aria-hidden="true">{own.owedS.toFixed(1)} s</b>
        </p>
      ) : (
        <FaultNote fault={own.lapFault} />
      )}
    </>
  );
}

/** It covers the road, so it soon goes. The clock stays struck through. */
function FaultNote({ fault }: { fault: LapFault }): JSX.Element | null {
  const [shown, show] = useExpiring<LapFault>(FAULT_SHOWN_MS);
  useEffect(() => show(fault), [fault]);
  if (!shown || !isMishap(shown)) return null;
  return (
    <p class="hud-note warning" role="status">
      <Icon name="stopwatch" /> No record on this lap: {FAULT_REASONS[shown]}
    </p>
  );
}

export function ResetHint({ purpose = 'get back on the road' }: { purpose?: string }): JSX.Element | null {
  const code = bindings.value.reset.find(Boolean);
  const bound = firstPadBinding()?.inputs;
  const button = bound ? bound.reset && inputName(bound.reset) : 'Y';
  const key = { keyboard: code && keyName(code), gamepad: button, touch: <Icon name="undo" /> }[device.value];
  if (!key) return null;
  return (
    <p class="hud-note" role="status">
      Press <kbd>{key}</kbd> to {purpose}
    </p>
  );
}

/** Confirms what a shortcut just did. */
export function SettingNote(): JSX.Element | null {
  const [note, setNote] = useExpiring<string>(SETTING_SHOWN_MS);
  useEffect(() => {
    let isListening = false;
    const show = (text: string): void => setNote(isListening ? text : undefined);
    const subscriptions = [
      orientation.subscribe((up) => show(up === 'car-up' ? 'Camera: car up' : 'Camera: north up')),
      guide.subscribe((on) => show(on ? 'Guide on' : 'Guide off')),
      muted.subscribe((on) => show(on ? 'Sound off' : 'Sound on')),
    ];
    // Subscribing reports the present value, which is not a change.
    isListening = true;
    return () => subscriptions.forEach((unsubscribe) => unsubscribe());
  }, []);
  if (!note) return null;
  return (
    <p class="hud-note" role="status">
      {note}
    </p>
  );
}

interface HintProps {
  readouts: Readouts;
  resetTitle?: string;
}

export function FirstRaceHint({ readouts: { raceTimeS, speedMs }, resetTitle }: HintProps): JSX.Element | null {
  useEffect(() => {
    return speedMs.subscribe((nowMs) => {
      if (nowMs > HINT_UNTIL.speedMs && raceTimeS.peek() > HINT_UNTIL.raceTimeS) hasDriven.value = true;
    });
  }, []);
  return hasDriven.value ? null : <ControlsHint resetTitle={resetTitle} />;
}

/** A newcomer has the guide on, and is told what it is for as long as they are shown the controls. */
export function GuideHint(): JSX.Element | null {
  if (hasDriven.value || !guide.value) return null;
  return (
    <p class="hud-note">
      {device.value === 'touch' && 'Hold Go to drive. '}Brake at the red bars.
      {device.value === 'keyboard' && (
        <>
          {' '}
          <kbd>G</kbd> hides them.
        </>
      )}
    </p>
  );
}

export function ForecastNote({ forecast }: { forecast: ReadonlySignal<string | undefined> }): JSX.Element | null {
  if (!forecast.value) return null;
  return (
    <p class="hud-note" role="timer">
      <Icon name="rain" /> {forecast.value}
    </p>
  );
}
