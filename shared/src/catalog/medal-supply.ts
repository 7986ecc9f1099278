import type { CarModel } from '../cars/car-model.ts';
import type { Medals } from '../protocol/records.ts';
import { DEFAULT_THEME } from '../track/track-data.ts';
import type { CatalogParts } from './parts.ts';
import type { StoredTrack } from './stored-track.ts';

const MOST_REMEMBERED = 1000;

/** Medal times, driven in a worker. They follow from the track and the car alone, so every process finds the same. */
export function medalSupply({ pool, themes }: CatalogParts): (stored: StoredTrack, car: CarModel) => Promise<Medals> {
  // In the order in which they were last asked for.
  const remembered = new Map<string, Promise<Medals>>();
  return ({ id: trackId, track }, car) => {
    const id = `${trackId}/${car.name}`;
    const medals =
      remembered.get(id) ?? pool.medals(track, (themes.get(track.theme) ?? themes.get(DEFAULT_THEME))?.surfaces, car);
    remembered.delete(id);
    remembered.set(id, medals);
    medals.catch(() => remembered.delete(id));
    const [stalest] = remembered.keys();
    if (remembered.size > MOST_REMEMBERED) remembered.delete(stalest);
    return medals;
  };
}
