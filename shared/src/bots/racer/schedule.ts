import { clamp, shortestWay } from '../../geometry/scalar.ts';
import type { Car } from '../../physics/car.ts';
import type { Surroundings } from '../driver.ts';

/**
 * How a bot stands against the pace that it was given. Time lost to traffic or a mistake makes it push, and pushing
 * only ever wins that time back. It goes by its own clock, and never by where anyone else is.
 */
export interface Schedule {
  behindS: number;
  lastM: number;
}

/** The start is slow for everyone, and is not made up. */
const FROM_S = 7;
const BEHIND_S = { least: -0.5, most: 8 };
/** This far behind, a bot is trying as hard as it will. */
const FULL_NEED_S = 3;

export function createSchedule(distanceM: number): Schedule {
  return { behindS: 0, lastM: distanceM };
}

/** Gives the bot's need to push, from 0 to 1. `stepS` has the time allowed for each of the lap's equal steps. */
export function keepSchedule(
  schedule: Schedule,
  stepS: Float64Array,
  car: Readonly<Car>,
  { track: { lengthM }, timeS }: Surroundings,
  dtS: number,
): number {
  const steps = (stepS.length * shortestWay(car.distanceM - schedule.lastM, lengthM)) / lengthM;
  schedule.lastM = car.distanceM;
  if (timeS < FROM_S) return 0;
  const allowedS = steps * stepS[Math.floor((stepS.length * car.distanceM) / lengthM) % stepS.length];
  schedule.behindS = clamp(schedule.behindS + dtS - allowedS, BEHIND_S.least, BEHIND_S.most);
  return clamp(schedule.behindS / FULL_NEED_S, 0, 1);
}
