import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { CupView, RoomView } from '../../../../net/room-view.ts';
import { CarNumber } from '../../../features/player/car-number.tsx';
import { LocalSeats } from '../seat/local-seats.ts';
import './cup.css';

export function CupTable({ view, cup }: { view: RoomView; cup: CupView }): JSX.Element {
  const seats = useContext(LocalSeats);
  const races = Array.from({ length: cup.racesRun }, (_, race) => race + 1);
  const isOwn = (id: string): boolean => id === view.me?.id || seats.some((seat) => seat.id === id);
  return (
    <table class="cup-table" aria-label="Cup table">
      <thead>
        <tr class="label">
          <th>Pos</th>
          <th>Driver</th>
          {races.map((race) => (
            <th key={race} class="cup-place" aria-label={`Race ${race}`}>
              R{race}
            </th>
          ))}
          <th>Points</th>
        </tr>
      </thead>
      <tbody>
        {cup.table.map(({ name, colour, number, sessionId, points, places }, rank) => (
          <tr key={rank} class={isOwn(sessionId) ? 'own' : ''}>
            <td class="display">{rank + 1}</td>
            <th scope="row">
              <div>
                <CarNumber colour={colour} number={number} />
                <bdi class="truncate">{name}</bdi>
                {sessionId && !view.players.some(({ id }) => id === sessionId) && <span class="label">Left</span>}
              </div>
            </th>
            {places.map((place, race) => (
              <td key={race} class="cup-place" data-win={place === 1 || undefined}>
                {place || '–'}
              </td>
            ))}
            <td>
              <b>{points}</b>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
