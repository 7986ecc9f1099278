import { between, type Random } from '../../geometry/random.ts';
import type { Vector } from '../../geometry/vector.ts';
import { gridPoint } from '../terrain/grid.ts';
import type { Terrain } from '../terrain/terrain.ts';

/** What a driver can see of the ground beyond the barrier. */
const IN_SIGHT_M = 80;
/** The ground in sight is this much more crowded than the rest. */
const NEAR_CROWDING = 1.6;
/** A larger zone gets no more props than one of this size, which bounds their number on any map. */
const MOST_NEAR_KM2 = 4;
const MOST_FAR_KM2 = 1.6;

/** Part of the map, to draw random places from. */
export interface Zone {
  /** The area to multiply a density by. */
  areaKm2: number;
  pick(random: Random): Vector;
}

/** The ground outside the barriers, as the part in sight of the road and the rest. */
export function openGround(terrain: Terrain): Zone[] {
  const { roadDistanceM } = terrain;
  const near = new Int32Array(roadDistanceM.length);
  const far = new Int32Array(roadDistanceM.length);
  let nearCount = 0;
  let farCount = 0;
  for (let i = 0; i < roadDistanceM.length; i++) {
    if (roadDistanceM[i] >= IN_SIGHT_M) far[farCount++] = i;
    else if (roadDistanceM[i] > 0) near[nearCount++] = i;
  }
  const zone = (points: Int32Array, crowding: number, mostKm2: number): Zone => ({
    areaKm2: Math.min(mostKm2, (crowding * points.length * terrain.cellM ** 2) / 1e6),
    pick(random) {
      const { x, y } = gridPoint(terrain, points[Math.floor(random() * points.length)]);
      const reachM = terrain.cellM / 2;
      return { x: x + between(random, -reachM, reachM), y: y + between(random, -reachM, reachM) };
    },
  });
  return [
    zone(near.subarray(0, nearCount), NEAR_CROWDING, MOST_NEAR_KM2),
    zone(far.subarray(0, farCount), 1, MOST_FAR_KM2),
  ];
}
