import { sampleEvenly } from '../../../geometry/arc-length.ts';
import { smoothLoop } from '../../../geometry/loop.ts';
import type { FreeBrief } from '../../../styles/brief.ts';
import { trackSpline } from '../../../track/build-track.ts';
import { kindsOfCorners } from '../../../track/corner-kinds.ts';
import { findCorners } from '../../../track/corners.ts';
import { measureTrack } from '../../../track/measures.ts';
import type { ControlPoint } from '../../../track/track-data.ts';
import type { Goals } from './goals.ts';

/** As a track is built, so that the corners found here are the track's. */
const SPACING_M = 1;
const SMOOTHING_SAMPLES = 7;
/** The slowest corner is within this many times the tightest radius allowed. */
const SLOWEST_RADII = 1.22;
/** A lap this many times as elongated as it was meant to be has come unfolded into a stick. */
const UNFOLDED_ELONGATIONS = 2.2;

/** How many of the things that the brief insists on a lap lacks. The spline strays from its arcs, so it is measured. */
export function shortcomings(points: ControlPoint[], { least }: FreeBrief, goals: Goals): number {
  const { rich, tightestM } = goals;
  const curve = sampleEvenly(trackSpline({ points, spline: 'centripetal' }), SPACING_M);
  const { lengthM, stepM } = curve;
  const smoothCurvature = smoothLoop(curve.curvature, SMOOTHING_SAMPLES);
  const corners = findCorners(smoothCurvature, stepM);
  const lap = measureTrack({ ...curve, smoothCurvature, corners, bridges: [], speedMs: new Float64Array() });
  const kinds = kindsOfCorners({ corners, lengthM });
  const lacks = [
    !kinds.includes('hairpin'),
    lap.straightShare < least.straightShare,
    lap.longestStraightM < least.longestStraightShare * lengthM,
    lap.foldShare < least.foldShare,
    lap.elongation > UNFOLDED_ELONGATIONS * goals.elongation,
    lap.cornersPerKm < least.cornersPerKm,
    lap.tightestRadiusM > SLOWEST_RADII * tightestM,
  ].filter(Boolean).length;
  if (!rich) return lacks;
  const count = kinds.filter((kind) => kind === rich.kind).length;
  return lacks + Math.max(0, rich.fewest - count);
}
