import { sampleEvenly } from '../geometry/arc-length.ts';
import { gapRound } from '../geometry/scalar.ts';
import { trackSpline } from '../track/build-track.ts';
import { flippedName, mirrored, reversed, startingAt, type Flip } from '../track/flips.ts';
import type { TrackData } from '../track/track-data.ts';
import { GENERATED_TRACK, gridTurnDegrees } from './geometry-checks.ts';

/** A start line moves only if it must, and then to the nearest point whose grid turns by less than this. */
const STRAIGHT_GRID_DEGREES = 30;

/** A track reversed or mirrored. Reversed, its grid is beyond the old line, which may have to move. */
export function flipTrack(data: TrackData, flip: Flip): TrackData {
  const name = flippedName(data.name, flip);
  if (flip === 'mirror') return { ...mirrored(data), name };
  const track = { ...reversed(data), name };
  const centre = sampleEvenly(trackSpline(track), 1);
  if (gridTurnDegrees(centre, 0) <= GENERATED_TRACK.mostGridTurnDegrees) return track;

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
