import { flippedName, mirrored, reversed, type Flip } from '../track/flips.ts';
import type { TrackData } from '../track/track-data.ts';
import { GENERATED_TRACK } from './geometry-checks.ts';
import { withStraightStart } from './straight-start.ts';

/** A track reversed or mirrored. Reversed, its grid is beyond the old line, which may have to move. */
export function flipTrack(data: TrackData, flip: Flip): TrackData {
  const name = flippedName(data.name, flip);
  if (flip === 'mirror') return { ...mirrored(data), name };
  return withStraightStart({ ...reversed(data), name }, GENERATED_TRACK.mostGridTurnDegrees);
}
