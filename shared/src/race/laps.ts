import { shortestWay } from '../geometry/scalar.ts';
import { TICK_S } from '../physics/car.ts';
import { SECTOR_COUNT } from '../track/track.ts';

/** One car's way round the track, and its times. */
export interface LapRecord {
  /** Distance past the start line over all laps. Going backwards takes it back, so only real progress counts. */
  progressM: number;
  /** The race time at the end of each sector so far. */
  readonly splitsS: number[];
  readonly lapTimesS: number[];
}

export function createLapRecord(startM: number): LapRecord {
  return { progressM: startM, splitsS: [], lapTimesS: [] };
}

/** Follows a car to `distanceM`, where it stands at the end of the tick that ends at `timeS`. */
export function recordProgress(record: LapRecord, lapLengthM: number, distanceM: number, timeS: number): void {
  const beforeM = record.progressM;
  const movedM = shortestWay(distanceM - beforeM, lapLengthM);
  record.progressM += movedM;

  const { splitsS } = record;
  const gateM = ((splitsS.length + 1) * lapLengthM) / SECTOR_COUNT;
  if (record.progressM < gateM) return;
  const crossedS = timeS - TICK_S * (1 - (gateM - beforeM) / movedM);
  splitsS.push(crossedS);
  if (splitsS.length % SECTOR_COUNT === 0) record.lapTimesS.push(crossedS - (splitsS.at(-1 - SECTOR_COUNT) ?? 0));
}

export function bestLapTime({ lapTimesS }: Pick<LapRecord, 'lapTimesS'>): number | undefined {
  return lapTimesS.length > 0 ? Math.min(...lapTimesS) : undefined;
}
