import { HAS_SERVER } from '#host';
import type { JSX } from 'preact';
import type { Leaderboard, Medals, SaveStatus } from '../../../../../shared/src/protocol/records.ts';
import type { Fetched } from '../../blocks/browser/use-json.ts';
import { formatTime, ordinal } from '../../blocks/ui/format.ts';
import { Icon } from '../../blocks/ui/icon.tsx';
import { MedalTargets } from '../../features/records/medals.tsx';
import { SaveNote } from '../../features/records/save-note.tsx';
import type { Ghost } from './trial.ts';

interface TargetsProps {
  medals: Fetched<Medals>;
  board: Leaderboard | undefined;
  bestS: number | undefined;
  ghost: Ghost | undefined;
  /** About whatever is missing. */
  note: string | undefined;
  save: SaveStatus;
}

/** What there is to beat, and where the player stands. */
export function Targets({ medals, board, bestS, ghost, note, save }: TargetsProps): JSX.Element {
  return (
    <section class="targets hud-box" aria-label="Targets">
      <p class="targets-head">
        <span class="display">Time trial</span>
        {HAS_SERVER && board?.own && (
          <span>
            <b>{ordinal(board.own.rank)}</b> <span class="muted">of {board.total}</span>
          </span>
        )}
      </p>
      {medals.data ? (
        <MedalTargets medals={medals.data} bestS={bestS} />
      ) : (
        <p class="muted">{medals.error ? 'No medal times just now' : 'Timing the bots…'}</p>
      )}
      {ghost && (
        <p class="targets-ghost">
          <Icon name="ghost" />
          <bdi class="truncate">{ghost.name}</bdi>
          <b>{formatTime(ghost.lap.cars[0].finishS ?? 0)}</b>
        </p>
      )}
      {note && <p class="muted">{note}</p>}
      <SaveNote status={save} />
    </section>
  );
}
