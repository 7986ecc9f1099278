import { between, type Random } from '../../../geometry/random.ts';
import { radialPoints } from '../../radial.ts';
import { randomRadius } from '../moves.ts';
import { lapLength, roundOff, type Skeleton } from '../skeleton.ts';
import type { Goals } from './goals.ts';

const RING_STABILITY = 0.3;
/** A figure of eight starts rounder, so that its two loops are clear of each other. */
const TWISTED_STABILITY = 2;
const TWISTED_POINTS = 10;

export function ringStart(random: Random, goals: Goals): Skeleton {
  const ring = radialPoints(random, Math.round(goals.corners) + 2, RING_STABILITY);
  return fitted(
    ring.map(({ x, y }) => ({ x, y, radiusM: randomRadius(random, goals) })),
    goals,
  );
}

/** A ring with one end turned over, which makes a figure of eight. */
export function twistedStart(random: Random, goals: Goals): Skeleton {
  const ring = radialPoints(random, TWISTED_POINTS, TWISTED_STABILITY);
  const waist = between(random, 0, 0.4);
  const twisted = ring.map(({ x, y }) => ({ x: 2 * x, y: x > waist ? -0.6 * y : 0.8 * y, radiusM: goals.tightestM }));
  return fitted(twisted, goals);
}

function fitted(skeleton: Skeleton, { lengthM }: Goals): Skeleton {
  const scale = lengthM / lapLength(roundOff(skeleton.map((vertex) => ({ ...vertex, radiusM: 0 }))));
  return skeleton.map(({ x, y, radiusM }) => ({ x: x * scale, y: y * scale, radiusM }));
}
