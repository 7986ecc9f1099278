import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { SECTOR_COUNT } from '../../../../shared/src/track/track.ts';
import type { EntrantView } from '../../net/room-view.ts';
import { formatGap, formatTime } from '../ui/format.ts';
import './lap-times.css';
import type { Readouts } from './readouts.ts';
import { bestLap, fastestLap, lapStart, latestSectors, type Sector } from './timing.ts';

/** So that a sector's rating does not rest on its colour. */
const RATING_MARKS: Record<Sector['rating'], string> = { fastest: ' ★', best: ' ✓', slower: '' };

interface LapTimesProps {
  entrant: EntrantView;
  field: readonly EntrantView[];
  readouts: Readouts;
}

export function LapTimes({ entrant, field, readouts }: LapTimesProps): JSX.Element {
  const sectors = latestSectors(entrant, field);
  const bestS = bestLap(entrant);
  const startS = lapStart(entrant, entrant.lapTimesS.length);
  return (
    <section class="lap-times hud-box" aria-label="Lap times">
      <p class="display lap-clock">
        {entrant.finishS === undefined ? (
          <RunningClock key={startS} startS={startS} readouts={readouts} />
        ) : (
          formatTime(entrant.finishS)
        )}
      </p>
      <ol class="sectors" aria-label="Sectors">
        {Array.from({ length: SECTOR_COUNT }, (_, i) => {
          const sector = sectors.at(i);
          return (
            <li key={i} class={sector?.rating}>
              {sector ? `${sector.timeS.toFixed(2)}${RATING_MARKS[sector.rating]}` : `S${i + 1}`}
            </li>
          );
        })}
      </ol>
      <dl>
        <dt class="label">Last</dt>
        <dd>{timeOrDash(entrant.lapTimesS.at(-1))}</dd>
        <dt class="label">Best</dt>
        <dd class={bestS !== undefined && bestS === fastestLap(field) ? 'fastest' : ''}>{timeOrDash(bestS)}</dd>
      </dl>
    </section>
  );
}

/** Key it by `startS`: a computed value only follows signals. */
function RunningClock({ startS, readouts }: { startS: number; readouts: Readouts }): JSX.Element {
  const clock = useComputed(() => formatTime(readouts.raceTimeS.value - startS, 1));
  const delta = useComputed(() => (readouts.deltaS.value === undefined ? '' : formatGap(readouts.deltaS.value, 2)));
  const deltaClass = useComputed(() => ((readouts.deltaS.value ?? 0) < 0 ? 'lap-delta ahead' : 'lap-delta'));
  return (
    <>
      {clock}
      <span class={deltaClass} title="Against the best lap">
        {delta}
      </span>
    </>
  );
}

function timeOrDash(timeS: number | undefined): string {
  return timeS === undefined ? '–:––.–––' : formatTime(timeS);
}
