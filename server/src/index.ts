import type { Driver } from '../../shared/src/bots/driver.ts';
import { createEnvironment as createWithThemes, type Environment } from '../../shared/src/environment/environment.ts';
import type { EnvironmentOptions } from '../../shared/src/environment/options.ts';
import { trackToTorcs as writeTorcs } from '../../shared/src/exporter/torcs/track-to-torcs.ts';
import { trackToGeoJson as writeGeoJson } from '../../shared/src/exporter/track-to-geojson.ts';
import { flipTrack as flipData } from '../../shared/src/generator/flip-track.ts';
import { generateTrack as generateOnSurfaces } from '../../shared/src/generator/generate.ts';
import { themeOf } from '../../shared/src/generator/options.ts';
import { validateTrack as validateBuilt } from '../../shared/src/generator/validate.ts';
import { importTrack as importFiles } from '../../shared/src/importer/import-track.ts';
import { importOptions } from '../../shared/src/importer/options.ts';
import type { Generated, GenerateOptions, Verdict } from '../../shared/src/protocol/generator.ts';
import type { ImportedTrack, ImportOptions } from '../../shared/src/protocol/imports.ts';
import type { RaceResult } from '../../shared/src/race/results.ts';
import { checkedOptions } from '../../shared/src/text/checks.ts';
import { buildTrack as buildOnSurfaces } from '../../shared/src/track/build-track.ts';
import { readTrack as readBytes } from '../../shared/src/track/files/read-track.ts';
import { FLIPS } from '../../shared/src/track/flips.ts';
import { DEFAULT_SURFACES, type Surfaces } from '../../shared/src/track/surfaces.ts';
import type { TrackData } from '../../shared/src/track/track-data.ts';
import type { Track } from '../../shared/src/track/track.ts';
import { BUILTIN_THEMES } from '../../shared/src/world/builtin-themes.ts';
import { raceAgainstBots, type BotRace, type BotRaceOptions } from './race-bots.ts';
import { raceOwnDrivers } from './race-drivers.ts';
import type { RaceOptions } from './race-options.ts';
import { withSeed } from './workers/with-seed.ts';

export type { Surroundings } from '../../shared/src/bots/driver.ts';
export { observe } from '../../shared/src/environment/observation.ts';
export { observeRoom } from '../../shared/src/environment/observe-room.ts';
export type { Environment, EnvironmentOptions };
export type { Car } from '../../shared/src/physics/car.ts';
export type { Controls } from '../../shared/src/physics/controls.ts';
export type { Reason, ValidationLap } from '../../shared/src/protocol/generator.ts';
export { TrackFileError } from '../../shared/src/track/files/track-file-error.ts';
export { trackToCsv, trackToJson } from '../../shared/src/track/files/write-track.ts';
export { locate, poseAt, valueAt, type Place } from '../../shared/src/track/locate.ts';
export type { Pose } from '../../shared/src/geometry/vector.ts';
export type { ControlPoint } from '../../shared/src/track/track-data.ts';
export { GenerationError } from '../../shared/src/generator/errors.ts';
export type { Driver, Generated, GenerateOptions, RaceResult, Surfaces, Track, TrackData, Verdict };

export type { ImportedTrack, ImportOptions };

type FileContent = Uint8Array | string;

// `surfaces` is needed only for a theme of your own. Without it, such a theme is taken to be dry asphalt and grass.

/** A validated track, the same as `hairpin generate` makes. Throws `GenerationError` for impossible options. */
export function generateTrack(options: GenerateOptions = {}, surfaces?: Surfaces): Generated {
  return generateOnSurfaces(withSeed(options), surfaces ?? builtinSurfaces(themeOf(options)));
}

/** Checks the geometry, then has two bots drive a lap each. */
export function validateTrack(track: TrackData | Track): Verdict {
  return validateBuilt(built(track));
}

/** Samples a track about every metre, with its edges, barriers, corners and speed profile. */
export function buildTrack(data: TrackData, surfaces?: Surfaces): Track {
  return buildOnSurfaces(data, surfaces ?? builtinSurfaces(data.theme));
}

/** A track driven the other way round, or its mirror image, as a track of its own. */
export function flipTrack(data: TrackData, flip: 'reverse' | 'mirror'): TrackData {
  if (!FLIPS.includes(flip)) throw new RangeError(`A flip is one of: ${FLIPS.join(', ')}.`);
  return flipData(data, flip);
}

/** Reads the bytes or the text of a CSV or JSON track file. Throws `TrackFileError`. */
export function readTrack(file: FileContent, fileName?: string): TrackData {
  return readBytes(bytesOf(file), fileName);
}

/**
 * Makes a track from a map, log, drawing or table, or from a pair of files with an edge in each, as `hairpin import` does.
 * Throws `TrackFileError`, or a `RangeError` that names a bad option. A lap that cannot be mended has a verdict that says why.
 */
export function importTrack(
  file: FileContent | readonly FileContent[],
  options: ImportOptions = {},
  surfaces?: Surfaces,
): ImportedTrack {
  const files = [file].flat().map((content) => ({ bytes: bytesOf(content) }));
  if (files.length < 1 || files.length > 2) throw new RangeError('Give one file, or one for each edge.');
  const checked = checkedOptions(importOptions, options);
  return importFiles(files, checked, (theme) => surfaces ?? builtinSurfaces(theme) ?? DEFAULT_SURFACES);
}

/** The centre line on a map, back where it was if it came from one. */
export function trackToGeoJson(track: TrackData | Track): string {
  return writeGeoJson(built(track));
}

/** A track file for TORCS. */
export function trackToTorcs(track: TrackData | Track): string {
  return writeTorcs(built(track));
}

/** Races your own drivers, given in grid order, on the game's physics and as fast as the machine allows. */
export function raceDrivers(
  track: TrackData | Track,
  drivers: readonly Driver[],
  laps = 1,
  options: RaceOptions = {},
): RaceResult[] {
  return raceOwnDrivers(built(track), drivers, laps, options);
}

/** Races one driver against the game's bots, as a room would. Pass the `pace` that it gives to the next race. */
export function raceBots(track: TrackData | Track, driver: Driver, options: BotRaceOptions = {}): BotRace {
  return raceAgainstBots(built(track), driver, options);
}

/** One car to be trained, with `reset` and `step` as in Gymnasium. Throws a `RangeError` that names a bad option. */
export function createEnvironment(options: EnvironmentOptions = {}): Environment {
  return createWithThemes(options);
}

function bytesOf(file: FileContent): Uint8Array {
  return typeof file === 'string' ? new TextEncoder().encode(file) : file;
}

function built(track: TrackData | Track): Track {
  return 'data' in track ? track : buildTrack(track);
}

function builtinSurfaces(theme: string): Surfaces | undefined {
  return BUILTIN_THEMES.find(({ name }) => name === theme)?.surfaces;
}
