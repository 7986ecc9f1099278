import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { buildTrack } from '../../../shared/src/track/build-track.ts';
import { MAX_FILE_BYTES } from '../../../shared/src/track/files/limits.ts';
import { readTrack, TrackFileError } from '../../../shared/src/track/files/read-track.ts';
import type { TrackData } from '../../../shared/src/track/track-data.ts';
import type { Track } from '../../../shared/src/track/track.ts';
import { CommandError } from './exit.ts';
import { loadTheme } from './theme.ts';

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

export async function readTrackFile(path: string): Promise<TrackData> {
  // One byte past the limit is enough to refuse a file, however large or endless it is.
  const bytes = await buffer(createReadStream(path, { end: MAX_FILE_BYTES })).catch(
    ({ code = '', message }: NodeJS.ErrnoException) => {
      throw new CommandError(`${path}: ${READ_FAILURES[code] ?? message}`);
    },
  );
  try {
    return readTrack(bytes, path);
  } catch (error) {
    throw error instanceof TrackFileError ? new CommandError(`${path}: ${error.message}`) : error;
  }
}
