import { buildLine, optimiseLine, type RacingLine } from '../bots/racing-line.ts';
import type { CarModel } from '../cars/car-model.ts';
import { generateTrack } from '../generator/generate.ts';
import { ANY_TRACK, geometryFaults } from '../generator/geometry-checks.ts';
import { generateOptions, themeOf } from '../generator/options.ts';
import { describeIssue } from '../text/checks.ts';
import { buildTrack } from '../track/build-track.ts';
import { readTrack, TrackFileError } from '../track/files/read-track.ts';
import type { Surfaces } from '../track/surfaces.ts';
import type { Track } from '../track/track.ts';
import { themeSchema, type Theme } from '../world/theme.ts';
import { RecentCache } from './recent-cache.ts';

// Every runtime has it, but TypeScript declares it only for the DOM and for Node.
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

/** One entry of the `tracks` option. Only generator options with no seed of their own use `seed`. */
export type TrackSource = (seed: string) => ChosenTrack;

export interface ChosenTrack {
  readonly track: Track;
  /** The generator's, or null for a track that was given. */
  readonly seed: string | null;
  /** Undefined for a theme of the caller's own. */
  readonly theme: Theme | undefined;
}

/** About 250 tracks of the usual length, shared by all environments: generating one costs as much as 20,000 steps. */
const MOST_CACHED_M = 500_000;
const MOST_LINES_PER_TRACK = 8;

const tracks = new RecentCache<Track>(MOST_CACHED_M, ({ lengthM }) => lengthM);
const lines = new WeakMap<Track, RecentCache<RacingLine>>();

/** Throws a `RangeError` that starts with `path`, the choice's place in the options. */
export function trackSourceOf(choice: unknown, path: string, themes: ReadonlyMap<string, Theme>): TrackSource {
  if (typeof choice === 'string' || typeof choice === 'number') return generated({ seed: choice }, path, themes);
  if (typeof choice !== 'object' || choice === null || Array.isArray(choice)) {
    throw new RangeError(`${path}: Give a seed, the generator's options or a track.`);
  }
  if ('data' in choice && 'surfaces' in choice) {
    const { data, error } = themeSchema.shape.surfaces.safeParse(choice.surfaces);
    if (error) throw new RangeError(`${path}: surfaces: ${describeIssue(error)}`);
    return given(choice.data, path, themes, data);
  }
  const isData = 'version' in choice || ('points' in choice && Array.isArray(choice.points));
  return isData ? given(choice, path, themes) : generated(choice, path, themes);
}

export function racingLineOf(track: Track, car: CarModel): RacingLine {
  const byCar = lines.get(track) ?? new RecentCache<RacingLine>(MOST_LINES_PER_TRACK, () => 1);
  lines.set(track, byCar);
  return byCar.get(JSON.stringify(car), () => buildLine(track, optimiseLine(track, car), car));
}

function generated(unchecked: object, path: string, themes: ReadonlyMap<string, Theme>): TrackSource {
  const { data: options, error } = generateOptions.safeParse(unchecked);
  if (error) throw new RangeError(`${path}: ${describeIssue(error)}`);
  const theme = themes.get(themeOf(options));
  if (!theme) throw new RangeError(`${path}: theme: Give one of: ${[...themes.keys()].join(', ')}.`);
  const { surfaces } = theme;
  const recipe = JSON.stringify([options, surfaces]);
  return (drawnSeed) => {
    const seed = options.seed ?? drawnSeed;
    const make = (): Track => buildTrack(generateTrack({ ...options, seed }, surfaces).track, surfaces);
    return { track: tracks.get(recipe + seed, make), seed, theme };
  };
}

function given(unchecked: unknown, path: string, themes: ReadonlyMap<string, Theme>, own?: Surfaces): TrackSource {
  try {
    // Read as a file, it gets a file's checks and limits, and the caller can no longer change it.
    const data = readTrack(new TextEncoder().encode(JSON.stringify(unchecked)));
    const theme = themes.get(data.theme);
    const surfaces = own ?? theme?.surfaces;
    const recipe = JSON.stringify([data, surfaces]);
    const source: TrackSource = () => ({
      track: tracks.get(recipe, () => buildTrack(data, surfaces)),
      seed: null,
      theme,
    });
    const fault = geometryFaults(source('').track, ANY_TRACK).at(0);
    if (!fault) return source;
    throw new RangeError(`${path}: The track is not drivable at ${Math.round(fault.distanceM)} m. ${fault.message}`);
  } catch (error) {
    throw error instanceof TrackFileError ? new RangeError(`${path}: ${error.message}`) : error;
  }
}
