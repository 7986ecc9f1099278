import type { JSX } from 'preact';
import { MEDALS, type Medal, type Medals } from '../../../../../shared/src/protocol/records.ts';
import { formatTime } from '../../blocks/ui/format.ts';
import './medals.css';

/** One that is not won yet is only an outline. */
export function MedalPicture({ medal, isWon = true }: { medal: Medal; isWon?: boolean }): JSX.Element {
  return (
    <svg class={`medal ${medal}`} data-won={isWon || undefined} viewBox="0 0 24 24" aria-hidden="true">
      <path d="M5.5 1h4L12 5l2.5-4h4l-4 7h-5z" />
      <circle cx="12" cy="15.5" r="7.5" />
      {isWon && (
        <path class="medal-star" d="M12 10.5l1.5 3.2 3.4.4-2.5 2.4.7 3.4-3.1-1.7-3.1 1.7.7-3.4-2.5-2.4 3.4-.4z" />
      )}
    </svg>
  );
}

export function MedalTargets({ medals, bestS = Infinity }: { medals: Medals; bestS?: number }): JSX.Element {
  return (
    <ul class="medal-targets" aria-label="Medal times">
      {MEDALS.map((medal) => {
        const targetS = medals[`${medal}S`];
        const isWon = bestS <= targetS;
        return (
          <li key={medal}>
            <MedalPicture medal={medal} isWon={isWon} />
            <span class="label">
              {medal}
              {isWon && <span class="visually-hidden">, won</span>}
            </span>
            <b>{formatTime(targetS, 1)}</b>
          </li>
        );
      })}
    </ul>
  );
}
