import type { Curve } from '../../geometry/arc-length.ts';
import { lerp, wrapAngle } from '../../geometry/scalar.ts';
import { distance, type Pose } from '../../geometry/vector.ts';
import { poseAt } from '../../track/locate.ts';
import { chordShare, poseOnArc, type Arc } from './arc.ts';

/** Where two arcs meet. A lap's list has the start line at both ends, and its headings count whole turns. */
export interface Joint extends Pose {
  /** The nearest place on our centre line. */
  distanceM: number;
  startsStraight: boolean;
}

const CHECK_STEP_M = 0.5;
/** An arc that fails to reach the next joint shifts all the rest of the lap, so its gap counts many times over. */
const GAP_WEIGHT = 50;

export function arcBetween(from: Joint, to: Joint): Arc {
  const turnRad = from.startsStraight ? 0 : to.heading - from.heading;
  return { fromM: from.distanceM, toM: to.distanceM, lengthM: distance(from, to) / chordShare(turnRad), turnRad };
}

export function arcsBetween(joints: readonly Joint[]): Arc[] {
  return joints.slice(1).map((to, i) => arcBetween(joints[i], to));
}

/** A joint on our centre line, a share of the way between two others, that starts an arc. */
export function jointBetween(centre: Curve, from: Joint, to: Joint, share: number): Joint {
  const distanceM = lerp(from.distanceM, to.distanceM, share);
  const { x, y, heading } = poseAt(centre, distanceM);
  const roughly = lerp(from.heading, to.heading, share);
  return { x, y, heading: roughly + wrapAngle(heading - roughly), distanceM, startsStraight: false };
}

/**
 * The furthest apart that two cars get, one on the arc and one on our centre line, and at what share of the way.
 * Neither line is further than that from the other.
 */
export function worstMiss(centre: Curve, from: Joint, to: Joint): { missM: number; share: number } {
  const arc = arcBetween(from, to);
  const steps = Math.ceil((arc.toM - arc.fromM) / CHECK_STEP_M);
  let worst = { missM: GAP_WEIGHT * distance(poseOnArc(from, arc), to), share: 0.5 };
  for (let step = 0; step <= steps; step++) {
    const share = step / steps;
    const missM = distance(poseOnArc(from, arc, share), poseAt(centre, lerp(arc.fromM, arc.toM, share)));
    if (missM > worst.missM) worst = { missM, share };
  }
  return worst;
}
