import { MAX_FILE_POINTS } from './limits.ts';

/** A file that is not a track. The message is one line that names the cause, and the place where there is one. */
export class TrackFileError extends Error {
  override readonly name = 'TrackFileError';

  /** `place` is such as "Line 12" or "Point 3". */
  constructor(cause: string, place?: string) {
    super(place ? `${place}: ${cause}` : cause[0].toUpperCase() + cause.slice(1));
  }
}

export function tooManyPoints(): TrackFileError {
  return new TrackFileError(`a track file may hold at most ${MAX_FILE_POINTS.toLocaleString('en')} points.`);
}

/** How a message names the importer, which reads more than a track file may hold. */
export const IMPORTER = '"hairpin import"';
export const DEGREES_ADVICE = `${IMPORTER} projects them to metres.`;

const QUOTED_LENGTH = 30;

/** A piece of the file, made short and safe to show in a terminal or a log. */
export function quoted(text: string): string {
  const shown = text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text;
  return `"${shown.toWellFormed().replace(/[\p{C}\p{Zl}\p{Zp}]/gu, '?')}"`;
}
