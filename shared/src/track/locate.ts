import type { Curve } from '../geometry/arc-length.ts';
import { clamp, lerp, wrap } from '../geometry/scalar.ts';
import type { Pose } from '../geometry/vector.ts';
import { roadsideOf } from './sides.ts';
import type { Ground } from './surfaces.ts';
import { GRAVEL_SETBACK_M, KERB_WIDTH_M, type Track } from './track.ts';

/** Track coordinates. */
export interface Place {
  /** Along the centre line from the start line, in [0, lap length). */
  distanceM: number;
  /** From the centre line; positive to the left. */
  offsetM: number;
}

/** The sample nearest a distance along the lap; any distance wraps round. */
export function sampleAt(curve: Curve, distanceM: number): number {
  // Math.round costs twice as much as the rest of this, which is called more than any other function.
  const exact = distanceM / curve.stepM + 0.5;
  return exact >= 0 && exact < curve.count ? exact | 0 : wrap(Math.floor(exact), curve.count) | 0;
}

/** Interpolates one of the curve's per-sample columns. */
export function valueAt(curve: Curve, column: Float64Array, distanceM: number): number {
  const exact = wrap(distanceM / curve.stepM, curve.count);
  const sample = exact | 0;
  return lerp(column[sample], column[sample + 1 === curve.count ? 0 : sample + 1], exact - sample);
}

/** The point at these track coordinates, facing along the lap. */
export function poseAt(curve: Curve, distanceM: number, offsetM = 0): Pose {
  const tangentX = valueAt(curve, curve.tangentX, distanceM);
  const tangentY = valueAt(curve, curve.tangentY, distanceM);
  return {
    x: valueAt(curve, curve.x, distanceM) - tangentY * offsetM,
    y: valueAt(curve, curve.y, distanceM) + tangentX * offsetM,
    heading: Math.atan2(tangentY, tangentX),
  };
}

/**
 * Moves `place` to the point (x, y), searching along the lap from where it was. A search of the whole lap would
 * jump to a neighbouring stretch, or to the other level of a bridge.
 */
export function locate(curve: Curve, x: number, y: number, place: Place): void {
  const last = curve.count - 1;
  let from = sampleAt(curve, place.distanceM);
  let to = from;
  let pastFrom = metresPast(curve, from, x, y);
  let pastTo = pastFrom;
  // Walk until the point lies between the normals of two neighbouring samples.
  for (let steps = 0; pastTo >= 0 && steps <= last; steps++) {
    from = to;
    pastFrom = pastTo;
    to = to === last ? 0 : to + 1;
    pastTo = metresPast(curve, to, x, y);
  }
  for (let steps = 0; pastFrom < 0 && steps <= last; steps++) {
    to = from;
    pastTo = pastFrom;
    from = from === 0 ? last : from - 1;
    pastFrom = metresPast(curve, from, x, y);
  }
  const share = pastFrom > pastTo ? clamp(pastFrom / (pastFrom - pastTo), 0, 1) : 0;
  const distanceM = (from + share) * curve.stepM;
  place.distanceM = distanceM < curve.lengthM ? distanceM : 0;
  place.offsetM = lerp(metresLeft(curve, from, x, y), metresLeft(curve, to, x, y), share);
}

/** How far inside the road's nearer edge a place is; negative off the road. */
export function roadMargin(track: Track, { distanceM, offsetM }: Place): number {
  const sample = sampleAt(track, distanceM);
  return Math.min(track.left.edgeM[sample] - offsetM, track.right.edgeM[sample] + offsetM);
}

export function groundAt(track: Track, distanceM: number, offsetM: number): Ground {
  const sample = sampleAt(track, distanceM);
  const side = roadsideOf(track, offsetM);
  const beyondM = Math.abs(offsetM) - side.edgeM[sample];
  if (beyondM <= 0) return 'road';
  if (beyondM <= KERB_WIDTH_M && side.kerb[sample] === 1) return 'kerb';
  if (track.style.crossSection.isVergePaved) return 'road';
  return beyondM > GRAVEL_SETBACK_M && side.gravel[sample] === 1 ? 'runoff' : 'terrain';
}

function metresPast(curve: Curve, sample: number, x: number, y: number): number {
  return (x - curve.x[sample]) * curve.tangentX[sample] + (y - curve.y[sample]) * curve.tangentY[sample];
}

function metresLeft(curve: Curve, sample: number, x: number, y: number): number {
  return (y - curve.y[sample]) * curve.tangentX[sample] - (x - curve.x[sample]) * curve.tangentY[sample];
}
