import { TICK_S } from '../physics/car.ts';
import { sampleAt, type Place } from '../track/locate.ts';
import type { Track } from '../track/track.ts';
import { createRace, type Race } from './race.ts';

/** Well under the car's own, as that fades with speed. */
const PICK_UP_MS2 = 6;
const SHORTEST_M = 40;
const STEP_M = 5;

/** A race of one car, whose first lap is timed from the line: call `startClockAtLine` after each step until it is. */
export function createTrialRun(track: Track, laps: number): Race {
  const race = createRace(track, 1, laps, runUpPlace);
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

/**
 * Where a time trial starts: just far enough back that a car from rest reaches racing speed at some point before the
 * line. Its first lap is then as quick as any later one.
 */
function runUpPlace(track: Track): Place {
  let runUpM = track.lengthM / 2;
  for (let joinM = 0; joinM < runUpM; joinM += STEP_M) {
    runUpM = Math.min(runUpM, joinM + track.speedMs[sampleAt(track, -joinM)] ** 2 / (2 * PICK_UP_MS2));
  }
  const distanceM = -Math.max(SHORTEST_M, runUpM);
  const sample = sampleAt(track, distanceM);
  return { distanceM, offsetM: (track.left.edgeM[sample] - track.right.edgeM[sample]) / 2 };
}
