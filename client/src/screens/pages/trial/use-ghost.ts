import { useEffect, useState } from 'preact/hooks';
import { ghostPath, type Leaderboard } from '../../../../../shared/src/protocol/records.ts';
import { decodeReplay } from '../../../../../shared/src/replay/replay-file.ts';
import type { GhostChoice } from '../../blocks/browser/addresses.ts';
import { ApiError, fetchBytes } from '../../blocks/browser/api.ts';
import type { Ghost } from './trial.ts';

const RETRY_MS = 10_000;

export interface GhostState {
  ghost?: Ghost;
  /** Why the ghost that was asked for is not there. */
  note?: string;
}

/** The chosen ghost. It is fetched again when the head of the leaderboard shows that its driver has gone faster. */
export function useGhost(
  trackId: string,
  car: string,
  { ghost: choice, physics }: GhostChoice,
  board?: Leaderboard,
): GhostState {
  const [state, setState] = useState<GhostState>({});
  const [tries, setTries] = useState(0);
  const [own, record] = [board?.own, board?.items.at(0)];
  const ids = new Map([
    ['best', (own ?? record)?.playerId],
    ['record', record?.playerId],
    ['none', undefined],
  ]);
  const playerId = ids.has(choice) ? ids.get(choice) : choice;
  const timeS = [own, record].find((row) => row?.playerId === playerId)?.timeS;
  const isOwn = playerId === own?.playerId && !physics;

  useEffect(() => {
    if (!playerId) return setState({});
    const left = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    setState((last) => (last.ghost || last.note ? last : { note: 'Loading the ghost…' }));
    fetchBytes(ghostPath(trackId, playerId, { car, physics }), { signal: left.signal })
      .then(decodeReplay)
      .then(
        (lap) => !left.signal.aborted && setState({ ghost: { lap, name: isOwn ? 'Your best' : lap.cars[0].name } }),
        (error: Error) => {
          if (left.signal.aborted) return;
          const isGone = error instanceof ApiError && error.status === 404;
          setState({
            note: isGone ? 'That ghost is gone. Choose another in the menu.' : 'The ghost has not loaded yet.',
          });
          if (!isGone) timer = setTimeout(setTries, RETRY_MS, tries + 1);
        },
      );
    return () => {
      left.abort();
      clearTimeout(timer);
    };
  }, [trackId, car, playerId, physics, timeS, isOwn, tries]);
  return state;
}
