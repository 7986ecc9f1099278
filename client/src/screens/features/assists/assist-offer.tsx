import type { ReadonlySignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import type { Assists } from '../../../../../shared/src/assists/assists.ts';
import { commandFor } from '../../../input/bindings.ts';
import { device } from '../../../input/device.ts';
import { connectedGamepads } from '../../../input/gamepad.ts';
import { bindings } from '../../../input/saved-bindings.ts';
import { remembered } from '../../../storage/remembered.ts';
import { openDialog } from '../../blocks/navigation/focus.ts';
import './assist-offer.css';
import { ASSIST_TITLES, assists, switchAssist } from './assists.ts';

interface Offer {
  name: keyof Assists;
  /** Neither is one that drives the car. The button is a place in the W3C standard mapping. */
  key?: { code: string; label: string };
  button?: { place: number; label: string };
}

const OFFERS: Offer[] = [
  { name: 'braking', key: { code: 'Digit1', label: '1' }, button: { place: 12, label: 'D-pad ↑' } },
  { name: 'steering', key: { code: 'Digit2', label: '2' }, button: { place: 13, label: 'D-pad ↓' } },
  { name: 'throttle' },
];
/** The countdown is short and there is much to take in, so the offer outlasts it. */
const UNTIL_RACE_TIME_S = 8;
const POLL_MS = 30;

export const wasOffered = remembered('assists-offered', (stored) => stored === true);

/** A card on a player's first grid. It takes no focus and holds nothing up, so it can simply be ignored. */
export function AssistOffer({ raceTimeS }: { raceTimeS: ReadonlySignal<number> }): JSX.Element | null {
  return wasOffered.value ? null : <Card raceTimeS={raceTimeS} />;
}

function Card({ raceTimeS }: { raceTimeS: ReadonlySignal<number> }): JSX.Element {
  useLayoutEffect(listenToKeys, []);
  useEffect(listenToButtons, []);
  useEffect(() => {
    // Until the first picture of this race, the clock may be that of one which the player watched.
    const staleS = raceTimeS.peek();
    return raceTimeS.subscribe((nowS) => nowS !== staleS && nowS > UNTIL_RACE_TIME_S && (wasOffered.value = true));
  }, []);

  const isTouch = device.value === 'touch';
  return (
    <section class="assist-offer" aria-label="Assists" data-touch={isTouch || undefined}>
      <h2>Want a hand?</h2>
      {OFFERS.filter(({ key }) => key || isTouch).map(({ name, key, button }) => {
        const hint = { keyboard: isFree(key?.code) && key?.label, gamepad: button?.label, touch: '' }[device.value];
        return (
          <label key={name} class="toggle">
            {hint && <kbd aria-hidden="true">{hint}</kbd>}
            <span>{ASSIST_TITLES[name]}</span>
            <input
              type="checkbox"
              role="switch"
              checked={assists.value[name]}
              onChange={({ currentTarget }) => {
                switchAssist(name);
                // Left focused, it would take the handbrake's key.
                currentTarget.blur();
              }}
            />
          </label>
        );
      })}
      <p class="muted">Also in the menu</p>
    </section>
  );
}

function isFree(code: string | undefined): boolean {
  return code !== undefined && !commandFor(bindings.value, code);
}

function listenToKeys(): () => void {
  function onKeyDown({ code, repeat, ctrlKey, metaKey, altKey }: KeyboardEvent): void {
    const offer = OFFERS.find(({ key }) => key?.code === code);
    if (offer && isFree(code) && !(repeat || ctrlKey || metaKey || altKey || openDialog())) switchAssist(offer.name);
  }
  window.addEventListener('keydown', onKeyDown);
  return () => window.removeEventListener('keydown', onKeyDown);
}

function listenToButtons(): () => void {
  const pressed = (): Offer[] => {
    const pads = connectedGamepads();
    return OFFERS.filter(({ button }) => button && pads.some(({ buttons }) => buttons.at(button.place)?.pressed));
  };
  let held = pressed();
  const timer = setInterval(() => {
    const down = pressed();
    for (const offer of down) if (!held.includes(offer) && !openDialog()) switchAssist(offer.name);
    held = down;
  }, POLL_MS);
  return () => clearInterval(timer);
}
