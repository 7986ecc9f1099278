import { DEFAULT_THEME, trackFields, type TrackData } from '../track-data.ts';
import { trackName } from '../track-name.ts';
import { shiftWorldOptions, tidyWorldOptions } from '../world-options.ts';
import { checkLap } from './check-lap.ts';
import { decodeText } from './decode-text.ts';
import { MAX_FILE_BYTES, TOO_LARGE } from './limits.ts';
import { mapFormatOf } from './map-format.ts';
import { readCsv } from './read-csv.ts';
import { readJson } from './read-json.ts';
import { checkClosed, checkSurvey } from './survey.ts';
import { tidyPoints } from './tidy-points.ts';
import { IMPORTER, TrackFileError } from './track-file-error.ts';

export { TrackFileError };

export const UNNAMED = 'Imported circuit';
export const LOOKS_LIKE_JSON = /^\s*(\{|\[\s*[[{\]])|"points" ?:/;
/** Comes along when a track is copied from a chat or a wiki. */
const CODE_FENCE = /^```\w*$/gm;

/**
 * Reads a CSV or JSON track file, told apart by content. `fileName` names a track that has no name of its own.
 * Throws `TrackFileError`.
 */
export function readTrack(bytes: Uint8Array, fileName = ''): TrackData {
  if (bytes.length > MAX_FILE_BYTES) throw new TrackFileError(TOO_LARGE);
  try {
    return readText(trackText(bytes), fileName);
  } catch (error) {
    const format = error instanceof TrackFileError && mapFormatOf(bytes);
    throw format ? new TrackFileError(`this is ${format}, not a Hairpin track. ${IMPORTER} reads it.`) : error;
  }
}

/** Undefined for a file that `readTrack` refuses. */
export function tryToRead(bytes: Uint8Array, fileName?: string): TrackData | undefined {
  try {
    return readTrack(bytes, fileName);
  } catch (error) {
    if (error instanceof TrackFileError) return undefined;
    throw error;
  }
}

export function trackText(bytes: Uint8Array): string {
  const text = decodeText(bytes).replace(CODE_FENCE, '');
  if (text.trim() === '') throw new TrackFileError('the file is empty.');
  return text;
}

function readText(text: string, fileName: string): TrackData {
  const json = LOOKS_LIKE_JSON.test(text) ? readJson(text) : undefined;
  const survey = json ?? readCsv(text);
  checkSurvey(survey);
  if (!json) checkClosed(survey);
  const data = trackFields({
    name: trackName(json?.name ?? '') || trackName(stemOf(fileName)) || UNNAMED,
    theme: json?.theme ?? DEFAULT_THEME,
    spline: json?.spline ?? 'centripetal',
    style: json?.style,
    paving: json?.paving,
    location: json?.location,
    ...tidyPoints(survey.points, json?.origin),
  });
  const world = tidyWorldOptions(json?.world);
  const [shiftX, shiftY] = [0, 1].map((axis) => (data.origin?.[axis] ?? 0) - (json?.origin?.[axis] ?? 0));
  if (world) data.world = shiftWorldOptions(world, Math.round(shiftX), Math.round(shiftY));
  checkLap(data);
  return data;
}

function stemOf(path: string): string {
  return (path.split(/[\\/]/).at(-1) ?? '').replace(/\.(csv|tsv|txt|json)$/i, '').replaceAll('_', ' ');
}
