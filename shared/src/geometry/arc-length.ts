import { splinePoint, splineSpeed, type Spline } from './spline.ts';

/** A closed curve sampled at equal distances: sample i lies i * stepM from the start. */
export interface Curve {
  readonly lengthM: number;
  readonly stepM: number;
  readonly count: number;
  /** The spline's parameter at each sample: the arc-length table. */
  readonly parameter: Float64Array;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly tangentX: Float64Array;
  readonly tangentY: Float64Array;
  /** One over the radius; positive in a left turn. */
  readonly curvature: Float64Array;
}

const SLICES_PER_SEGMENT = 16;
const LEAST_SAMPLES = 8;

export function splineLength(spline: Spline): number {
  return sliceDistances(spline)[spline.segmentCount * SLICES_PER_SEGMENT];
}

/** Samples a spline at equal distances, as near `spacingM` as divides its length. */
export function sampleEvenly(spline: Spline, spacingM: number): Curve {
  const distances = sliceDistances(spline);
  const lengthM = distances[distances.length - 1];
  const count = Math.max(LEAST_SAMPLES, Math.round(lengthM / spacingM));
  const column = (): Float64Array => new Float64Array(count);
  const curve: Curve = {
    lengthM,
    stepM: lengthM / count,
    count,
    parameter: column(),
    x: column(),
    y: column(),
    tangentX: column(),
    tangentY: column(),
    curvature: column(),
  };
  for (let i = 0, slice = 0; i < count; i++) {
    const distanceM = i * curve.stepM;
    while (distances[slice + 1] < distanceM) slice++;
    const share = shareOfSlice(spline, slice, distanceM - distances[slice], distances[slice + 1] - distances[slice]);
    curve.parameter[i] = (slice + share) / SLICES_PER_SEGMENT;
    const point = splinePoint(spline, curve.parameter[i]);
    curve.x[i] = point.x;
    curve.y[i] = point.y;
    curve.tangentX[i] = point.tangentX;
    curve.tangentY[i] = point.tangentY;
    curve.curvature[i] = point.curvature;
  }
  return curve;
}

/** The distance from the start to each slice's beginning, and last to the end, by Simpson's rule. */
function sliceDistances(spline: Spline): Float64Array {
  const distances = new Float64Array(spline.segmentCount * SLICES_PER_SEGMENT + 1);
  for (let slice = 0; slice + 1 < distances.length; slice++) {
    const sum = sliceSpeed(spline, slice, 0) + 4 * sliceSpeed(spline, slice, 0.5) + sliceSpeed(spline, slice, 1);
    distances[slice + 1] = distances[slice] + sum / 6;
  }
  return distances;
}

/** Inverts distance within a slice, taking the speed to change linearly across it. */
function shareOfSlice(spline: Spline, slice: number, intoM: number, sliceM: number): number {
  if (intoM <= 0) return 0;
  const first = sliceSpeed(spline, slice, 0);
  const last = sliceSpeed(spline, slice, 1);
  const area = (intoM / sliceM) * (first + last);
  return area / (first + Math.sqrt(Math.max(0, first * first + (last - first) * area)));
}

function sliceSpeed(spline: Spline, slice: number, share: number): number {
  const t = ((slice % SLICES_PER_SEGMENT) + share) / SLICES_PER_SEGMENT;
  return splineSpeed(spline, Math.floor(slice / SLICES_PER_SEGMENT), t) / SLICES_PER_SEGMENT;
}
