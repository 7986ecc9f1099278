import { speedOf, type Car } from '../../../../../shared/src/physics/car.ts';
import { SECTOR_COUNT } from '../../../../../shared/src/track/track.ts';
import type { EntrantView } from '../../../net/room-view.ts';
import { lapStart, progressOf } from '../../features/hud/timing.ts';

/** The predicted car is over the line a round trip before the server says so, and gets no further than this. */
const UNCONFIRMED_M = 60;
const SLOWEST_CROSSING_MS = 5;

export interface LapMoment {
  timeS: number;
  progressM: number;
}

/** How far into its lap the car on screen is; undefined on the run-up. */
export function lapMoment(
  entrant: Pick<EntrantView, 'splitsS' | 'lapFault'>,
  car: Car,
  raceTimeS: number,
  lapLengthM: number,
): LapMoment | undefined {
  const { length } = entrant.splitsS;
  const sectors = length % SECTOR_COUNT;
  const isRunUp = entrant.lapFault === 'run-up';
  if ((isRunUp || sectors === SECTOR_COUNT - 1) && car.distanceM < Math.min(UNCONFIRMED_M, lapLengthM / 4)) {
    return { timeS: car.distanceM / Math.max(SLOWEST_CROSSING_MS, speedOf(car)), progressM: car.distanceM };
  }
  if (isRunUp) return undefined;
  const timeS = Math.max(0, raceTimeS - lapStart(entrant, Math.floor(length / SECTOR_COUNT)));
  return { timeS, progressM: progressOf(sectors, car.distanceM, lapLengthM) };
}
