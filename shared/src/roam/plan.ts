import type { Polygon, Segment } from '../geometry/polygons.ts';
import type { Pose, Vector } from '../geometry/vector.ts';
import type { StreetGraph } from '../world/city/city.ts';
import type { Opening } from '../world/opening.ts';

/** A polygon as x, y, x, y… in whole centimetres, each from the corner before, which is small on the wire. */
export type PackedOutline = number[];

/** A gap in the barrier, and the paved way to it across the verge. */
export interface Gate extends Pick<Opening, 'side' | 'fromM' | 'toM'> {
  way: Segment;
  widthM: number;
}

/** Somewhere that a hunt can send a player. */
export interface Sight extends Vector {
  name: string;
  /** A car this near has found it. */
  reachM: number;
}

/**
 * What free roam needs of a world. The server sends it, since another JavaScript engine's sines may differ in the last
 * bit, and a world generated again from them could differ by a wall.
 */
export interface RoamPlan {
  /** Convex: barriers, walls, furniture, buildings and props. */
  solids: PackedOutline[];
  /** Off the track, all else is paved. */
  lawns: PackedOutline[];
  /** Its rooms and lanes, for maps. */
  paddock: PackedOutline[];
  /** The paddock's is last. */
  gates: Gate[];
  /** The streets, if they can be reached, and then paths through the paddock, from the last junction's node on. */
  ways: Omit<StreetGraph, 'pattern'>;
  /** One for each car, facing the way out of the paddock. */
  starts: Pose[];
  sights: Sight[];
}

const CM_PER_M = 100;

export function packOutline(outline: Polygon): PackedOutline {
  const places = outline.flatMap(({ x, y }) => [Math.round(x * CM_PER_M), Math.round(y * CM_PER_M)]);
  // Adding zero turns -0 into 0.
  return places.map((cm, i) => cm - (places[i - 2] ?? 0) + 0);
}

export function unpackOutline(packed: PackedOutline): Polygon {
  let [x, y] = [0, 0];
  return Array.from({ length: packed.length / 2 }, (_, i) => ({
    x: (x += packed[2 * i]) / CM_PER_M,
    y: (y += packed[2 * i + 1]) / CM_PER_M,
  }));
}
