import type { Curve } from '../../geometry/arc-length.ts';
import { clamp } from '../../geometry/scalar.ts';
import { radiusOf, type Arc } from './arc.ts';
import { firstJoints } from './first-joints.ts';
import { arcBetween, arcsBetween, jointBetween, worstMiss, type Joint } from './joints.ts';
import { settleJoints } from './settle-joints.ts';
import { tightenWideArcs } from './tighten-wide-arcs.ts';

/** The promise is 0.5 m. Arcs are added until they are this near, */
const USUAL_MISS_M = 0.25;
/** and may then go this far to become straights, or to open a corner that is too tight for the road. */
const MOST_MISS_M = 0.32;
/** The promise is 0.5%. A jittery survey is longer than a smooth line near it, and must be followed more closely. */
const MOST_LENGTH_ERROR = 0.003;
const MOST_ROUNDS = 16;
const SHORTEST_SPLIT_M = 0.5;
/** An arc that bows less than this, or is wider than this, would be better as a straight. */
const FLAT = { bowM: 0.04, radiusM: 20_000, leastLengthM: 15 };
/** Where a corner cannot be opened fully, these shares of the radius are tried. */
const RADIUS_SHARES = [1, 0.85, 0.7, 0.5];

/** Few straights and arcs that follow a centre line, with no kink, from its exact pose at the start line. */
export function fitArcs(centre: Curve, wantedRadiusM: number): Arc[] {
  const joints = openCorners(centre, straighten(centre, closeFit(centre)), wantedRadiusM);
  return tightenWideArcs(arcsBetween(joints));
}

function closeFit(centre: Curve): Joint[] {
  let joints = settleJoints(centre, firstJoints(centre));
  for (let round = 0, allowedM = USUAL_MISS_M; round < MOST_ROUNDS; round++) {
    const split = splitMisses(centre, joints, allowedM);
    if (split.length > joints.length) joints = settleJoints(centre, split);
    else if (isRightLength(centre, joints)) break;
    else allowedM *= 0.6;
  }
  return joints;
}

function splitMisses(centre: Curve, joints: readonly Joint[], allowedM: number): Joint[] {
  return joints.flatMap((from, i) => {
    const to = joints.at(i + 1);
    if (!to || to.distanceM - from.distanceM < SHORTEST_SPLIT_M) return from;
    const { missM, share } = worstMiss(centre, from, to);
    if (missM <= allowedM) return from;
    const added = jointBetween(centre, from, to, clamp(share, 0.3, 0.7));
    // The longer part of a straight stays one.
    return share < 0.5
      ? [
          { ...from, startsStraight: false },
          { ...added, startsStraight: from.startsStraight },
        ]
      : [from, added];
  });
}

/** Makes flat arcs straight and joins straights that meet, sparing any near which that takes the line too far. */
function straighten(centre: Curve, joints: Joint[]): Joint[] {
  let flats = arcsBetween(joints).filter(isFlat);
  while (flats.length > 0) {
    const starts = new Set(flats.map(({ fromM }) => fromM));
    const marked = joints.map((joint) => (starts.has(joint.distanceM) ? { ...joint, startsStraight: true } : joint));
    const joined = marked.filter((joint, i) => i === 0 || !(joint.startsStraight && marked[i - 1].startsStraight));
    const settled = settleJoints(centre, joined);
    const misses = missedArcs(centre, settled);
    if (misses.length === 0) return isRightLength(centre, settled) ? settled : joints;
    const blamed = misses.map((miss) => flats.reduce((a, b) => (gapM(a, miss) <= gapM(b, miss) ? a : b)));
    flats = flats.filter((flat) => !blamed.includes(flat));
  }
  return joints;
}

function openCorners(centre: Curve, joints: Joint[], wantedRadiusM: number): Joint[] {
  const arcs = arcsBetween(joints);
  for (const share of RADIUS_SHARES) {
    if (arcs.every((arc) => radiusOf(arc) >= share * wantedRadiusM)) break;
    const opened = settleJoints(centre, joints, share * wantedRadiusM);
    if (missedArcs(centre, opened).length === 0 && isRightLength(centre, opened)) return opened;
  }
  return joints;
}

function isFlat(arc: Arc): boolean {
  const bowM = (arc.lengthM * Math.abs(arc.turnRad)) / 8;
  return arc.turnRad !== 0 && (radiusOf(arc) > FLAT.radiusM || (bowM < FLAT.bowM && arc.lengthM > FLAT.leastLengthM));
}

function gapM(a: Arc, b: Arc): number {
  return Math.max(a.fromM - b.toM, b.fromM - a.toM);
}

function missedArcs(centre: Curve, joints: readonly Joint[]): Arc[] {
  return joints
    .slice(1)
    .flatMap((to, i) => (worstMiss(centre, joints[i], to).missM > MOST_MISS_M ? arcBetween(joints[i], to) : []));
}

function isRightLength(centre: Curve, joints: readonly Joint[]): boolean {
  const lengthM = arcsBetween(joints).reduce((sum, arc) => sum + arc.lengthM, 0);
  return Math.abs(lengthM / centre.lengthM - 1) <= MOST_LENGTH_ERROR;
}
