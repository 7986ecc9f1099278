import { sampleEvenly } from '../../geometry/arc-length.ts';
import { ANY_TRACK, geometryFaults } from '../../generator/geometry-checks.ts';
import { withStraightStart } from '../../generator/straight-start.ts';
import { validateTrack } from '../../generator/validate.ts';
import type { Reason } from '../../protocol/generator.ts';
import type { ImportedTrack } from '../../protocol/imports.ts';
import { buildTrack, trackSpline, widthsAlong } from '../../track/build-track.ts';
import { gapsOf } from '../../track/files/polyline.ts';
import type { Surfaces } from '../../track/surfaces.ts';
import { quantisePoints, type ControlPoint, type TrackData } from '../../track/track-data.ts';
import type { Track } from '../../track/track.ts';
import { POINT_SPACING_M } from '../laps/round-outline.ts';
import { listMends, startMend } from './list-mends.ts';
import { Repair } from './repair.ts';

type MendedTrack = Pick<ImportedTrack, 'track' | 'verdict' | 'mends'>;

const MOST_ROUNDS = 60;
/** Each round builds or drives the lap, so a long one gets fewer. */
const MOST_ROUNDS_KM = 300;
/** Rounding an outline has already cost a little of the 3% that is promised. */
const MOST_LENGTH_CHANGE = 0.02;
const SPACING_TOLERANCE = 0.4;
const MOST_REASONS = 5;

/**
 * Changes a lap only where validation finds fault with it, a little at a time, until it passes. If it never does, the lap
 * comes back as it was, with the faults that stood in the way.
 */
export function mendTrack(data: TrackData, surfaces: Surfaces): MendedTrack {
  const given = buildTrack(data, surfaces);
  if (geometryFaults(given, ANY_TRACK).every(isOfTheStart)) {
    const restarted = withStartMended(given);
    if (restarted.verdict.valid) return restarted;
  }
  const repair = new Repair(closelySpaced(given));
  const original = repair.loop;
  let obstacles: Reason[] = [];
  for (let round = 0; round < Math.min(MOST_ROUNDS, (1000 * MOST_ROUNDS_KM) / given.lengthM); round++) {
    const { track } = repair;
    if (Math.abs(track.lengthM / given.lengthM - 1) > MOST_LENGTH_CHANGE) break;
    const faults = geometryFaults(track, ANY_TRACK, Infinity);
    const coded = (...codes: string[]): Reason[] => faults.filter(({ code }) => codes.includes(code));
    obstacles = coded('crossing', 'too_short');
    if (obstacles.length > 0) break;
    if (coded('too_narrow').length > 0) repair.widen();
    else if (coded('fold').length > 0) repair.unfold(coded('fold'));
    else if (coded('too_close').length > 0) repair.part();
    else {
      const { mends, ...mended } = withStartMended(track);
      const { valid, reasons } = mended.verdict;
      if (valid) return { ...mended, mends: [...listMends(original, repair, mended.track), ...mends] };
      if (reasons.some(isOfTheStart)) break;
      repair.makeRoom(reasons);
    }
  }
  const verdict = validateTrack(given);
  return {
    track: data,
    verdict: obstacles.length > 0 ? { ...verdict, reasons: obstacles.slice(0, MOST_REASONS) } : verdict,
    mends: [],
  };
}

function isOfTheStart({ code }: Reason): boolean {
  return code === 'no_start_straight';
}

function withStartMended(track: Track): MendedTrack {
  const data = withStraightStart(track.data, ANY_TRACK.mostGridTurnDegrees);
  if (data === track.data) return { track: data, verdict: validateTrack(track), mends: [] };
  return { track: data, verdict: validateTrack(buildTrack(data, track.surfaces)), mends: [startMend(track, data)] };
}

/** The same road through points that are close and even enough to be moved one by one. */
function closelySpaced(track: Track): Track {
  const { data, surfaces } = track;
  if (gapsOf(data.points).every((gapM) => Math.abs(gapM / POINT_SPACING_M - 1) <= SPACING_TOLERANCE)) return track;
  const centre = sampleEvenly(trackSpline(data), POINT_SPACING_M);
  const [rightM, leftM] = [widthsAlong(centre, data.points, 2), widthsAlong(centre, data.points, 3)];
  const points = Array.from(centre.x, (x, i): ControlPoint => [x, centre.y[i], rightM[i], leftM[i]]);
  return buildTrack({ ...data, spline: 'centripetal', points: quantisePoints(points) }, surfaces);
}
