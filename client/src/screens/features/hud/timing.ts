import { bestLapTime } from '../../../../../shared/src/race/laps.ts';
import { shortestWay } from '../../../../../shared/src/geometry/scalar.ts';
import { SECTOR_COUNT } from '../../../../../shared/src/track/track.ts';
import type { EntrantView } from '../../../net/room-view.ts';

type Timed = Pick<EntrantView, 'splitsS'>;

export interface Sector {
  timeS: number;
  /** The race's `fastest`, the driver's own `best`, or `slower` than that. */
  rating: 'fastest' | 'best' | 'slower';
}

export function fastestLap(entrants: readonly Pick<EntrantView, 'lapTimesS'>[]): number | undefined {
  return bestLapTime({ lapTimesS: entrants.flatMap((entrant) => entrant.lapTimesS) });
}

/** The race time at which a lap, counted from 0, began. */
export function lapStart({ splitsS }: Timed, lap: number): number {
  return splitsS[lap * SECTOR_COUNT - 1] ?? 0;
}

/** The lap being driven, counted from 1. */
export function currentLap({ lapTimesS }: Pick<EntrantView, 'lapTimesS'>, laps: number): number {
  return Math.min(lapTimesS.length + 1, laps);
}

/** How far a car has come in all. The sectors that it has done settle which lap `distanceM` is on. */
export function progressOf(sectors: number, distanceM: number, lapLengthM: number): number {
  const roughlyM = ((sectors + 0.25) * lapLengthM) / SECTOR_COUNT;
  return roughlyM + shortestWay(distanceM - roughlyM, lapLengthM);
}

export function inRaceOrder(entrants: readonly EntrantView[]): EntrantView[] {
  return entrants.toSorted((a, b) => a.position - b.position);
}

/** The sectors of the latest lap that has any, so that a finished lap stays up through the next one's first. */
export function latestSectors(entrant: Timed, field: readonly Timed[]): Sector[] {
  const timesS = sectorTimes(entrant);
  const first = Math.max(0, Math.ceil(timesS.length / SECTOR_COUNT) - 1) * SECTOR_COUNT;
  return timesS.slice(first).map((timeS, sector) => {
    const isBeatenBy = (other: Timed): boolean =>
      sectorTimes(other).some((otherS, i) => i % SECTOR_COUNT === sector && otherS < timeS);
    if (isBeatenBy(entrant)) return { timeS, rating: 'slower' };
    return { timeS, rating: field.some(isBeatenBy) ? 'best' : 'fastest' };
  });
}

function sectorTimes({ splitsS }: Timed): number[] {
  return splitsS.map((endS, i) => endS - (splitsS[i - 1] ?? 0));
}
