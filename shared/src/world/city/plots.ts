import { areaD } from 'clipper2-ts';
import { convexInset, edgesOf, middleOf, type Polygon } from '../../geometry/polygons.ts';
import { distance, type Vector } from '../../geometry/vector.ts';
import type { Frontage } from './frontage.ts';

/** The part of a lot that can be built on. */
export interface Plot extends Vector {
  footprint: Polygon;
  areaM2: number;
  /** The footprint's edge that faces the street. */
  front: number;
  /** The point on the street in front, unless it faces only the track. */
  stop: Vector | undefined;
  isOnMainStreet: boolean;
}

const SETBACK_M = 1;
const LEAST_FOOTPRINT_M2 = 45;
const LEAST_DEPTH_M = 5;
const LEAST_FRONT_M = 4;
const LEAST_EDGE_M = 1.5;

/** Undefined for a lot that is too small or thin to build on, or has no way to a street. */
export function findPlot(lot: Polygon, frontage: Frontage): Plot | undefined {
  // Dropping a corner of a convex polygon only shrinks it.
  const footprint = convexInset(lot, SETBACK_M).filter(
    (corner, i, corners) => distance(corner, corners[(i + 1) % corners.length]) >= LEAST_EDGE_M,
  );
  const areaM2 = areaD(footprint);
  if (areaM2 < LEAST_FOOTPRINT_M2 || convexInset(footprint, LEAST_DEPTH_M / 2).length < 3) return undefined;

  let best: Plot | undefined;
  let bestScore = 0;
  for (const [front, { from, to }] of edgesOf(footprint).entries()) {
    const lengthM = distance(from, to);
    if (lengthM < LEAST_FRONT_M) continue;
    const faced = frontage({ from, to });
    if (!faced) continue;
    const near = faced === 'track' ? undefined : faced;
    const isOnMainStreet = near?.street.isMain ?? false;
    // A main street before a side street, and that before the track.
    const score = lengthM * (isOnMainStreet ? 100 : near ? 10 : 1);
    if (score <= bestScore) continue;
    const { x, y } = middleOf(footprint);
    best = { x, y, footprint, areaM2, front, stop: near?.foot, isOnMainStreet };
    bestScore = score;
  }
  return best;
}
