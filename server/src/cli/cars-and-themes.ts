import { Option } from 'commander';
import { BUILTIN_CARS } from '../../../shared/src/cars/builtin-cars.ts';
import type { CarModel } from '../../../shared/src/cars/car-model.ts';
import type { Theme } from '../../../shared/src/world/theme.ts';
import { DataFileError, loadCars, loadThemes } from '../store/data-files.ts';
import { CommandError } from './exit.ts';

export function carOption(): Option {
  const names = BUILTIN_CARS.map(({ name }) => name).join(', ');
  return new Option('--car <name>', `${names}, or one of your own (default: the one that the track's style is for)`);
}

/** A built-in car or one in the data folder. */
export function loadCar(name: string, dataDir: string): Promise<CarModel> {
  return findNamed('car', name, loadCars(dataDir));
}

/** A built-in theme or one in the data folder. */
export function loadTheme(name: string, dataDir: string): Promise<Theme> {
  return findNamed('theme', name, loadThemes(dataDir));
}

/** One of the themes or cars that are being loaded. */
export async function findNamed<Item>(
  noun: string,
  name: string,
  loading: Promise<ReadonlyMap<string, Item>>,
): Promise<Item> {
  return named(noun, name, await loaded(loading));
}

export function loaded<Items>(loading: Promise<Items>): Promise<Items> {
  return loading.catch((error: unknown) => {
    throw error instanceof DataFileError ? new CommandError(error.message) : error;
  });
}

export function named<Item>(noun: string, name: string, items: ReadonlyMap<string, Item>): Item {
  const item = items.get(name);
  if (item) return item;
  throw new CommandError(`there is no ${noun} "${name}". Use one of: ${[...items.keys()].join(', ')}.`);
}
