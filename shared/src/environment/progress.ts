import { isOffRoad } from '../race/lap-faults.ts';
import type { Entrant, Race } from '../race/race.ts';

/** The furthest that a car has come in its race, and when it got there. */
export interface Progress {
  furthestM: number;
  /** The last mark is where it was when it had last gained a whole `STALL.leastM`. */
  markM: number;
  markS: number;
}

/** A car that gains less than this in this time has stalled. It is long enough to back out of a wall and turn round. */
const STALL = { leastM: 1, afterS: 10 };

export function createProgress({ progressM }: Entrant): Progress {
  return { furthestM: progressM, markM: progressM, markS: 0 };
}

/**
 * The metres that a tick has earned. Each metre of the race pays once, and only if the car is on the road when it first
 * gets there, so neither going back for it nor cutting past it pays.
 */
export function earnedM(progress: Progress, entrant: Entrant, race: Race): number {
  const reachedM = Math.min(entrant.progressM, race.laps * race.track.lengthM);
  const gainedM = reachedM - progress.furthestM;
  if (gainedM <= 0) return 0;
  progress.furthestM = reachedM;
  if (reachedM >= progress.markM + STALL.leastM) {
    progress.markM = reachedM;
    progress.markS = race.timeS;
  }
  return isOffRoad(entrant.car, race.track) ? 0 : gainedM;
}

export function hasStalled({ markS }: Progress, { timeS }: Race): boolean {
  return timeS - markS >= STALL.afterS;
}
