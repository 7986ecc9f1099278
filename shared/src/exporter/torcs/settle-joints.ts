import type { Curve } from '../../geometry/arc-length.ts';
import { clamp, lerp, wrapAngle } from '../../geometry/scalar.ts';
import { magnitude, type Vector } from '../../geometry/vector.ts';
import { poseAt } from '../../track/locate.ts';
import type { Joint } from './joints.ts';
import { solveBanded } from './solve-banded.ts';

/** Each joint has x, y and heading to find, and each arc rests on two joints. */
const PER_JOINT = 3;
const PER_ARC = 2 * PER_JOINT;
const POINTS_PER_ARC = 12;
const NUDGE = 1e-6;
/**
 * Against a metre between a point and its arc. A `kink` must all but vanish. `stretch` and `move` keep each step
 * short enough to trust, and `bend` keeps a short arc from turning more than it needs to.
 */
const WEIGHT = { kink: 1000, tightness: 10, stretch: 1, bend: 0.05, move: 0.03 };
/** The last steps hold the joints more and more firmly, which leaves nothing but the kinks to remove. */
const FIRMNESS = [1, 1, 1, 1, 3, 10, 100, 1000];

/**
 * Moves the joints, but for the start line, until one arc runs smoothly from each to the next, as near to our centre
 * line as it can and, if it can, no tighter than `leastRadiusM`. This is Gauss-Newton least squares.
 */
export function settleJoints(centre: Curve, joints: readonly Joint[], leastRadiusM = 0): Joint[] {
  return FIRMNESS.reduce((sofar, firmness) => step(centre, sofar, leastRadiusM, firmness), [...joints]);
}

function step(centre: Curve, joints: readonly Joint[], leastRadiusM: number, firmness: number): Joint[] {
  const size = PER_JOINT * (joints.length - 2);
  const rows = Array.from({ length: size }, () => new Float64Array(PER_ARC).fill((WEIGHT.move * firmness) ** 2, 0, 1));
  const downhill = new Float64Array(size);
  for (let i = 0; i + 1 < joints.length; i++) {
    const [from, to] = [joints[i], joints[i + 1]];
    const faultsOf = faultMeter(centre, from, to, leastRadiusM);
    const ends = [from.x, from.y, from.heading, to.x, to.y, to.heading];
    const faults = faultsOf(ends);
    const slopes = ends.map((value, k) =>
      faultsOf(ends.with(k, value + NUDGE)).map((fault, j) => (fault - faults[j]) / NUDGE),
    );
    const first = PER_JOINT * (i - 1);
    for (let k = Math.max(0, -first); k < PER_ARC && first + k < size; k++) {
      downhill[first + k] -= dot(slopes[k], faults);
      for (let j = k; j < PER_ARC; j++) rows[first + k][j - k] += dot(slopes[k], slopes[j]);
    }
  }
  const moves = solveBanded(rows, downhill);
  return joints.map((joint, i) => {
    if (i === 0 || i === joints.length - 1) return joint;
    const [dx, dy, turnRad] = moves.subarray(PER_JOINT * (i - 1));
    const moved = { ...joint, x: joint.x + dx, y: joint.y + dy, heading: joint.heading + turnRad };
    // Going less than half-way to a neighbour keeps the joints in order.
    const [leastM, mostM] = [i - 1, i + 1].map((other) => lerp(joint.distanceM, joints[other].distanceM, 0.4));
    return { ...moved, distanceM: clamp(nearestDistance(centre, moved), leastM, mostM) };
  });
}

/** Gives all that is wrong with one arc, as weighted numbers that should be zero, for any poses of its ends. */
function faultMeter(centre: Curve, from: Joint, to: Joint, leastRadiusM: number): (ends: number[]) => number[] {
  const points: Vector[] = Array.from({ length: POINTS_PER_ARC }, (_, i) =>
    poseAt(centre, lerp(from.distanceM, to.distanceM, (i + 0.5) / POINTS_PER_ARC)),
  );
  const firstChordM = magnitude(to.x - from.x, to.y - from.y);
  return ([fromX, fromY, fromHeading, toX, toY, toHeading]) => {
    const [dx, dy] = [toX - fromX, toY - fromY];
    const chordM = magnitude(dx, dy);
    const halfTurn = (toHeading - fromHeading) / 2;
    const curvature = (2 * Math.sin(halfTurn)) / chordM;
    const across = Math.cos(halfTurn) / chordM;
    const kinkWeight = WEIGHT.kink * Math.max(1, firstChordM);
    // Near a circle, this is the distance from it, and it holds for a straight line too.
    const faults = points.map(
      ({ x, y }) =>
        across * (dx * (y - fromY) - dy * (x - fromX)) -
        (curvature / 2) * ((x - fromX) * (x - toX) + (y - fromY) * (y - toY)),
    );
    faults.push(
      kinkWeight * wrapAngle(fromHeading + halfTurn - Math.atan2(dy, dx)),
      (from.startsStraight ? kinkWeight : WEIGHT.bend) * halfTurn,
      WEIGHT.stretch * (chordM / firstChordM - 1),
      WEIGHT.tightness * Math.max(0, Math.abs(curvature) * leastRadiusM - 1),
    );
    return faults;
  };
}

function nearestDistance(centre: Curve, { x, y, distanceM }: Joint): number {
  const ours = poseAt(centre, distanceM);
  return distanceM + (x - ours.x) * Math.cos(ours.heading) + (y - ours.y) * Math.sin(ours.heading);
}

function dot(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}
