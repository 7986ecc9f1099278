import { distance } from '../../../../shared/src/geometry/vector.ts';
import type { Track } from '../../../../shared/src/track/track.ts';
import { betweenBarriers, PROMENADE_M, roadways } from '../../../../shared/src/world/city/blocks.ts';
import type { Building, City, Region } from '../../../../shared/src/world/city/city.ts';
import { offset, subtract, toRegions } from '../../../../shared/src/world/city/regions.ts';
import { barrierClearance, type Clearance } from '../../../../shared/src/world/clearance.ts';
import { edgesOf, middleOf, partWay } from '../../../../shared/src/world/polygons.ts';
import { sampleGrid } from '../../../../shared/src/world/terrain/grid.ts';
import type { Terrain } from '../../../../shared/src/world/world.ts';
import { OVERHANG_M, sweepOf } from './perspective.ts';

export { foundCity } from '../../../../shared/src/world/city/found-city.ts';

const SURVEY_STEP_M = 2;

/** A city, and what drawing it needs that is too slow to work out on the page's own thread. */
export interface TownPlan {
  city: City;
  /** These three cover the town, but for its gardens and the circuit. */
  streets: Region[];
  promenades: Region[];
  paving: Region[];
  /** How far each building's top may be drawn from its foot and still be outside the barriers. */
  leewayM: number[];
}

export function planTown(track: Track, terrain: Terrain, city: City): TownPlan {
  const circuit = betweenBarriers(track);
  const walk = offset(circuit, PROMENADE_M);
  const roads = roadways(city);
  const gardens = city.lots.filter(({ use }) => use === 'garden').map(({ outline }) => outline);
  const clearance = barrierClearance(track);
  return {
    city,
    streets: toRegions(subtract(roads, circuit)),
    promenades: toRegions(subtract(subtract(walk, circuit), roads)),
    paving: toRegions(subtract(city.limits.flat(), [...walk, ...roads, ...gardens])),
    leewayM: city.buildings.map((building) => leewayOf(building, terrain, clearance)),
  };
}

function leewayOf(building: Building, terrain: Terrain, clearance: Clearance): number {
  const { footprint } = building;
  const marginM = OVERHANG_M + SURVEY_STEP_M / 2;
  const enoughM = sweepOf(building) + marginM;
  const middle = middleOf(footprint);
  const radiusM = Math.max(...footprint.map((corner) => distance(corner, middle)));
  const roughM = sampleGrid(terrain, terrain.roadDistanceM, middle.x, middle.y) - radiusM - 2 * terrain.cellM;
  let clearM = enoughM;
  for (const { from, to } of roughM > enoughM ? [] : edgesOf(footprint)) {
    const steps = Math.ceil(distance(from, to) / SURVEY_STEP_M);
    for (let step = 0; step < steps; step++) {
      const { x, y } = partWay(from, to, step / steps);
      clearM = clearance(x, y, clearM);
    }
  }
  return Math.max(0, clearM - marginM);
}
