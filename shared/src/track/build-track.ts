import { sampleEvenly, type Curve } from '../geometry/arc-length.ts';
import { indexCurve } from '../geometry/curve-index.ts';
import { smoothLoop } from '../geometry/loop.ts';
import { lerp } from '../geometry/scalar.ts';
import { closedSpline, type Spline } from '../geometry/spline.ts';
import type { Bounds } from '../geometry/vector.ts';
import { styleNamed } from '../styles/builtin-styles.ts';
import { findBridges } from './bridges.ts';
import { findCorners } from './corners.ts';
import { measureOutline } from './measures.ts';
import { layPaving } from './paving.ts';
import { ACROSS_PIT_M, pastEntry, pitLaneOf } from './pit-lane.ts';
import { layRoadside } from './roadside.ts';
import type { Side } from './sides.ts';
import { NOMINAL_CAR, speedProfile } from './speed-profile.ts';
import { DEFAULT_SURFACES, type Surfaces } from './surfaces.ts';
import type { ControlPoint, TrackData } from './track-data.ts';
import type { Layout, Roadside, Track } from './track.ts';

const SAMPLE_SPACING_M = 1;
const SMOOTHING_SAMPLES = 7;
const WIDTH_SMOOTHING_SAMPLES = 2;
/** The barrier takes this far to stand back by a pit lane's width. */
const BAY_TAPER_M = 30;

export function trackSpline({ points, spline }: Pick<TrackData, 'points' | 'spline'>): Spline {
  return closedSpline(
    points.map(([x, y]) => ({ x, y })),
    spline,
  );
}

export function buildTrack(data: TrackData, surfaces: Surfaces = DEFAULT_SURFACES): Track {
  const centre = sampleEvenly(trackSpline(data), SAMPLE_SPACING_M);
  const index = indexCurve(centre);
  const [rightEdgeM, leftEdgeM] = ([2, 3] as const).map((column) =>
    smoothLoop(widthsAlong(centre, data.points, column), WIDTH_SMOOTHING_SAMPLES),
  );
  const smoothCurvature = smoothLoop(centre.curvature, SMOOTHING_SAMPLES);
  const layout: Layout = {
    ...centre,
    smoothCurvature,
    speedMs: speedProfile(smoothCurvature, centre.stepM, NOMINAL_CAR),
    corners: findCorners(smoothCurvature, centre.stepM),
    bridges: findBridges(centre, index, (sample) => leftEdgeM[sample] + rightEdgeM[sample]),
  };
  const style = styleNamed(data.style);
  const { crossSection } = style;
  const infield = measureOutline(centre.x, centre.y).isClockwise ? -1 : 1;
  const paving = layPaving(data.paving ?? [], centre.count);
  const lay = (vergeOf: (side: Side) => Float64Array): Track => {
    const left = layRoadside(layout, index, crossSection, 1, leftEdgeM, vergeOf(1));
    const right = layRoadside(layout, index, crossSection, -1, rightEdgeM, vergeOf(-1));
    return { ...layout, data, style, surfaces, paving, left, right, bounds: barrierBounds(centre, left, right) };
  };
  const usualVerge = (side: Side): Float64Array =>
    new Float64Array(centre.count).fill(crossSection.vergeM[side === infield ? 'infield' : 'outfield']);
  if (Math.min(...Object.values(crossSection.vergeM)) >= ACROSS_PIT_M.far) return lay(usualVerge);
  // A narrow verge opens into a bay where the pit lane would be if there were room all round.
  const roomy = lay((side) => usualVerge(side).map((vergeM) => Math.max(vergeM, ACROSS_PIT_M.far)));
  return lay((side) => withPitBay(usualVerge(side), roomy, side));
}

function withPitBay(vergeM: Float64Array, roomy: Track, side: Side): Float64Array {
  const lane = pitLaneOf(roomy);
  if (side !== lane.side) return vergeM;
  return vergeM.map((usualM, i) => {
    const pastM = pastEntry(lane, roomy, i * roomy.stepM);
    const isInBay = pastM > -lane.approachM / 2 - BAY_TAPER_M && pastM < lane.exitM + 1.5 * BAY_TAPER_M;
    return isInBay ? Math.max(usualM, ACROSS_PIT_M.far) : usualM;
  });
}

/** One of the control points' two widths, at each sample of their spline. */
export function widthsAlong(centre: Curve, points: readonly ControlPoint[], column: 2 | 3): Float64Array {
  return centre.parameter.map((parameter) => {
    const point = Math.floor(parameter);
    return lerp(points[point % points.length][column], points[(point + 1) % points.length][column], parameter - point);
  });
}

function barrierBounds({ count, x, y }: Curve, left: Roadside, right: Roadside): Bounds {
  const bounds = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  for (let i = 0; i < count; i++) {
    const reachM = Math.max(left.barrierM[i], right.barrierM[i]);
    bounds.minX = Math.min(bounds.minX, x[i] - reachM);
    bounds.minY = Math.min(bounds.minY, y[i] - reachM);
    bounds.maxX = Math.max(bounds.maxX, x[i] + reachM);
    bounds.maxY = Math.max(bounds.maxY, y[i] + reachM);
  }
  return bounds;
}
