import { sampleAt, type Place } from '../track/locate.ts';
import type { Track } from '../track/track.ts';

/** Well under the car's own, as that fades with speed. */
const PICK_UP_MS2 = 6;
const SHORTEST_M = 40;
const STEP_M = 5;

/**
 * Where a time trial starts: just far enough back that a car from rest reaches racing speed at some point before the
 * line. Its first lap is then as quick as any later one.
 */
export function runUpPlace(track: Track): Place {
  let runUpM = track.lengthM / 2;
  for (let joinM = 0; joinM < runUpM; joinM += STEP_M) {
    runUpM = Math.min(runUpM, joinM + track.speedMs[sampleAt(track, -joinM)] ** 2 / (2 * PICK_UP_MS2));
  }
  const distanceM = -Math.max(SHORTEST_M, runUpM);
  const sample = sampleAt(track, distanceM);
  return { distanceM, offsetM: (track.left.edgeM[sample] - track.right.edgeM[sample]) / 2 };
}
