import { boundsOf, distanceToConvex, type Polygon } from '../../geometry/polygons.ts';
import { boxRound, SpatialHash } from '../../geometry/spatial-hash.ts';
import { magnitude, type Pose } from '../../geometry/vector.ts';
import type { Clearance } from '../clearance.ts';
import { sampleGrid } from '../terrain/grid.ts';
import { heightAt, slopeAt, type Terrain } from '../terrain/terrain.ts';
import type { Prop } from './prop.ts';
import { isNatural, type Body } from './sizes.ts';

/** Room for the barrier itself, and the tyres stacked against it. */
export const BARRIER_GAP_M = 1;
const PROP_GAP_M = 0.05;
const LARGE_RADIUS_M = 3;
const STEEPEST_FOR_BUILT = 0.22;
const STEEPEST_FOR_LARGE = 0.4;
const STEEPEST_FOR_SMALL = 0.8;
const LEAST_ABOVE_LIQUID_M = 0.3;
const OCCUPANCY_CELL_M = 16;

/** Whether a circle touches ground that is already built on. */
export type Reserved = (x: number, y: number, radiusM: number) => boolean;

/** The ground that props are put on. Every prop goes through `place`, which alone knows the rules. */
export class Site {
  readonly props: Prop[] = [];
  readonly terrain: Terrain;
  readonly #clearance: Clearance;
  readonly #reservations: Reserved[] = [];
  readonly #occupied = new SpatialHash<Prop>(OCCUPANCY_CELL_M);

  constructor(terrain: Terrain, clearance: Clearance) {
    this.terrain = terrain;
    this.#clearance = clearance;
  }

  reserve(reserved: Reserved): void {
    this.#reservations.push(reserved);
  }

  isReserved(x: number, y: number, radiusM: number): boolean {
    // The latest is the widest, and refuses most.
    for (let i = this.#reservations.length - 1; i >= 0; i--) if (this.#reservations[i](x, y, radiusM)) return true;
    return false;
  }

  /** Whether no prop stands on any part of a convex polygon. */
  isEmpty(polygon: Polygon): boolean {
    return !this.#occupied.some(boundsOf(polygon), (prop) => distanceToConvex(polygon, prop) < prop.radiusM);
  }

  /** Puts the prop there if it fits, and says whether it did. */
  place(body: Body, { x, y, heading }: Pose): boolean {
    const { kind, radiusM, lengthM, widthM, heightM, variant, spansRoad, label } = body;
    if (!spansRoad && this.isReserved(x, y, radiusM)) return false;
    const box = boxRound(x, y, radiusM + PROP_GAP_M);
    if (this.#occupied.some(box, (other) => magnitude(other.x - x, other.y - y) < other.radiusM + radiusM + PROP_GAP_M))
      return false;
    if (!spansRoad && (!this.#isFirm(body, x, y) || this.#isOnTrack(x, y, radiusM))) return false;
    const prop: Prop = { kind, x, y, heading, radiusM, lengthM, widthM, heightM, variant, spansRoad };
    if (label !== undefined) prop.label = label;
    this.#occupied.add(prop, box);
    this.props.push(prop);
    return true;
  }

  #isFirm({ kind, radiusM }: Body, x: number, y: number): boolean {
    const { terrain } = this;
    if (
      x - radiusM < terrain.minX ||
      x + radiusM > terrain.maxX ||
      y - radiusM < terrain.minY ||
      y + radiusM > terrain.maxY
    )
      return false;
    const slope = slopeAt(terrain, x, y, radiusM);
    const steepest = !isNatural(kind)
      ? STEEPEST_FOR_BUILT
      : radiusM >= LARGE_RADIUS_M
        ? STEEPEST_FOR_LARGE
        : STEEPEST_FOR_SMALL;
    const footM = heightAt(terrain, x, y) - slope * radiusM;
    return slope <= steepest && footM >= (terrain.liquidLevelM ?? -Infinity) + LEAST_ABOVE_LIQUID_M;
  }

  #isOnTrack(x: number, y: number, radiusM: number): boolean {
    const { terrain } = this;
    const neededM = radiusM + BARRIER_GAP_M;
    // The distance map is good to a cell or two, and spares most props the exact search.
    if (sampleGrid(terrain, terrain.roadDistanceM, x, y) > neededM + 3 * terrain.cellM) return false;
    return this.#clearance(x, y, neededM) < neededM;
  }
}
