import { roleOf, wordsOf } from '../../track/files/csv-columns.ts';
import type { Row } from '../../track/files/csv-rows.ts';

/** The columns of one line's coordinates. */
export interface Pair {
  x: number;
  y: number;
}

/** What a header holds that a track file's cannot: degrees, or two edges. */
export interface Headings {
  isInDegrees: boolean;
  /** A centre line, or two edges. */
  pairs: Pair[];
  width?: number;
  right?: number;
  left?: number;
}

const AXES = {
  metres: { x: /^(x|east|easting)$/, y: /^(y|north|northing)$/ },
  degrees: {
    x: /^(lon|lng|long|longitude|longitud|longitudine|länge|längengrad|laenge|lengtegraad)$/,
    y: /^(lat|latitude|latitud|latitudine|breite|breitengrad|breedtegraad)$/,
  },
};
const EDGES = [/^(left|l|inner|inside|in|1)$/, /^(right|r|outer|outside|out|2)$/];
/** A logger's "Lat Acc" is no latitude. */
const OTHER_MEASURE =
  /^(g|acc|accel|acceleration|force|accuracy|error|err|speed|velocity|vel|slip|sd|std|sigma|dir|ref)$/;
const TIME = /^(time|timestamp|utc|date|datetime|elapsed|zeit)$/;

export function headingsOf({ cells }: Row): Headings | undefined {
  const words = cells.map(headingWords);
  const pairOf = (units: keyof typeof AXES, edge?: RegExp): Pair[] => {
    const [x, y] = [AXES[units].x, AXES[units].y].map((axis) =>
      words.findIndex(
        (heading) =>
          heading.some((word) => axis.test(word)) &&
          !heading.some((word) => OTHER_MEASURE.test(word)) &&
          (!edge || heading.some((word) => edge.test(word))),
      ),
    );
    return x >= 0 && y >= 0 && x !== y ? [{ x, y }] : [];
  };
  for (const units of ['degrees', 'metres'] as const) {
    const pairs = EDGES.flatMap((edge) => pairOf(units, edge));
    if (pairs.length === 2 && pairs[0].x !== pairs[1].x) return { isInDegrees: units === 'degrees', pairs };
  }
  const pairs = pairOf('degrees');
  if (pairs.length === 0) return undefined;
  const roles = cells.map(roleOf);
  const [width, right, left] = (['width', 'right', 'left'] as const).map((role) =>
    roles.includes(role) ? roles.indexOf(role) : undefined,
  );
  return { isInDegrees: true, pairs, width, right, left };
}

export function hasTimes(header: Row | undefined): boolean {
  return header?.cells.some((cell) => wordsOf(cell).some((word) => TIME.test(word))) ?? false;
}

/** Also parts such names as "xl", "x2" and "gpslat". */
function headingWords(heading: string): string[] {
  return wordsOf(heading).flatMap(
    (word) =>
      (
        /^(x|y|lat|lon|lng)(l|r|1|2|left|right)$/.exec(word) ?? /^(l|r|left|right|gps)(x|y|lat\w*|lon\w*)$/.exec(word)
      )?.slice(1) ?? word,
  );
}
