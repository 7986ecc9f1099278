import type { JSX } from 'preact';
import { TROPHY_PLACES } from '../../../../../../shared/src/career/ladder.ts';
import type { CupView } from '../../../../net/room-view.ts';
import { ordinal } from '../../../blocks/ui/format.ts';
import { Trophy } from '../../../features/career/trophy.tsx';
import { CarNumber } from '../../../features/player/car-number.tsx';
import './cup.css';

export function Podium({ cup }: { cup: CupView }): JSX.Element {
  return (
    <ol class="podium" aria-label="Podium">
      {cup.table.slice(0, TROPHY_PLACES).map(({ name, colour, number, points }, rank) => (
        <li key={rank}>
          <Trophy place={rank + 1} />
          <p>
            <CarNumber colour={colour} number={number} /> <bdi class="truncate">{name}</bdi>
          </p>
          <div class="podium-step" style={{ borderColor: colour }}>
            <b class="display">{ordinal(rank + 1)}</b> {points} pts
          </div>
        </li>
      ))}
    </ol>
  );
}
