import { simplifyPathD } from 'clipper2-ts';
import { outlineOf, poseAlong, rectangle, type Polygon } from '../../geometry/polygons.ts';
import { distance, type Vector } from '../../geometry/vector.ts';
import { poseAt } from '../../track/locate.ts';
import { roadsideOf, SIDES } from '../../track/sides.ts';
import type { Track } from '../../track/track.ts';
import { poseBeside, spacedRound } from '../barrier-line.ts';
import { streetWidth, type Region, type StreetGraph } from './city.ts';
import { alongLoop, merge, offset, subtract, toRegions } from './regions.ts';
import { OUTSKIRTS_M, type Town } from './town.ts';

/** The walk between the barrier and the blocks, where spectators, lamps and billboards stand. */
const PROMENADE_M = 7.5;
/** Where the lap is one of the streets, there is only its wall before the pavement. */
const WALL_M = 0.9;
const PADDOCK_MARGIN_M = 2;
/** The end of an escape road is a few metres of the lap. */
const BARRIER_POINTS_PER_KM = { smooth: 250, sharp: 1000 };
const BARRIER_TOLERANCE_M = 0.6;
const LIMIT_POINTS_PER_KM = 40;
const LIMIT_TOLERANCE_M = 5;

export function promenadeWidth({ style }: Track): number {
  return style.trackside.isInTown ? WALL_M : PROMENADE_M;
}

export function townLimits({ track, reachM, paddock: { grounds } }: Town): Region[] {
  const loop = spacedRound(track, LIMIT_POINTS_PER_KM, () => 0).map((distanceM) => poseAt(track, distanceM));
  const roundPaddock = rectangle(grounds, grounds.lengthM + OUTSKIRTS_M, grounds.widthM + OUTSKIRTS_M);
  const rings = merge([...alongLoop(loop, reachM + OUTSKIRTS_M), roundPaddock]);
  return toRegions(rings.map((ring) => simplifyPathD(ring, LIMIT_TOLERANCE_M)).filter((ring) => ring.length >= 3));
}

/**
 * The faces of the street graph, drawn back to the kerb. Cutting the roads out of the town finds them with no special
 * case for dead ends, for a tree, or for a face that the track runs through.
 */
export function findBlocks({ track, paddock }: Town, graph: StreetGraph, limits: Region[]): Region[] {
  const { grounds, access } = paddock;
  const aroundPaddock = offset([outlineOf(grounds), access], PADDOCK_MARGIN_M);
  return toRegions(
    subtract(limits.flat(), [
      ...roadways(graph),
      ...offset(betweenBarriers(track), promenadeWidth(track)),
      ...aroundPaddock,
    ]),
  );
}

export function roadways({ nodes, streets }: StreetGraph): Polygon[] {
  return streets.map((street) => roadway(nodes[street.from], nodes[street.to], streetWidth(street)));
}

/** A street with each end drawn out to a blunt point, which fills the outside of a bend. */
function roadway(from: Vector, to: Vector, widthM: number): Polygon {
  const pose = poseAlong({ from, to }, 0.5);
  const body = rectangle(pose, distance(from, to), widthM);
  const nose = rectangle(pose, distance(from, to) + widthM, widthM * 0.55);
  return [body[0], body[1], nose[1], nose[2], body[2], body[3], nose[3], nose[0]];
}

export function betweenBarriers(track: Track): Polygon[] {
  const [left, right] = SIDES.map((side) => {
    const barrier = spacedRound(
      track,
      BARRIER_POINTS_PER_KM[roadsideOf(track, side).escapeRoads.length > 0 ? 'sharp' : 'smooth'],
      () => 0,
    ).map((distanceM) => poseBeside(track, { distanceM, side }, 0));
    return simplifyPathD(barrier, BARRIER_TOLERANCE_M);
  });
  return merge([right, left.toReversed()]);
}
