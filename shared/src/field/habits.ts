import { DEFAULT_CAR } from '../cars/builtin-cars.ts';
import { speedCeiling } from '../cars/car-model.ts';
import { roadSpeed } from '../physics/car.ts';
import type { Track } from '../track/track.ts';
import type { RacingLine } from '../bots/racing-line.ts';

/**
 * A way of driving, as shares of three that add up to 1: along the racing line, down the middle of the road, and at one
 * speed all the way round. Against the ideal lap alone, one driver's pace moves by 3% from track to track. Against
 * their own blend it holds to under 1%.
 */
export type Habits = [line: number, middle: number, cruise: number];

/** A lap is timed in this many stretches of equal length. */
export const STRETCHES = 30;

/** These make the three ways take as long as each other on a typical track, in the default car. */
const MIDDLE_OVER_IDEAL = 1.28;
const CRUISE_MS = 39;
const FIT_STEPS = 20;

/** What a lap takes with these habits, at a pace of 1. */
export function referenceLapS(habits: Habits, track: Track, line: RacingLine): number {
  return sum(stretchTimes(track, line).map((timesS) => blend(habits, timesS)));
}

/** The habits that best explain where round the lap a driver spent their time. */
export function fitHabits(drivenS: readonly number[], track: Track, line: RacingLine): Habits {
  const stretches = stretchTimes(track, line);
  let best = { habits: [1, 0, 0] as Habits, error: Infinity };
  for (let onLine = 0; onLine <= FIT_STEPS; onLine++) {
    for (let inMiddle = 0; onLine + inMiddle <= FIT_STEPS; inMiddle++) {
      const habits: Habits = [onLine / FIT_STEPS, inMiddle / FIT_STEPS, (FIT_STEPS - onLine - inMiddle) / FIT_STEPS];
      const expectedS = stretches.map((timesS) => blend(habits, timesS));
      const scale = sum(drivenS) / sum(expectedS);
      // Not squared, so that one bad corner does not pass for a habit.
      const error = sum(expectedS.map((timeS, i) => Math.abs(scale * timeS - drivenS[i])));
      if (error < best.error) best = { habits, error };
    }
  }
  return best.habits;
}

/** For each stretch, the time that each way of driving takes. */
function stretchTimes(track: Track, line: RacingLine): Habits[] {
  const stretches = Array.from({ length: STRETCHES }, (): Habits => [0, 0, 0]);
  const middleScale = MIDDLE_OVER_IDEAL * Math.sqrt(line.road.friction);
  const { model } = line;
  const cruiseMs = CRUISE_MS * Math.sqrt(speedCeiling(model) / speedCeiling(DEFAULT_CAR));
  for (let sample = 0; sample < track.count; sample++) {
    const share = (sample + 0.5) / track.count;
    const point = Math.floor(share * line.count);
    const lineMs = (line.speedMs[point] + line.speedMs[(point + 1) % line.count]) / 2;
    const timesS = stretches[Math.floor(share * STRETCHES)];
    timesS[0] += ((line.count / track.count) * line.gapM[point]) / lineMs;
    timesS[1] += track.stepM / (middleScale * roadSpeed({ model, distanceM: sample * track.stepM }, track));
    timesS[2] += track.stepM / cruiseMs;
  }
  return stretches;
}

function blend(habits: Habits, timesS: Habits): number {
  return sum(habits.map((share, way) => share * timesS[way]));
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
