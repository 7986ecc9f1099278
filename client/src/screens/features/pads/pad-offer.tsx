import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { needsBinding, pluggedIn, triedIds } from '../../../input/pads/first-press.ts';
import { savedPads, savePads } from '../../../input/pads/saved-pads.ts';
import { idInSetup } from '../../../input/pads/setup.ts';
import { Button } from '../../blocks/ui/button.tsx';
import { deviceName } from './pad-names.ts';

const POLL_MS = 150;

const SHOWN_IN_RACE_MS = 6000;

/** Devices that have been through the dialog on this visit, whatever came of it. */
export const answeredIds = signal<string[]>([]);

/** Offers to bind a device that was pressed and did nothing. It never takes the focus. */
export function PadOffer(): JSX.Element | null {
  const silenced = [...savedPads.value.declined, ...answeredIds.value];
  const id = triedIds.value.find(
    (tried) => !silenced.includes(tried) && pluggedIn.value.some((pad) => pad.id === tried && needsBinding(pad)),
  );
  return id === undefined ? null : <Offer key={id} id={id} />;
}

function Offer({ id }: { id: string }): JSX.Element | null {
  const isDriving = useIsDriving();
  const [isStale, setStale] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setStale(true), SHOWN_IN_RACE_MS);
    return () => clearTimeout(timer);
  }, []);

  if (isDriving && isStale) return null;
  return (
    <aside class="pad-offer" data-brief={isDriving || undefined} aria-label="New controller">
      <p role="status">
        <strong>
          <bdi>{deviceName(id)}</bdi>
        </strong>{' '}
        {isDriving ? 'needs setting up, in the menu.' : 'needs setting up before it can drive.'}
      </p>
      {!isDriving && (
        <div class="row">
          <Button size="small" onClick={() => (idInSetup.value = id)}>
            Set it up
          </Button>
          <Button
            size="small"
            variant="quiet"
            onClick={() => savePads({ declined: [...savedPads.value.declined, id] })}
          >
            No thanks
          </Button>
        </div>
      )}
    </aside>
  );
}

/** Whether the page below has a car in the player's hands. */
export function useIsDriving(): boolean {
  const isDriving = (): boolean => document.querySelector('[data-driving]') !== null;
  const [state, setState] = useState(isDriving);
  useEffect(() => {
    const timer = setInterval(() => setState(isDriving()), POLL_MS);
    return () => clearInterval(timer);
  }, []);
  return state;
}
