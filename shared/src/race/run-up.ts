import { wrap } from '../geometry/scalar.ts';
import { TICK_S } from '../physics/car.ts';
import { carLimits } from '../physics/performance.ts';
import { sampleAt, type Place } from '../track/locate.ts';
import { middleOffset } from '../track/sides.ts';
import type { SpeedLimits } from '../track/speed-profile.ts';
import type { Track } from '../track/track.ts';
import { createRace, type Race } from './race.ts';

const SHORTEST_M = 40;
/** The last of a car's speed comes slowly, and its top speed never. */
const NEAR_ENOUGH_MS = 1;
const SPEED_STEP_MS = 0.25;

/**
 * A race of one car with a run-up, so that its first lap is as quick as any later one. `racingMs` is the ideal speed
 * at equal steps round the lap. Call `startClockAtLine` after each step until the car has reached the line.
 */
export function createTrialRun(track: Track, racingMs: Float64Array, laps: number): Race {
  const race = createRace(track, 1, laps, () => runUpPlace(track, racingMs));
  race.entries[0].lapFault = 'run-up';
  return race;
}

/** If the car crossed the line in the last step, coming from `beforeM`, makes that moment time 0. */
export function startClockAtLine(race: Race, beforeM: number): boolean {
  const [entry] = race.entries;
  if (entry.progressM < 0) return false;
  race.ticks = entry.progressM / (entry.progressM - beforeM);
  entry.lastResetS -= race.timeS - race.ticks * TICK_S;
  race.timeS = race.ticks * TICK_S;
  entry.lapFault = '';
  return true;
}

/** Just far enough back that a car from rest reaches racing speed at some point before the line. */
function runUpPlace(track: Track, racingMs: Float64Array): Place {
  const car = carLimits(track.surfaces.road);
  const stepM = track.lengthM / racingMs.length;
  let runUpM = track.lengthM / 2;
  for (let point = 0; point * stepM < runUpM; point++) {
    runUpM = Math.min(runUpM, point * stepM + distanceToReach(racingMs[wrap(-point, racingMs.length)], car));
  }
  const distanceM = -Math.max(SHORTEST_M, runUpM);
  const sample = sampleAt(track, distanceM);
  return { distanceM, offsetM: middleOffset(track, sample) };
}

function distanceToReach(wantedMs: number, car: SpeedLimits): number {
  let distanceM = 0;
  for (let speedMs = SPEED_STEP_MS / 2; speedMs < wantedMs - NEAR_ENOUGH_MS; speedMs += SPEED_STEP_MS) {
    distanceM += (speedMs * SPEED_STEP_MS) / Math.max(0, car.accelerationMs2(speedMs));
  }
  return distanceM;
}
