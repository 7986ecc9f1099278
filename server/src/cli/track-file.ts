import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { buildTrack } from '../../../shared/src/track/build-track.ts';
import { MAX_FILE_BYTES } from '../../../shared/src/track/files/limits.ts';
import { readTrack, TrackFileError } from '../../../shared/src/track/files/read-track.ts';
import type { Track } from '../../../shared/src/track/track.ts';
import { loadThemes, ThemeError } from '../store/themes.ts';
import { CommandError } from './exit.ts';

const READ_FAILURES: Partial<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a track file.',
  EACCES: 'There is no permission to read it.',
};

/** The track in a CSV or JSON file, on its theme's surfaces. */
export async function loadTrackFile(path: string, dataDir?: string): Promise<Track> {
  const refuse = (message: string): CommandError => new CommandError(`${path}: ${message}`.replace(/\p{Cc}/gu, '?'));
  // One byte past the limit is enough to refuse a file, however large or endless it is.
  const bytes = await buffer(createReadStream(path, { end: MAX_FILE_BYTES })).catch(
    ({ code = '', message }: NodeJS.ErrnoException) => {
      throw refuse(READ_FAILURES[code] ?? message);
    },
  );
  try {
    const data = readTrack(bytes, path);
    const themes = await loadThemes(dataDir);
    const theme = themes.get(data.theme);
    if (!theme) throw refuse(`There is no theme "${data.theme}". Use one of: ${[...themes.keys()].join(', ')}.`);
    return buildTrack(data, theme.surfaces);
  } catch (error) {
    if (error instanceof TrackFileError) throw refuse(error.message);
    throw error instanceof ThemeError ? new CommandError(error.message) : error;
  }
}
