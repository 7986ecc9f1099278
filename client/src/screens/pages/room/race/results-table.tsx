import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { modeInfo } from '../../../../../../shared/src/protocol/modes.ts';
import { bestLapTime } from '../../../../../../shared/src/race/laps.ts';
import type { EntrantView, RoomView } from '../../../../net/room-view.ts';
import { bringIntoView } from '../../../blocks/navigation/focus.ts';
import { formatGap, formatTime } from '../../../blocks/ui/format.ts';
import { fastestLap, inRaceOrder } from '../../../features/hud/timing.ts';
import { TyreMark } from '../../../features/pits/tyre-mark.tsx';
import { CarNumber } from '../../../features/player/car-number.tsx';
import { botLabel } from '../../../features/race/bot-label.ts';
import { RivalMark } from '../../../features/race/rival-mark.tsx';
import { LocalSeats } from '../seat/local-seats.ts';

export function ResultsTable({ view }: { view: RoomView }): JSX.Element {
  const order = inRaceOrder(view.entrants);
  const fastestS = fastestLap(order);
  const isMatched = view.settings.skill === 'matched';
  const { hasItems = false } = modeInfo(view.settings.mode);
  const seats = useContext(LocalSeats);
  const ownLabel = ({ slot }: EntrantView): string | undefined =>
    seats.find((seat) => seat.slot === slot)?.label ?? (slot === view.ownSlot ? 'You' : undefined);
  return (
    <table>
      <thead>
        <tr class="label">
          <th>Pos</th>
          <th>Driver</th>
          <th class="results-total">Total</th>
          <th>Gap</th>
          <th class="results-best">Best lap</th>
          {hasItems && <th class="results-total">Items</th>}
          <th>Points</th>
        </tr>
      </thead>
      <tbody>
        {order.map((entrant) => (
          <Row
            key={entrant.slot}
            {...{ entrant, fastestS, isMatched, hasItems }}
            winner={order[0]}
            ownLabel={ownLabel(entrant)}
          />
        ))}
      </tbody>
    </table>
  );
}

interface RowProps {
  entrant: EntrantView;
  winner: EntrantView;
  fastestS: number | undefined;
  /** Given for a car that was driven at this screen. */
  ownLabel: string | undefined;
  isMatched: boolean;
  hasItems: boolean;
}

function Row({ entrant, winner, fastestS, ownLabel, isMatched, hasItems }: RowProps): JSX.Element {
  const { finishS, eliminatedS, position, scored = 0 } = entrant;
  const bestS = bestLapTime(entrant);
  const isFastest = bestS !== undefined && bestS === fastestS;
  const isPlaced = (finishS ?? eliminatedS) !== undefined;
  return (
    <tr class={ownLabel ? 'own' : ''} ref={ownLabel ? bringIntoView : undefined}>
      <td class="display" data-place={isPlaced ? position : undefined}>
        {position}
      </td>
      <th scope="row">
        <div>
          <CarNumber colour={entrant.colour} number={entrant.number} />
          {entrant.isRival && <RivalMark />}
          <bdi class="truncate">{entrant.name}</bdi>
          <span class="label">
            {ownLabel ?? (entrant.isRival ? 'Rival' : entrant.skill && botLabel(entrant.skill, isMatched))}
          </span>
          <span class="results-stints">
            {entrant.stints?.map((tyres, i) => (
              <TyreMark key={i} tyres={tyres} />
            ))}
          </span>
          {isPlaced && <PlacesGained places={entrant.slot + 1 - position} />}
        </div>
      </th>
      <td class="results-total">
        {finishS !== undefined ? formatTime(finishS) : eliminatedS !== undefined ? formatTime(eliminatedS, 0) : '–'}
      </td>
      <td>
        {eliminatedS !== undefined ? (
          'Out'
        ) : finishS === undefined ? (
          <abbr title="Did not finish">DNF</abbr>
        ) : entrant === winner ? (
          'Winner'
        ) : (
          formatGap(finishS - (winner.finishS ?? 0))
        )}
      </td>
      <td class={isFastest ? 'results-best fastest' : 'results-best'} title={isFastest ? 'Fastest lap' : undefined}>
        {isFastest && '★ '}
        {bestS === undefined ? '–' : formatTime(bestS)}
      </td>
      {hasItems && <td class="results-total">{entrant.itemsUsed}</td>}
      <td>
        {scored > 0 && scored < entrant.points && <small>+{scored}</small>} <b>{entrant.points}</b>
      </td>
    </tr>
  );
}

function PlacesGained({ places }: { places: number }): JSX.Element | null {
  if (places === 0) return null;
  const label = `${places > 0 ? 'Up' : 'Down'} ${Math.abs(places)} from the grid`;
  return (
    <small class={places > 0 ? 'results-places' : 'results-places lost'} role="img" aria-label={label} title={label}>
      {places > 0 ? '▲' : '▼'}
      {Math.abs(places)}
    </small>
  );
}
