import { convexInset, edgesOf, middleOf, partWay, rectangle } from '../../../../shared/src/geometry/polygons.ts';
import { distance } from '../../../../shared/src/geometry/vector.ts';
import type { Track } from '../../../../shared/src/track/track.ts';
import { betweenBarriers, promenadeWidth, roadways } from '../../../../shared/src/world/city/blocks.ts';
import type { Building, City, Region } from '../../../../shared/src/world/city/city.ts';
import { merge, offset, subtract, toRegions } from '../../../../shared/src/world/city/regions.ts';
import { barrierClearance, type Clearance } from '../../../../shared/src/world/clearance.ts';
import { sampleGrid } from '../../../../shared/src/world/terrain/grid.ts';
import type { Terrain } from '../../../../shared/src/world/terrain/terrain.ts';
import { OVERHANG_M, sweepOf } from './perspective.ts';

export { foundCity } from '../../../../shared/src/world/city/found-city.ts';

const SURVEY_STEP_M = 2;
/** Ground that is not painted lies at least this far under what hides it. */
const OVERLAP_M = 0.8;

/** A city, and what drawing it needs that is too slow to work out on the page's own thread. */
export interface TownPlan {
  city: City;
  /** These three cover the town, but for its buildings, its gardens and the track. */
  streets: Region[];
  promenades: Region[];
  paving: Region[];
  /** Where the land shows: the track's verges, gardens, and all round the town. */
  unpaved: Region[];
  /** How far each building's top may be drawn from its foot and still be outside the barriers. */
  leewayM: number[];
}

export function planTown(track: Track, terrain: Terrain, city: City): TownPlan {
  const trackArea = betweenBarriers(track);
  const walk = offset(trackArea, promenadeWidth(track));
  const roads = roadways(city);
  const gardens = city.lots.filter(({ use }) => use === 'garden').map(({ outline }) => outline);
  const floors = city.buildings.map(({ footprint }) => convexInset(footprint, OVERLAP_M));
  const { minX, minY, maxX, maxY } = terrain;
  const everywhere = rectangle({ x: (minX + maxX) / 2, y: (minY + maxY) / 2, heading: 0 }, maxX - minX, maxY - minY);
  const clearance = barrierClearance(track);
  return {
    city,
    streets: toRegions(subtract(roads, trackArea)),
    promenades: toRegions(subtract(subtract(walk, trackArea), roads)),
    paving: toRegions(subtract(city.limits.flat(), [...walk, ...roads, ...gardens, ...floors])),
    unpaved: toRegions(
      offset(merge([...trackArea, ...gardens, ...subtract([everywhere], city.limits.flat())]), OVERLAP_M),
    ),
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
