import type { JSX } from 'preact';
import { clamp } from '../../../../../shared/src/geometry/scalar.ts';
import { pitStopsOf } from '../../../../../shared/src/race/stints.ts';
import type { EntrantView } from '../../../net/room-view.ts';
import { formatGap, plural } from '../../blocks/ui/format.ts';
import { Icon } from '../../blocks/ui/icon.tsx';
import { inRaceOrder } from '../hud/timing.ts';
import { TyreMark } from '../pits/tyre-mark.tsx';
import { CarNumber } from '../player/car-number.tsx';
import { RivalMark } from './rival-mark.tsx';
import './timing-tower.css';

/** A driver sees only the cars close to theirs, as the whole tower would hide the road. */
const NEIGHBOURS = 2;
const DRIVER_ROWS = 2 * NEIGHBOURS + 1;
/** Any less would read as 0.0. */
const LEAST_GAP_S = 0.05;

interface TimingTowerProps {
  entrants: readonly EntrantView[];
  followed: EntrantView | undefined;
  /** Given to a spectator, whose gaps are to the leader. A driver's are to their own car. */
  onFollow?: (slot: number) => void;
}

export function TimingTower({ entrants, followed, onFollow }: TimingTowerProps): JSX.Element {
  const order = inRaceOrder(entrants);
  const reference = (onFollow ? undefined : followed) ?? order[0];
  const first = clamp(reference.position - 1 - NEIGHBOURS, 0, Math.max(0, order.length - DRIVER_ROWS));
  const shown = onFollow ? order : order.slice(first, first + DRIVER_ROWS);
  return (
    <ol class={onFollow ? 'tower' : 'tower driving'} aria-label="Timing tower">
      {shown.map((entrant) => {
        const isFollowed = entrant === followed;
        const isNear = followed && Math.abs(entrant.position - followed.position) <= 1;
        const cells = <Cells entrant={entrant} reference={reference} />;
        return (
          <li
            key={entrant.slot}
            class={isFollowed ? 'followed' : isNear ? 'near' : ''}
            data-out={entrant.eliminatedS !== undefined || undefined}
          >
            {onFollow ? (
              <button type="button" class="tower-row" aria-pressed={isFollowed} onClick={() => onFollow(entrant.slot)}>
                {cells}
              </button>
            ) : (
              <div class="tower-row">{cells}</div>
            )}
          </li>
        );
      })}
    </ol>
  );
}

function Cells({ entrant, reference }: { entrant: EntrantView; reference: EntrantView }): JSX.Element {
  // Gaps are taken at marks, so just after a pass they may still disagree with the order.
  const gapS = Math.abs(entrant.gapS - reference.gapS) * Math.sign(entrant.position - reference.position);
  const [tyres, stops] = [entrant.stints?.at(-1), pitStopsOf(entrant.stints ?? [])];
  const isTimed = Math.abs(gapS) >= LEAST_GAP_S;
  return (
    <>
      <b class="tower-position">{entrant.position}</b>
      <CarNumber colour={entrant.colour} number={entrant.number} />
      {entrant.isRival && <RivalMark />}
      <bdi class="truncate">{entrant.name}</bdi>
      {entrant.finishS === undefined ? entrant.standIn && <Icon name="bot" /> : <Icon name="flag" />}
      {tyres && (
        <span class="tower-tyres">
          <TyreMark tyres={tyres} />
          <small aria-label={plural(stops, 'stop')} title={plural(stops, 'stop')}>
            {stops}
          </small>
        </span>
      )}
      <span class="tower-gap">
        {entrant.eliminatedS !== undefined
          ? 'Out'
          : entrant.isOut
            ? 'DNF'
            : entrant.ghostReason === 'pit'
              ? 'Pit'
              : isTimed && formatGap(gapS, 1)}
      </span>
    </>
  );
}
