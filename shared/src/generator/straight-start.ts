import { sampleEvenly } from '../geometry/arc-length.ts';
import { gapRound } from '../geometry/scalar.ts';
import { trackSpline } from '../track/build-track.ts';
import { startingAt } from '../track/flips.ts';
import type { TrackData } from '../track/track-data.ts';
import { gridTurnDegrees } from './geometry-checks.ts';

const STRAIGHT_GRID_DEGREES = 30;

/** The start line moves only if the road under the grid turns by over `mostDegrees`, and then to the nearest straight. */
export function withStraightStart(track: TrackData, mostDegrees: number): TrackData {
  const centre = sampleEvenly(trackSpline(track), 1);
  if (gridTurnDegrees(centre, 0) <= mostDegrees) return track;

  let best = { point: 0, cost: Infinity };
  for (let sample = 0, point = 0; point < track.points.length; point++) {
    while (centre.parameter[sample + 1] <= point) sample++;
    const lineM = sample * centre.stepM;
    const excess = Math.max(0, gridTurnDegrees(centre, lineM) - STRAIGHT_GRID_DEGREES);
    const cost = excess + gapRound(lineM, 0, centre.lengthM) / centre.lengthM;
    if (cost < best.cost) best = { point, cost };
  }
  return startingAt(track, best.point);
}
