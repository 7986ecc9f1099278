import { HAS_SERVER } from '#host';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Leaderboard as Board, LeaderboardRow } from '../../../../../shared/src/protocol/records.ts';
import { PHYSICS_VERSION } from '../../../../../shared/src/race/physics-version.ts';
import { trialAddress, type GhostChoice } from '../../blocks/browser/addresses.ts';
import { IconButton, LinkButton } from '../../blocks/ui/button.tsx';
import { Select } from '../../blocks/ui/fields.tsx';
import { formatDate, formatTime } from '../../blocks/ui/format.ts';
import { Link } from '../../blocks/ui/link.tsx';
import { Pager } from '../../blocks/ui/pager.tsx';
import { Pending } from '../../blocks/ui/pending.tsx';
import { Empty } from '../../blocks/ui/status.tsx';
import './record-list.css';
import { useLeaderboard } from './use-records.ts';

const PER_PAGE = 10;
const TOP = 3;

interface LeaderboardProps {
  trackId: string;
  car: string;
  /** Takes the place of each row's link to a time trial. */
  onGhost?: (choice: GhostChoice) => void;
}

export function Leaderboard({ trackId, car, onGhost }: LeaderboardProps): JSX.Element {
  const [{ page, physics }, setShown] = useState({ page: 1, physics: PHYSICS_VERSION });
  const fetched = useLeaderboard(trackId, { car, page, perPage: PER_PAGE, physics });
  const board = fetched.latest;
  if (!board || fetched.error) return <Pending fetched={fetched} label="Loading the times…" />;
  const versions = [...new Set([PHYSICS_VERSION, ...board.physicsVersions])].map((version) => ({
    value: String(version),
    label: version === PHYSICS_VERSION ? 'Current' : `Version ${version}`,
  }));
  return (
    <>
      {versions.length > 1 && (
        <Select
          label="Physics"
          options={versions}
          value={String(physics)}
          onChange={(to) => setShown({ page: 1, physics: Number(to) })}
        />
      )}
      <Rows board={board} hasSectors onGhost={onGhost} />
      <Pager
        of="times"
        page={page}
        pages={board.pages}
        isLoading={!fetched.data}
        onPage={(to) => setShown({ page: to, physics })}
      />
    </>
  );
}

/** The head of a leaderboard, and the player's own row. */
export function TopTimes({ trackId }: { trackId: string }): JSX.Element {
  const fetched = useLeaderboard(trackId, { perPage: TOP });
  return fetched.latest ? <Rows board={fetched.latest} /> : <Pending fetched={fetched} label="Loading the times…" />;
}

interface RowsProps extends Pick<LeaderboardProps, 'onGhost'> {
  board: Board;
  hasSectors?: boolean;
}

function Rows(props: RowsProps): JSX.Element {
  const { items: rows, own, total } = props.board;
  if (total === 0)
    return <Empty title="No times yet">One clean lap {HAS_SERVER ? 'takes the record' : 'sets your time'}.</Empty>;
  const isOwnElsewhere = own && !rows.some((row) => row.playerId === own.playerId);
  const shown = isOwnElsewhere ? [...rows, own].sort((a, b) => a.rank - b.rank) : rows;
  return (
    <ol class="record-list" aria-label="Best laps">
      {shown.map((row) => (
        <Row key={row.playerId} row={row} {...props} />
      ))}
    </ol>
  );
}

function Row({ row, board, hasSectors, onGhost }: RowsProps & { row: LeaderboardRow }): JSX.Element {
  const isOwn = row.playerId === board.own?.playerId;
  const choice = { ghost: row.playerId, physics: board.physics === PHYSICS_VERSION ? undefined : board.physics };
  const label = `Race the ghost of ${row.name}`;
  return (
    <li class={isOwn ? 'own' : ''}>
      <b class="record-rank display">{row.rank}</b>
      <div>
        <p>
          <Link class="truncate" dir="auto" href={`/player/${row.playerId}`}>
            {row.name}
          </Link>
          {isOwn && <span class="label">You</span>}
        </p>
        {hasSectors && <SectorTimes sectorsS={row.sectorsS} />}
      </div>
      <b class={row.rank === 1 ? 'fastest' : ''} title={`Set on ${formatDate(row.setAt)}`}>
        {formatTime(row.timeS)}
      </b>
      {onGhost ? (
        <IconButton icon="ghost" size="small" variant="quiet" label={label} onClick={() => onGhost(choice)} />
      ) : (
        <LinkButton
          icon="ghost"
          size="small"
          variant="quiet"
          aria-label={label}
          title={label}
          href={trialAddress(board.trackId, board.car, choice)}
        />
      )}
    </li>
  );
}

function SectorTimes({ sectorsS }: { sectorsS: readonly number[] }): JSX.Element {
  return (
    <small class="truncate" title="Sector times">
      {sectorsS.map((timeS) => timeS.toFixed(3)).join(' · ')}
    </small>
  );
}
