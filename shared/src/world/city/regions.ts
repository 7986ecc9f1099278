import { areaD, differenceD, EndType, FillRule, inflatePathsD, intersectD, JoinType, unionD } from 'clipper2-ts';
import { encloses, type Polygon } from '../../geometry/polygons.ts';
import type { Region } from './city.ts';

const DECIMALS = 2;
const MITRE_LIMIT = 2;
/** How far a rounded edge may be from the true arc. */
const ARC_TOLERANCE_M = 2;

export function merge(rings: Polygon[]): Polygon[] {
  return unionD(rings, [], FillRule.NonZero, DECIMALS);
}

export function subtract(rings: Polygon[], cutters: Polygon[]): Polygon[] {
  return differenceD(rings, cutters, FillRule.NonZero, DECIMALS);
}

export function overlap(rings: Polygon[], others: Polygon[]): Polygon[] {
  return intersectD(rings, others, FillRule.NonZero, DECIMALS);
}

/** A negative distance insets. */
export function offset(rings: Polygon[], byM: number): Polygon[] {
  return inflatePathsD(rings, byM, JoinType.Miter, EndType.Polygon, MITRE_LIMIT, DECIMALS);
}

/** Everything within `reachM` of a closed line. */
export function alongLoop(loop: Polygon, reachM: number): Polygon[] {
  return inflatePathsD([loop], reachM, JoinType.Round, EndType.Joined, MITRE_LIMIT, DECIMALS, ARC_TOLERANCE_M);
}

/** Sorts rings into regions, each hole with the smallest outer ring round it. */
export function toRegions(rings: Polygon[]): Region[] {
  const sized = rings
    .map((ring) => ({ ring: ring.map(({ x, y }) => ({ x, y })), areaM2: areaD(ring) }))
    .sort((a, b) => a.areaM2 - b.areaM2);
  const regions = sized.filter(({ areaM2 }) => areaM2 > 0).map(({ ring }) => [ring]);
  for (const { ring, areaM2 } of sized) {
    if (areaM2 < 0) regions.find(([outer]) => areaD(outer) > -areaM2 && encloses(outer, ring[0]))?.push(ring);
  }
  return regions;
}
