import { BUILTIN_CARS, BUILTIN_CARS_BY_NAME } from '../../../shared/src/cars/builtin-cars.ts';
import type { CarModel } from '../../../shared/src/cars/car-model.ts';
import { carSchema } from '../../../shared/src/cars/car-schema.ts';
import { loadDataFiles } from './data-files.ts';

/** A built-in car cannot be replaced, as its records would then be another car's. */
const ownCarSchema = carSchema.refine(({ name }) => !BUILTIN_CARS_BY_NAME.has(name), {
  path: ['name'],
  error: 'must differ from every built-in car’s',
});

/** The built-in cars and those in `dataDir`/cars, by name. */
export function loadCars(dataDir?: string): Promise<ReadonlyMap<string, CarModel>> {
  return loadDataFiles({ noun: 'car', schema: ownCarSchema, builtin: BUILTIN_CARS }, dataDir);
}
