import { useComputed, type ReadonlySignal } from '@preact/signals';
import type { JSX } from 'preact';
import { bestLapTime } from '../../../../../shared/src/race/laps.ts';
import { SECTOR_COUNT } from '../../../../../shared/src/track/track.ts';
import type { EntrantView } from '../../../net/room-view.ts';
import { formatGap, formatTime } from '../../blocks/ui/format.ts';
import { isMishap } from './fault-reasons.ts';
import './lap-times.css';
import { fastestLap, lapStart, latestSectors, type Sector } from './timing.ts';

/** So that a sector's rating does not rest on its colour. */
const RATING_MARKS: Record<Sector['rating'], string> = { fastest: ' ★', best: ' ✓', slower: '' };

interface Clock {
  raceTimeS: ReadonlySignal<number>;
  deltaS: ReadonlySignal<number | undefined>;
}

interface LapTimesProps {
  entrant: EntrantView;
  field: readonly Pick<EntrantView, 'splitsS' | 'lapTimesS'>[];
  readouts: Clock;
  /** In place of the race's best lap, one that may be older; null if there is none. */
  bestS?: number | null;
  /** Shown in place of a clock that has yet to start. */
  toLineM?: ReadonlySignal<number>;
}

export function LapTimes({
  entrant,
  field,
  readouts,
  toLineM,
  bestS = bestLapTime(entrant),
}: LapTimesProps): JSX.Element {
  const sectors = latestSectors(entrant, field);
  const startS = lapStart(entrant, entrant.lapTimesS.length);
  const isCounted = !!entrant.skill || !isMishap(entrant.lapFault);
  return (
    <section class="lap-times hud-box" aria-label="Lap times">
      <p class="display lap-clock">
        {toLineM ? (
          <>
            <span class="label">Starts in</span> <span>{toLineM} m</span>
          </>
        ) : entrant.finishS === undefined ? (
          <RunningClock key={startS} startS={startS} isCounted={isCounted} readouts={readouts} />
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
        <dd class={!entrant.skill && isMishap(entrant.lapFaults.at(-1) ?? '') ? 'uncounted' : ''}>
          {timeOrDash(entrant.lapTimesS.at(-1))}
        </dd>
        <dt class="label">Best</dt>
        <dd class={bestS && bestS === fastestLap(field) ? 'fastest' : ''}>{timeOrDash(bestS)}</dd>
      </dl>
    </section>
  );
}

interface RunningClockProps {
  startS: number;
  isCounted: boolean;
  readouts: Clock;
}

/** Key it by `startS`: a computed value only follows signals. */
function RunningClock({ startS, isCounted, readouts }: RunningClockProps): JSX.Element {
  const clock = useComputed(() => formatTime(readouts.raceTimeS.value - startS, 1));
  const delta = useComputed(() => (readouts.deltaS.value === undefined ? '' : formatGap(readouts.deltaS.value, 2)));
  const deltaClass = useComputed(() => ((readouts.deltaS.value ?? 0) < 0 ? 'lap-delta ahead' : 'lap-delta'));
  return (
    <>
      <span class={isCounted ? undefined : 'uncounted'}>{clock}</span>
      <span class={deltaClass} title="Against the lap to beat">
        {delta}
      </span>
    </>
  );
}

function timeOrDash(timeS: number | null | undefined): string {
  return timeS ? formatTime(timeS) : '–:––.–––';
}
