import { Option } from 'commander';
import { BUILTIN_CARS } from '../../../shared/src/cars/builtin-cars.ts';
import type { CarModel } from '../../../shared/src/cars/car-model.ts';
import { loadCars } from '../store/cars.ts';
import { findNamed } from './find-named.ts';

export function carOption(): Option {
  const names = BUILTIN_CARS.map(({ name }) => name).join(', ');
  return new Option('--car <name>', `${names}, or one of your own (default: the one that the track's style is for)`);
}

/** A built-in car or one in the data folder. */
export function loadCar(name: string, dataDir: string): Promise<CarModel> {
  return findNamed('car', name, loadCars(dataDir));
}
