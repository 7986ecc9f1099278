import type { Track } from '../../../../shared/src/track/track.ts';
import { generateWorld } from '../../../../shared/src/world/generate-world.ts';
import { flightRoute, type FlightKey } from '../../../../shared/src/world/paddock/flight.ts';
import type { Theme } from '../../../../shared/src/world/theme.ts';
import type { Prop, Terrain } from '../../../../shared/src/world/world.ts';
import { createNoiseMaps, type NoiseMaps } from '../ground/noise-maps.ts';
import { createTerrainMaps, type TerrainMaps } from '../ground/terrain-maps.ts';
import { sunOf } from '../light/sun.ts';
import { createPlantSheet, type PlantSheet } from '../scenery/plants/plant-sheet.ts';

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
  flight: FlightKey[];
  terrainMaps: TerrainMaps;
  noise: NoiseMaps;
  plants: PlantSheet;
}

let noise: NoiseMaps | undefined;

export function createLandscape({ track, theme, seed }: LandscapeRequest): Landscape {
  const world = generateWorld(track, theme, seed);
  const sun = sunOf(theme.light);
  noise ??= createNoiseMaps();
  return {
    terrain: world.terrain,
    props: world.props.toSorted((a, b) => b.y - a.y),
    flight: flightRoute(track, world.paddock),
    terrainMaps: createTerrainMaps(world, sun),
    noise,
    plants: createPlantSheet(new Set(world.props.map(({ kind }) => kind)), sun, theme.terrain.cover === 'snow'),
  };
}
