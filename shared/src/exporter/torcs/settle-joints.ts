import type { Curve } from '../../geometry/arc-length.ts';
import { fromPose } from '../../geometry/polygons.ts';
import { clamp, lerp, wrapAngle } from '../../geometry/scalar.ts';
import { distance, magnitude, type Pose, type Vector } from '../../geometry/vector.ts';
import { poseAt } from '../../track/locate.ts';
import type { Joint } from './joints.ts';
import { solveBanded } from './solve-banded.ts';

/** Each joint can move ahead, move left and turn, and each arc rests on two joints. */
const PER_JOINT = 3;
const PER_ARC = 2 * PER_JOINT;
const POINTS_PER_ARC = 12;
const NUDGE = 1e-6;
/** Against a metre between a point and its arc. `bend` keeps a short arc from turning more than it needs to. */
const WEIGHT = { tightness: 10, bend: 1, move: 0.02, held: 1e5 };

interface Stage {
  kinkWeight: number;
  canSlide: boolean;
}

/**
 * Joints first slide along the lap to where the curvature changes, while kinks are still cheap. Then they are held,
 * which leaves a problem so nearly linear that the kinks vanish in a few steps.
 */
const STAGES: readonly Stage[] = [
  ...[2, 5, 10, 20].map((kinkWeight) => ({ kinkWeight, canSlide: true })),
  ...[1000, 1000, 1000].map((kinkWeight) => ({ kinkWeight, canSlide: false })),
];
/** A step is trusted no further than this. The slide is a share of the shorter arc at the joint. */
const MOST_MOVE = { slideShare: 0.15, leftM: 0.5, turnRad: 0.3 };

/**
 * Moves the joints, but for the start line, until one arc runs smoothly from each to the next, as near to our centre
 * line as it can and, if it can, no tighter than `leastRadiusM`. This is Gauss-Newton least squares.
 */
export function settleJoints(centre: Curve, joints: readonly Joint[], leastRadiusM = 0): Joint[] {
  return STAGES.reduce((sofar, stage) => step(centre, sofar, leastRadiusM, stage), [...joints]);
}

function step(centre: Curve, joints: readonly Joint[], leastRadiusM: number, { kinkWeight, canSlide }: Stage): Joint[] {
  const free = joints.slice(1, -1);
  const roomsM = free.map(({ distanceM }, i) =>
    Math.min(distanceM - joints[i].distanceM, joints[i + 2].distanceM - distanceM),
  );
  const rows = roomsM
    .flatMap((roomM) => [canSlide ? WEIGHT.move + 1 / roomM : WEIGHT.held, WEIGHT.move, WEIGHT.move])
    .map((weight) => new Float64Array(PER_ARC).fill(weight * weight, 0, 1));
  const downhill = new Float64Array(rows.length);
  for (let i = 0; i + 1 < joints.length; i++) {
    const [from, to] = [joints[i], joints[i + 1]];
    const faultsOf = faultMeter(centre, from, to, leastRadiusM, kinkWeight);
    const faults = faultsOf(from, to);
    const slopes = [
      ...nudges(from).map((nudged) => faultsOf(nudged, to)),
      ...nudges(to).map((nudged) => faultsOf(from, nudged)),
    ].map((changed) => changed.map((fault, j) => (fault - faults[j]) / NUDGE));
    const first = PER_JOINT * (i - 1);
    for (let k = Math.max(0, -first); k < PER_ARC && first + k < rows.length; k++) {
      downhill[first + k] -= dot(slopes[k], faults);
      for (let j = k; j < PER_ARC; j++) rows[first + k][j - k] += dot(slopes[k], slopes[j]);
    }
  }
  const moves = solveBanded(rows, downhill);
  const settled = free.map((joint, i): Joint => {
    const [aheadM, leftM, turnRad] = moves.subarray(PER_JOINT * i);
    const mostSlideM = MOST_MOVE.slideShare * roomsM[i];
    const excess = Math.max(
      1,
      Math.abs(aheadM) / mostSlideM,
      Math.abs(leftM) / MOST_MOVE.leftM,
      Math.abs(turnRad) / MOST_MOVE.turnRad,
    );
    const pose = moved(joint, aheadM / excess, leftM / excess, turnRad / excess);
    const slidM = clamp(pastCentre(centre, joint.distanceM, pose), -mostSlideM, mostSlideM);
    return { ...joint, ...pose, distanceM: joint.distanceM + slidM };
  });
  return [joints[0], ...settled, joints[joints.length - 1]];
}

function moved(pose: Pose, aheadM: number, leftM: number, turnRad: number): Pose {
  const { x, y } = fromPose(pose, aheadM, leftM);
  return { x, y, heading: pose.heading + turnRad };
}

function nudges(pose: Pose): Pose[] {
  return [moved(pose, NUDGE, 0, 0), moved(pose, 0, NUDGE, 0), moved(pose, 0, 0, NUDGE)];
}

/** Gives all that is wrong with one arc, as weighted numbers that should be zero, for any poses of its ends. */
function faultMeter(
  centre: Curve,
  from: Joint,
  to: Joint,
  leastRadiusM: number,
  kinkWeight: number,
): (start: Pose, end: Pose) => number[] {
  const points: Vector[] = Array.from({ length: POINTS_PER_ARC }, (_, i) =>
    poseAt(centre, lerp(from.distanceM, to.distanceM, (i + 0.5) / POINTS_PER_ARC)),
  );
  const kinkCost = kinkWeight * Math.max(1, distance(from, to));
  const bendCost = WEIGHT.bend / Math.sqrt(1 + distance(from, to));
  return ({ x: fromX, y: fromY, heading: fromHeading }, { x: toX, y: toY, heading: toHeading }) => {
    const [dx, dy] = [toX - fromX, toY - fromY];
    const chordM = magnitude(dx, dy);
    const halfTurn = (toHeading - fromHeading) / 2;
    const curvature = (2 * Math.sin(halfTurn)) / chordM;
    const across = Math.cos(halfTurn) / chordM;
    // Near a circle, this is the distance from it, and it holds for a straight line too.
    const faults = points.map(
      ({ x, y }) =>
        across * (dx * (y - fromY) - dy * (x - fromX)) -
        (curvature / 2) * ((x - fromX) * (x - toX) + (y - fromY) * (y - toY)),
    );
    faults.push(
      kinkCost * wrapAngle(fromHeading + halfTurn - Math.atan2(dy, dx)),
      (from.startsStraight ? kinkCost : bendCost) * halfTurn,
      WEIGHT.tightness * Math.max(0, Math.abs(curvature) * leastRadiusM - 1),
    );
    return faults;
  };
}

/** How far a point is ahead of a place on our centre line. */
function pastCentre(centre: Curve, distanceM: number, { x, y }: Vector): number {
  const ours = poseAt(centre, distanceM);
  return (x - ours.x) * Math.cos(ours.heading) + (y - ours.y) * Math.sin(ours.heading);
}

function dot(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}
