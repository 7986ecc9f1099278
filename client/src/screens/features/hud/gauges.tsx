import { useComputed, type ReadonlySignal } from '@preact/signals';
import type { JSX } from 'preact';
import { HAS_SERVER } from '#host';
import { modeInfo } from '../../../../../shared/src/protocol/modes.ts';
import { modeOf, type EntrantView, type RaceView } from '../../../net/room-view.ts';
import { wholeKmh } from '../../blocks/ui/format.ts';
import { Icon } from '../../blocks/ui/icon.tsx';
import type { Readouts } from './readouts.ts';
import { currentLap } from './timing.ts';
import './gauges.css';

const FULL_BAR_MS = 75;
const BAR_SEGMENTS = 20;
const POOR_PING_MS = 200;

export function Standing({ view, entrant }: { view: RaceView; entrant: EntrantView }): JSX.Element {
  return (
    <div class="standing hud-box">
      <Fraction label="Position" value={entrant.position} of={view.entrants.length} />
      {modeInfo(modeOf(view)).isKnockout ? (
        <Fraction
          label="Cars left"
          value={view.entrants.filter(({ isOut }) => !isOut).length}
          of={view.entrants.length}
        />
      ) : (
        <Fraction
          label={view.isQualifying ? 'Qualifying' : 'Lap'}
          value={currentLap(entrant, view.laps)}
          of={view.laps}
        />
      )}
    </div>
  );
}

function Fraction({ label, value, of }: { label: string; value: number; of: number }): JSX.Element {
  return (
    <div role="group" aria-label={label}>
      <span class="label">{label}</span>{' '}
      <span class="display">
        <b>{value}</b>/{of}
      </span>
    </div>
  );
}

export function Speed({ readouts }: { readouts: Pick<Readouts, 'speedMs'> }): JSX.Element {
  const kmh = useComputed(() => wholeKmh(readouts.speedMs.value));
  const bar = useComputed(() => {
    const segments = Math.round(Math.min(1, readouts.speedMs.value / FULL_BAR_MS) * BAR_SEGMENTS);
    return `0 0 ${segments} ${BAR_SEGMENTS}`;
  });
  return (
    <div class="speed hud-box" role="group" aria-label="Speed">
      <b class="display">{kmh}</b> <span class="label">km/h</span>
      <svg viewBox={`0 0 ${BAR_SEGMENTS} 1`} preserveAspectRatio="none" aria-hidden="true">
        <path d={`M0 .5h${BAR_SEGMENTS}`} stroke="var(--line)" />
        <path d={`M0 .5h${BAR_SEGMENTS}`} stroke="var(--accent)" stroke-dasharray={bar} />
        <path d={`M.75 .5h${BAR_SEGMENTS}`} stroke="var(--ink)" stroke-dasharray=".25 .75" />
      </svg>
    </div>
  );
}

export function Ping({ pingMs }: { pingMs: ReadonlySignal<number | undefined> }): JSX.Element | null {
  const shownMs = useComputed(() => pingMs.value && Math.round(pingMs.value)).value;
  if (!HAS_SERVER || shownMs === undefined) return null;
  const isPoor = shownMs >= POOR_PING_MS;
  return (
    <p class={isPoor ? 'ping poor' : 'ping'}>
      {isPoor && <Icon name="warning" />} {isPoor ? 'Poor ping' : 'Ping'} {shownMs} ms
    </p>
  );
}
