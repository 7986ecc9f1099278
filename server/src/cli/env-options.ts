import { stat } from 'node:fs/promises';
import type { CarModel } from '../../../shared/src/cars/car-model.ts';
import { MOST_TRACKS_LISTED } from '../../../shared/src/environment/options.ts';
import type { TrackData } from '../../../shared/src/track/track-data.ts';
import type { Theme } from '../../../shared/src/world/theme.ts';
import { findNamed } from './cars-and-themes.ts';
import { CommandError } from './exit.ts';
import { readTrackFile } from './track-file.ts';

/** The built-in ones and those in the data folder, by name. */
export interface ThemesAndCars {
  readonly themes: ReadonlyMap<string, Theme>;
  readonly cars: ReadonlyMap<string, CarModel>;
}

/** Fills in what only the command line can name: track files, and the data folder's cars. The rest is left unchecked. */
export async function loadNamed(options: Record<string, unknown>, { themes, cars }: ThemesAndCars): Promise<object> {
  const loaded = { ...options };
  if (typeof options.car === 'string') loaded.car = await findNamed('car', options.car, Promise.resolve(cars));
  const choices: unknown[] = Array.isArray(options.tracks) ? options.tracks : [options.tracks];
  if (options.tracks !== undefined && choices.length <= MOST_TRACKS_LISTED) {
    const tracks: unknown[] = (loaded.tracks = []);
    for (const choice of choices) tracks.push(await loadChoice(choice, themes));
  }
  return loaded;
}

async function loadChoice(choice: unknown, themes: ThemesAndCars['themes']): Promise<unknown> {
  if (typeof choice !== 'object' || choice === null) return choice;
  if ('surfaces' in choice) throw new CommandError('tracks: Give a track as its file has it, and not a built one.');
  if ('theme' in choice && typeof choice.theme === 'string')
    await findNamed('theme', choice.theme, Promise.resolve(themes));
  if (!('file' in choice)) return choice;
  if (typeof choice.file !== 'string' || choice.file.includes('\0') || Object.keys(choice).length > 1) {
    throw new CommandError('tracks: Give a file as {"file": "PATH"}, with no other field.');
  }
  const track = await readRegularFile(choice.file);
  await findNamed('theme', track.theme, Promise.resolve(themes));
  return track;
}

/** A pipe or a terminal could hold up every environment, or be the very input that the requests come from. */
async function readRegularFile(path: string): Promise<TrackData> {
  // Reading says why a file cannot be found.
  const stats = await stat(path).catch(() => undefined);
  if (stats && !stats.isFile()) throw new CommandError(`${path}: This is not a regular file.`);
  return readTrackFile(path);
}
