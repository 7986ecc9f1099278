import { HAS_SERVER } from '#host';
import type { JSX } from 'preact';
import { Awaited } from '../../blocks/ui/awaited.tsx';
import { ordinal } from '../../blocks/ui/format.ts';
import { Panel } from '../../blocks/ui/panel.tsx';
import { Leaderboard } from '../../features/records/leaderboard.tsx';
import { MedalTargets } from '../../features/records/medals.tsx';
import { useLeaderboard, useMedals } from '../../features/records/use-records.ts';

/** A track's medal times and leaderboard. */
export function TrackRecords({ trackId }: { trackId: string }): JSX.Element {
  const medals = useMedals(trackId);
  const board = useLeaderboard(trackId, { perPage: 1 }).latest;
  const standing = HAS_SERVER && board?.own && (
    <span class="label">
      You are {ordinal(board.own.rank)} of {board.total}
    </span>
  );
  return (
    <Panel title={HAS_SERVER ? 'Leaderboard' : 'Your best lap'} actions={standing}>
      {medals.data ? (
        <MedalTargets medals={medals.data} bestS={board?.own?.timeS} />
      ) : (
        <Awaited fetched={medals} label="The bots are setting the medal times…" />
      )}
      <Leaderboard trackId={trackId} />
    </Panel>
  );
}
