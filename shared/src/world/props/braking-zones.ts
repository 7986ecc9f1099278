import type { Corner } from '../../track/corners.ts';
import { valueAt } from '../../track/locate.ts';
import type { Side } from '../../track/sides.ts';
import type { Track } from '../../track/track.ts';

export interface BrakingZone extends Corner {
  outside: Side;
  /** The speed that a car loses for this corner. */
  lossMs: number;
  /** How far it is from the end of the corner before. */
  approachM: number;
}

const LOOK_BACK_M = 150;
const STEP_M = 5;

/** Every corner, those with the heaviest braking first. */
export function brakingZones(track: Track): BrakingZone[] {
  return track.corners
    .map((corner, i, corners): BrakingZone => {
      let fastestMs = 0;
      for (let backM = 0; backM <= LOOK_BACK_M; backM += STEP_M) {
        fastestMs = Math.max(fastestMs, valueAt(track, track.speedMs, corner.apexM - backM));
      }
      const previousEndM = i > 0 ? corners[i - 1].endM : corners[corners.length - 1].endM - track.lengthM;
      return {
        ...corner,
        outside: corner.turnRad > 0 ? -1 : 1,
        lossMs: fastestMs - valueAt(track, track.speedMs, corner.apexM),
        approachM: corner.startM - previousEndM,
      };
    })
    .sort((a, b) => b.lossMs - a.lossMs);
}
