import { sampleEvenly, type Curve } from '../geometry/arc-length.ts';
import { indexCurve } from '../geometry/curve-index.ts';
import { smoothLoop } from '../geometry/loop.ts';
import { lerp } from '../geometry/scalar.ts';
import { closedSpline, type Spline } from '../geometry/spline.ts';
import type { Bounds } from '../geometry/vector.ts';
import { findBridges } from './bridges.ts';
import { findCorners } from './corners.ts';
import { layRoadside } from './roadside.ts';
import { NOMINAL_CAR, speedProfile } from './speed-profile.ts';
import { DEFAULT_SURFACES, type Surfaces } from './surfaces.ts';
import type { TrackData, ControlPoint } from './track-data.ts';
import type { Layout, Roadside, Track } from './track.ts';

const SAMPLE_SPACING_M = 1;
const SMOOTHING_SAMPLES = 7;
const WIDTH_SMOOTHING_SAMPLES = 2;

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
  const left = layRoadside(layout, index, 1, leftEdgeM);
  const right = layRoadside(layout, index, -1, rightEdgeM);
  return { ...layout, data, surfaces, left, right, bounds: barrierBounds(centre, left, right) };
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
