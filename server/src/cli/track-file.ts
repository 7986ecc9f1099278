import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { ANY_TRACK, geometryFaults } from '../../../shared/src/generator/geometry-checks.ts';
import type { Reason } from '../../../shared/src/protocol/generator.ts';
import { buildTrack } from '../../../shared/src/track/build-track.ts';
import { MAX_FILE_BYTES } from '../../../shared/src/track/files/limits.ts';
import { readTrack, TrackFileError } from '../../../shared/src/track/files/read-track.ts';
import { IMPORTER } from '../../../shared/src/track/files/track-file-error.ts';
import type { TrackData } from '../../../shared/src/track/track-data.ts';
import type { Track } from '../../../shared/src/track/track.ts';
import { loadTheme } from './cars-and-themes.ts';
import { CommandError, EXIT_NOT_DRIVABLE } from './exit.ts';

export const MAY_BE_MENDED = `${IMPORTER} may be able to mend it.`;

const READ_FAILURES: Partial<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a track file.',
  EACCES: 'There is no permission to read it.',
};

/** The track in a CSV or JSON file, on its theme's surfaces. */
export async function loadTrackFile(path: string, dataDir: string): Promise<Track> {
  const data = await readTrackFile(path);
  return buildTrack(data, (await loadTheme(data.theme, dataDir)).surfaces);
}

/** The track in a file, refused if its geometry has any fault but those with a `tolerated` code. */
export async function loadDrivableTrack(path: string, dataDir: string, tolerated: string[] = []): Promise<Track> {
  const track = await loadTrackFile(path, dataDir);
  const fault = geometryFaults(track, ANY_TRACK).find(({ code }) => !tolerated.includes(code));
  if (!fault) return track;
  const message = `the track is not drivable at ${Math.round(fault.distanceM)} m. ${fault.message} ${MAY_BE_MENDED}`;
  throw new CommandError(message, EXIT_NOT_DRIVABLE);
}

export async function readTrackFile(path: string): Promise<TrackData> {
  const bytes = await readBytes(path);
  return refusedAs(path, () => readTrack(bytes, path));
}

export function readBytes(path: string): Promise<Uint8Array> {
  // One byte past the limit is enough to refuse a file, however large or endless it is.
  return buffer(createReadStream(path, { end: MAX_FILE_BYTES })).catch(
    ({ code = '', message }: NodeJS.ErrnoException) => {
      throw new CommandError(`${path}: ${READ_FAILURES[code] ?? message}`);
    },
  );
}

export function refusedAs<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof TrackFileError ? new CommandError(`${path}: ${error.message}`) : error;
  }
}

/** A place on a lap, in the file's own coordinates. */
export function inFile<Place extends Reason>(place: Place, { origin = [0, 0] }: TrackData): Place {
  return { ...place, x: place.x + origin[0], y: place.y + origin[1] };
}

export function describePlace({ message, distanceM, x, y }: Reason): string {
  return `  at ${Math.round(distanceM)} m (x ${Math.round(x)}, y ${Math.round(y)}): ${message}`;
}
