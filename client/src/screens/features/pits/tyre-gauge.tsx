import type { JSX } from 'preact';
import { CLIFF_TREAD } from '../../../../../shared/src/physics/compounds.ts';
import type { EntrantView } from '../../../net/room-view.ts';
import type { Readouts } from '../hud/readouts.ts';
import { COMPOUND_TITLES, TyreMark } from './tyre-mark.tsx';
import { useTyreButton, type TyreButton } from './use-tyre-button.ts';

interface TyreGaugeProps {
  entrant: EntrantView;
  readouts: Readouts;
  /** Given for a driver's own car. */
  button?: TyreButton;
}

/** What is left of a car's tyres, and for its driver a button that picks the next set. */
export function TyreGauge({ entrant, readouts, button }: TyreGaugeProps): JSX.Element | null {
  const tyres = entrant.stints?.at(-1);
  if (!tyres) return null;
  const tread = readouts.tread.value;
  return (
    <div class="tyre-gauge hud-box" role="group" aria-label="Tyres" data-worn={tread <= CLIFF_TREAD || undefined}>
      <TyreMark tyres={tyres} />
      <span class="tyre-bar" style={{ '--left': `${tread}%` }} />
      <b>{tread}%</b>
      {button && <NextTyres entrant={entrant} button={button} isOnGrid={readouts.isOnGrid.value} />}
    </div>
  );
}

function NextTyres({
  entrant,
  button,
  isOnGrid,
}: {
  entrant: EntrantView;
  button: TyreButton;
  isOnGrid: boolean;
}): JSX.Element {
  const shown = (isOnGrid ? entrant.stints?.[0] : entrant.nextTyres) || 'soft';
  const { pickNext, keyTitle } = useTyreButton(button, shown);
  return (
    // It never takes the focus, or the handbrake's space bar would press it.
    <button type="button" tabIndex={-1} onPointerDown={(event) => event.preventDefault()} onClick={pickNext}>
      <span class="label">{isOnGrid ? 'Start on' : 'Next stop'}</span> <TyreMark tyres={shown} />{' '}
      {COMPOUND_TITLES[shown]} {keyTitle && <kbd>{keyTitle}</kbd>}
    </button>
  );
}
