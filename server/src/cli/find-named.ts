import { DataFileError } from '../store/data-files.ts';
import { CommandError } from './exit.ts';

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
