import type { CarModel } from '../../../shared/src/cars/car-model.ts';
import type { Theme } from '../../../shared/src/world/theme.ts';
import type { Store } from '../store/store.ts';
import type { GeneratorPool } from '../workers/pool.ts';

/** What it takes to make a track, and to keep it. */
export interface TrackParts {
  pool: GeneratorPool;
  store: Store;
  themes: ReadonlyMap<string, Theme>;
  cars: ReadonlyMap<string, CarModel>;
}
