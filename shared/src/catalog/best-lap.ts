import type { LapToSave } from '../game/host.ts';
import type { BestLap } from '../protocol/records.ts';
import type { ReplayHeader } from '../replay/replay.ts';

type Ghost = LapToSave['ghost'];

export function timesOf({ splitsS }: Ghost): Pick<BestLap, 'timeS' | 'sectorsS'> {
  return {
    timeS: splitsS[splitsS.length - 1],
    sectorsS: splitsS.map((splitS, i) => splitS - (splitsS[i - 1] ?? 0)),
  };
}

/** A best lap as a replay of one car. */
export function ghostHeader(
  { trackId, physics, setAt, ghost }: { trackId: string; physics: number; setAt: string; ghost: Ghost },
  { name, playerId }: { name: string; playerId: string },
): Omit<ReplayHeader, 'track'> {
  const { colour, number, pattern, splitsS, ...rest } = ghost;
  const result = { position: 1, splitsS, finishS: timesOf(ghost).timeS };
  const driver = { name, colour, number, pattern, skill: null, playerId, ...result };
  return { kind: 'lap', trackId, physics, recordedAt: setAt, laps: 1, cars: [driver], ...rest };
}
