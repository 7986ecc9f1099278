import type { JSX } from 'preact';
import { HAS_SERVER } from '#host';
import { ordinal } from '../../blocks/ui/format.ts';
import { Panel } from '../../blocks/ui/panel.tsx';
import { Pending } from '../../blocks/ui/pending.tsx';
import { CarChoice } from '../../features/cars/cars.tsx';
import { Leaderboard } from '../../features/records/leaderboard.tsx';
import { MedalTargets } from '../../features/records/medals.tsx';
import { useLeaderboard, useMedals } from '../../features/records/use-records.ts';

interface TrackRecordsProps {
  trackId: string;
  car: string;
  onCar: (name: string) => void;
}

/** A track's medal times and leaderboard, for one car at a time. */
export function TrackRecords({ trackId, car, onCar }: TrackRecordsProps): JSX.Element {
  const medals = useMedals(trackId, car);
  const board = useLeaderboard(trackId, { car, perPage: 1 }).latest;
  const standing = HAS_SERVER && board?.own && (
    <span class="label">
      You are {ordinal(board.own.rank)} of {board.total}
    </span>
  );
  return (
    <Panel title={HAS_SERVER ? 'Leaderboard' : 'Your best lap'} actions={standing}>
      <CarChoice value={car} onChange={onCar} />
      {medals.data ? (
        <MedalTargets medals={medals.data} bestS={board?.own?.timeS} />
      ) : (
        <Pending fetched={medals} label="The bots are setting the medal times…" />
      )}
      <Leaderboard key={car} trackId={trackId} car={car} />
    </Panel>
  );
}
