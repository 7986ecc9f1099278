import { randomStream } from '../../geometry/random.ts';
import type { Site } from '../props/site.ts';
import { buildCity } from './build-city.ts';
import type { City } from './city.ts';
import { layStreets } from './streets/lay-streets.ts';
import { indexStreets } from './streets/street-index.ts';
import type { Town } from './town.ts';

/** Streets come before the grandstands, and the grandstands before the buildings. */
export function foundCity(town: Town, site: Site, seed: string, placeTrackside: () => void): City {
  const streets = layStreets(town, randomStream(seed, 'city-streets'));
  const findStreet = indexStreets(streets);
  site.reserve((x, y, radiusM) => findStreet({ x, y }, radiusM) !== undefined);
  placeTrackside();
  return buildCity(town, streets, findStreet, site, seed);
}
