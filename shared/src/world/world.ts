import type { Bounds } from '../geometry/vector.ts';
import type { City } from './city/city.ts';
import type { Opening } from './opening.ts';
import type { Paddock } from './paddock/paddock.ts';
import type { Prop } from './props/prop.ts';

/**
 * The ground as a grid of points `cellM` apart, row by row from the south-west: the point in column i of row j has the
 * index `j * columns + i` and stands at `(minX + i * cellM, minY + j * cellM)`. Between points, heights are bilinear.
 */
export interface Terrain extends Bounds {
  columns: number;
  rows: number;
  /** 4 m on a short lap, and coarser on a long one, so that the grid's size is bounded. */
  cellM: number;
  heightM: Float32Array;
  /** How far each point is outside the barriers; zero between them. */
  roadDistanceM: Float32Array;
  lowestM: number;
  highestM: number;
  /** Ground below this level is under the theme's liquid, which never reaches the barriers. Null on a dry map. */
  liquidLevelM: number | null;
}

/** The scenery round a track. It is plain data, so it can be posted from a worker. */
export interface World {
  terrain: Terrain;
  /** The ground's height under each of the track's samples. At a bridge both passes have that of the lower road. */
  roadHeightM: Float32Array;
  /** In rising order of height, which is the order to draw them in. */
  props: Prop[];
  paddock: Paddock;
  /** Only in a theme whose landform is `city`. */
  city: City | null;
}

export function openingsOf({ paddock, city }: Pick<World, 'paddock' | 'city'>): Opening[] {
  return [paddock.gate, ...(city?.junctions.flatMap((junction) => junction.openings) ?? [])];
}
