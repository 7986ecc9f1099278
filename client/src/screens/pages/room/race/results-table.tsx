import type { JSX } from 'preact';
import { pointsFor } from '../../../../../../shared/src/race/standings.ts';
import type { EntrantView, RoomView } from '../../../../net/room-view.ts';
import { formatGap, formatTime } from '../../../blocks/ui/format.ts';
import { bestLap, fastestLap, inRaceOrder } from '../../../features/hud/timing.ts';
import { CarNumber } from '../../../features/player/car-number.tsx';

export function ResultsTable({ view }: { view: RoomView }): JSX.Element {
  const order = inRaceOrder(view.entrants);
  const fastestS = fastestLap(order);
  return (
    <table>
      <thead>
        <tr class="label">
          <th>Pos</th>
          <th>Driver</th>
          <th class="results-total">Total</th>
          <th>Gap</th>
          <th>Best lap</th>
          <th>Points</th>
        </tr>
      </thead>
      <tbody>
        {order.map((entrant) => (
          <Row key={entrant.slot} {...{ entrant, fastestS }} winner={order[0]} isOwn={entrant.slot === view.ownSlot} />
        ))}
      </tbody>
    </table>
  );
}

interface RowProps {
  entrant: EntrantView;
  winner: EntrantView;
  fastestS: number | undefined;
  isOwn: boolean;
}

function Row({ entrant, winner, fastestS, isOwn }: RowProps): JSX.Element {
  const { finishS, position } = entrant;
  const bestS = bestLap(entrant);
  const isFastest = bestS !== undefined && bestS === fastestS;
  const scored = finishS === undefined ? 0 : pointsFor(position);
  return (
    <tr class={isOwn ? 'own' : ''} ref={isOwn ? bringIntoView : undefined}>
      <td class="display">{position}</td>
      <th scope="row">
        <div>
          <CarNumber colour={entrant.colour} number={entrant.number} />
          <bdi class="truncate">{entrant.name}</bdi>
          <span class="label">{isOwn ? 'You' : entrant.skill && `${entrant.skill} bot`}</span>
        </div>
      </th>
      <td class="results-total">{finishS === undefined ? '–' : formatTime(finishS)}</td>
      <td>
        {finishS === undefined ? (
          <abbr title="Did not finish">DNF</abbr>
        ) : entrant === winner ? (
          'Winner'
        ) : (
          formatGap(finishS - (winner.finishS ?? 0))
        )}
      </td>
      <td class={isFastest ? 'fastest' : ''} title={isFastest ? 'Fastest lap' : undefined}>
        {isFastest && '★ '}
        {bestS === undefined ? '–' : formatTime(bestS)}
      </td>
      <td>
        {scored > 0 && <small>+{scored}</small>} <b>{entrant.points}</b>
      </td>
    </tr>
  );
}

/** A small screen shows only some of the rows. */
function bringIntoView(row: HTMLElement | null): void {
  row?.scrollIntoView({ block: 'nearest' });
}
