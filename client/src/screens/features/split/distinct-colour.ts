import { gapRound } from '../../../../../shared/src/geometry/scalar.ts';
import { COLOURS } from '../../../../../shared/src/protocol/players.ts';

/** The liveries go once round the colour wheel, and end with white and grey. */
const HUES: readonly string[] = COLOURS.slice(0, -2);

/** The livery that is least like those taken, as cars are small in a pane. */
export function distinctColour(taken: readonly string[]): string {
  const places = taken.map((colour) => HUES.indexOf(colour)).filter((place) => place >= 0);
  const gaps = HUES.map((_, i) => Math.min(...places.map((place) => gapRound(i, place, HUES.length))));
  return HUES[gaps.indexOf(Math.max(...gaps))];
}
