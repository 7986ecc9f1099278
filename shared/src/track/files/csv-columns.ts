import { isNumber } from './csv-numbers.ts';
import type { Row } from './csv-rows.ts';
import { DEGREES_ADVICE, quoted, TrackFileError } from './track-file-error.ts';

/** Which cell of a row holds what. `width` is the whole road's, for files that do not give each side. */
export interface Columns {
  x: number;
  y: number;
  right?: number;
  left?: number;
  width?: number;
}

type Role = keyof Columns;

const ROLES = new Map<string, Role>([
  ['x', 'x'],
  ['xm', 'x'],
  ['east', 'x'],
  ['easting', 'x'],
  ['y', 'y'],
  ['ym', 'y'],
  ['north', 'y'],
  ['northing', 'y'],
  ['right', 'right'],
  ['wtrrightm', 'right'],
  ['left', 'left'],
  ['wtrleftm', 'left'],
]);
const FILLER = /^(m|met(re|er)s?|in|w|width|tr|track|road|pos|position|coord|coordinate|ref|cent(re|er)|utm|columns?)$/;
const OTHER_UNIT = /^(km|cm|mm|ft|feet|yd|yards|mi|miles|px|deg|degrees)$/;
const DEGREES = /^(lat|latitude|lon|lng|long|longitude)$/;
const LONGEST_HEADING = 80;
const SAMPLED_ROWS = 20;
const REFERENCE_HEADER = 'x_m,y_m,w_tr_right_m,w_tr_left_m';

/** The row with its headings, if it names both x and y. */
export function asHeader({ line, cells }: Row): Row | undefined {
  // A spreadsheet that changes the delimiter may leave a commented header as it was, in one cell.
  const headings = cells.length === 1 ? cells[0].split(/[,;\t]/) : cells;
  const roles = headings.map(roleOf);
  return roles.includes('x') && roles.includes('y') ? { line, cells: headings } : undefined;
}

export function namedColumns({ cells, line }: Row): Columns {
  const refuse = (cause: string): TrackFileError => new TrackFileError(cause, `Line ${line}`);
  const found: Partial<Columns> = {};
  cells.forEach((cell, column) => {
    const role = roleOf(cell);
    if (!role) return;
    if (wordsOf(cell).some((word) => OTHER_UNIT.test(word))) throw refuse(`column ${quoted(cell)} is not in metres.`);
    if (found[role] !== undefined) throw refuse(`there is more than one ${role} column. Keep one.`);
    found[role] = column;
  });
  const { x, y, right, left, width } = found;
  if (x === undefined || y === undefined) throw refuse(`the header has no ${x === undefined ? 'x_m' : 'y_m'} column.`);
  if ((right === undefined) !== (left === undefined)) {
    throw refuse(
      `the header has no w_tr_${right === undefined ? 'right' : 'left'}_m column. Give both sides or neither.`,
    );
  }
  if (right !== undefined) return { x, y, right, left };
  const unknownWidth = cells.find((cell) => !roleOf(cell) && /width|w_tr/i.test(cell));
  if (width === undefined && unknownWidth) {
    throw refuse(`it is unclear what ${quoted(unknownWidth)} measures. Name the columns ${REFERENCE_HEADER}.`);
  }
  return { x, y, width };
}

/** Columns by their order, for a file with no header. `above` is the last row before the points. */
export function orderedColumns(rows: readonly Row[], above?: Row): Columns {
  if (above?.cells.some((cell) => wordsOf(cell).some((word) => DEGREES.test(word))) && above.cells.length > 1) {
    throw new TrackFileError(
      `the columns are latitude and longitude, in degrees. ${DEGREES_ADVICE}`,
      `Line ${above.line}`,
    );
  }
  // Half a header says that the order cannot be trusted.
  if (above && above.cells.length > 1 && above.cells.some(roleOf)) return namedColumns(above);

  const { cells, line } = rows[0];
  const numeric = cells.flatMap((_, column) => (holdsNumbers(rows, column) ? [column] : []));
  if (numeric.length > 2 && countsRows(rows, numeric[0])) numeric.shift();
  if (numeric.length === 3) {
    const cause = `the third number could be a width or a height. Add a header, such as x_m,y_m,width_m or x_m,y_m,z_m.`;
    throw new TrackFileError(cause, `Line ${line}`);
  }
  const [x = 0, y = x + 1, right, left] = numeric;
  return { x, y, right, left };
}

function holdsNumbers(rows: readonly Row[], column: number): boolean {
  return rows.slice(0, SAMPLED_ROWS).some(({ cells }) => isNumber(cells[column] ?? ''));
}

function countsRows(rows: readonly Row[], column: number): boolean {
  const first = Number(rows[0].cells[column]);
  return rows.every(({ cells }, i) => Number(cells[column]) === first + i);
}

export function roleOf(heading: string): Role | undefined {
  const words = wordsOf(heading);
  const telling = words.filter((word) => !FILLER.test(word) && !OTHER_UNIT.test(word));
  if (telling.length === 0) return words.includes('width') || words.includes('w') ? 'width' : undefined;
  return telling.length === 1 ? ROLES.get(telling[0]) : undefined;
}

/** The lower-case words of "w_tr_right_m", "# X (m)" or "widthLeft". */
export function wordsOf(heading: string): string[] {
  if (heading.length > LONGEST_HEADING) return [];
  const spaced = heading.normalize('NFKC').replace(/([a-z])([A-Z])/g, '$1 $2');
  return spaced.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
}
