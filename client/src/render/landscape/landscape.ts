import type { Track } from '../../../../shared/src/track/track.ts';
import { buildWorld } from '../../../../shared/src/world/build-world.ts';
import type { Opening } from '../../../../shared/src/world/opening.ts';
import { flightRoute, type FlightKey } from '../../../../shared/src/world/paddock/flight.ts';
import type { Paddock } from '../../../../shared/src/world/paddock/paddock.ts';
import type { Prop } from '../../../../shared/src/world/props/prop.ts';
import type { Terrain } from '../../../../shared/src/world/terrain/terrain.ts';
import type { Theme } from '../../../../shared/src/world/theme.ts';
import { hasCity, openingsOf } from '../../../../shared/src/world/world.ts';
import { sunOf } from '../light/sun.ts';
import { createPlantSheet, type PlantSheet } from '../plants/plant-sheet.ts';
import type { NoiseMaps } from '../terrain/noise-maps.ts';
import { createTerrainMaps, type TerrainMaps } from '../terrain/terrain-maps.ts';
import type { TownPlan } from '../town/town-plan.ts';

export interface LandscapeRequest {
  track: Track;
  theme: Theme;
  seed: string;
}

/** The world, and every map that is too slow to make on the page's own thread. */
export interface Landscape {
  terrain: Terrain;
  /** From north to south, which is from far to near. */
  props: Prop[];
  paddock: Paddock;
  town: TownPlan | undefined;
  openings: Opening[];
  flight: FlightKey[];
  terrainMaps: TerrainMaps;
  noise: NoiseMaps;
  plants: PlantSheet;
}

export async function createLandscape({ track, theme, seed }: LandscapeRequest, noise: NoiseMaps): Promise<Landscape> {
  const planner = hasCity(theme, track) ? await import('../town/town-plan.ts') : undefined;
  const world = buildWorld(track, theme, seed, planner?.foundCity);
  const sun = sunOf(theme.light);
  return {
    terrain: world.terrain,
    props: world.props.toSorted((a, b) => b.y - a.y),
    paddock: world.paddock,
    town: world.city ? planner?.planTown(track, world.terrain, world.city) : undefined,
    openings: openingsOf(world),
    flight: flightRoute(track, world.paddock),
    terrainMaps: createTerrainMaps(world, sun),
    noise,
    plants: createPlantSheet(new Set(world.props.map(({ kind }) => kind)), sun, theme.terrain.cover === 'snow'),
  };
}
