import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { EntrantView, RoomView } from '../../../../net/room-view.ts';
import { CarNumber } from '../../../features/player/car-number.tsx';
import { inRaceOrder } from '../../../features/hud/timing.ts';
import { LocalSeats } from '../seat/local-seats.ts';
import './lap-chart.css';
import { lapPositions } from './lap-positions.ts';

/** With more laps than this, only every other one is numbered. */
const MOST_LABELS = 10;

/** A line for each car, from its place on the grid to its name at the flag. */
export function LapChart({ view: { entrants, laps, ownSlot } }: { view: RoomView }): JSX.Element {
  const seats = useContext(LocalSeats);
  const isOwn = ({ slot }: EntrantView): boolean => slot === ownSlot || seats.some((seat) => seat.slot === slot);
  const positions = lapPositions(entrants, laps);
  const marks = Array.from({ length: laps + 1 }, (_, lap) => lap);
  // A driver's own line is drawn last, on top.
  const stacked = entrants.toSorted((a, b) => Number(isOwn(a)) - Number(isOwn(b)));
  return (
    <figure class="lap-chart" aria-label="Positions lap by lap" data-has-own={entrants.some(isOwn) || undefined}>
      <ol class="lap-chart-places label" aria-hidden="true">
        {entrants.map(({ slot }) => (
          <li key={slot}>{slot + 1}</li>
        ))}
      </ol>
      <svg viewBox={`0 0.5 ${laps} ${entrants.length}`} preserveAspectRatio="none" aria-hidden="true">
        <path class="lap-chart-laps" d={marks.map((lap) => `M${lap} 0.5v${entrants.length}`).join('')} />
        {stacked.map((entrant) => (
          <polyline
            key={entrant.slot}
            class={isOwn(entrant) ? 'mine' : ''}
            stroke={entrant.colour}
            points={positions[entrant.slot].map((position, lap) => `${lap},${position}`).join(' ')}
          />
        ))}
      </svg>
      <ol class="lap-chart-names">
        {inRaceOrder(entrants).map((entrant) => (
          <li key={entrant.slot} class={isOwn(entrant) ? 'own' : ''}>
            <CarNumber colour={entrant.colour} number={entrant.number} />
            <bdi class="truncate">{entrant.name}</bdi>
            <span class="visually-hidden">, from the grid on: {positions[entrant.slot].join(', ')}</span>
          </li>
        ))}
      </ol>
      <div class="lap-chart-axis label" aria-hidden="true">
        {marks.map((lap) => (
          <span key={lap}>{lap === 0 ? 'Grid' : (laps <= MOST_LABELS || lap % 2 === 0) && lap}</span>
        ))}
      </div>
    </figure>
  );
}
