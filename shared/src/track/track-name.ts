import { cleanText } from '../text/clean-text.ts';
import { MAX_TRACK_NAME_LENGTH } from './track-data.ts';

/** Any text as a track's name: one line of limited length, which may be empty. */
export function trackName(text: string): string {
  const characters = [...cleanText(text.slice(0, 100 * MAX_TRACK_NAME_LENGTH)).replaceAll('\ufffd', '')];
  // Cleaning again settles what the first pass and the cut left side by side, so that a name read back is the same.
  return cleanText(characters.slice(0, MAX_TRACK_NAME_LENGTH).join(''));
}
