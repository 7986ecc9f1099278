import { DEFAULT_WIDTH_M, type ControlPoint } from '../track-data.ts';
import { asHeader, namedColumns, orderedColumns, type Columns } from './csv-columns.ts';
import { decimalMarkOf, isNumber, parseNumber, type DecimalMark } from './csv-numbers.ts';
import { csvRows, type Row } from './csv-rows.ts';
import type { Survey } from './survey.ts';
import { quoted, TrackFileError } from './track-file-error.ts';

/** A header is looked for among this many rows. */
const MAX_TITLE_ROWS = 200;
const MAX_COLUMNS = 200;
/** What programs write in place of a number. A spreadsheet's #REF! must not pass for a comment, nor NaN for a title. */
export const FAILED_NUMBER = /^(#N\/A|#[A-Z/0]+[!?]|nan|n\/?a|null|none|-?inf(inity)?)$/i;

/** The rows of points, with their header if they have one. */
export interface Table {
  header?: Row;
  /** The last row before the points, whatever it holds. */
  above?: Row;
  rows: Row[];
}

export function readCsv(text: string): Survey {
  return readPoints(tableOf(csvRows(text), asHeader));
}

export function tableOf(all: readonly Row[], headerIn: (row: Row) => Row | undefined): Table {
  const wide = all.find(({ cells }) => cells.length > MAX_COLUMNS);
  if (wide) throw new TrackFileError(`a row may have at most ${MAX_COLUMNS} cells.`, `Line ${wide.line}`);

  const headers = all.slice(0, MAX_TITLE_ROWS).map(headerIn);
  const start = firstPointRow(all, headers.findIndex(Boolean) + 1);
  // A comment about x and y may come before the real header.
  const header = headers.slice(0, start).findLast(Boolean);
  const repeatsHeader = ({ cells }: Row): boolean => header?.cells.every((cell, i) => cell === cells[i]) ?? false;
  const rows = all.slice(start).filter((row) => !isComment(row) && !repeatsHeader(row));
  if (rows.length === 0) throw new TrackFileError('the file holds no points. Give one row for each, as x_m,y_m.');
  return { header, above: all[start - 1], rows };
}

export function readPoints({ header, above, rows }: Table): Survey {
  const columns = withoutEmptyWidths(header ? namedColumns(header) : orderedColumns(rows, above), rows);
  const mark = chooseDecimalMark(rows, columns);
  const cellCount = (header ?? rows[0]).cells.length;
  return {
    points: rows.map((row) => readPoint(row, columns, mark, cellCount)),
    placeOf: (point) => `Line ${rows[point].line}`,
  };
}

function isComment({ cells }: Row): boolean {
  return /^(#|\/\/)/.test(cells[0]) && !FAILED_NUMBER.test(cells[0]);
}

/** Passes over titles and units, but not over a first point that has a mistake in it. */
function firstPointRow(rows: readonly Row[], from: number): number {
  const numbersIn = (row: Row): number => (isComment(row) ? 0 : row.cells.filter(isNumber).length);
  let start = from;
  while (start < rows.length && numbersIn(rows[start]) < 2) start++;
  if (start === rows.length) {
    const lone = rows.slice(from).find((row) => numbersIn(row) > 0 || (from > 0 && !isComment(row)));
    if (lone)
      throw new TrackFileError(`${quoted(lone.cells.join())} is not two numbers, x and y.`, `Line ${lone.line}`);
    return start;
  }
  const isFaultyPoint = (row: Row): boolean =>
    (numbersIn(row) > 0 || FAILED_NUMBER.test(row.cells[0])) &&
    (from > 0 || row.cells.length === rows[start].cells.length);
  while (start > from && isFaultyPoint(rows[start - 1])) start--;
  return start;
}

function withoutEmptyWidths(columns: Columns, rows: readonly Row[]): Columns {
  const { x, y, right, left, width } = columns;
  const isFilled = (column?: number): boolean => column !== undefined && rows.some(({ cells }) => cells[column]);
  return [right, left, width].some(isFilled) ? columns : { x, y };
}

function chooseDecimalMark(rows: readonly Row[], { x, y, right, left, width }: Columns): DecimalMark {
  const used = [x, y, right, left, width].filter((column) => column !== undefined);
  const mark = decimalMarkOf(rows.flatMap(({ cells }) => used.map((column) => cells[column] ?? '')));
  if (mark) return mark;
  const coordinates = rows.flatMap(({ cells, line }) => [x, y].map((column) => ({ cell: cells[column] ?? '', line })));
  const withComma = coordinates.find(({ cell }) => cell.includes(',') && isNumber(cell));
  if (!withComma) return '.';
  // Were the commas for thousands, the smaller numbers would have none.
  if (coordinates.every(({ cell }) => cell.includes(',') || cell === '0')) return ',';
  const cause = `${quoted(withComma.cell)} could have a decimal or a thousands comma. Write it with a point, or with no mark.`;
  throw new TrackFileError(cause, `Line ${withComma.line}`);
}

function readPoint({ cells, line }: Row, columns: Columns, mark: DecimalMark, cellCount: number): ControlPoint {
  const read = (column: number, what: string): number => {
    const cell = cells[column] ?? '';
    const value = parseNumber(cell, mark);
    if (value !== undefined) return value;
    const problem = isNumber(cell) ? 'has another decimal mark than the rest of the file' : 'is not a number';
    const cause = cell === '' ? `${what} is missing.` : `${what} ${quoted(cell)} ${problem}.`;
    throw new TrackFileError(cause, `Line ${line}`);
  };
  if (cells.length > cellCount && cells.slice(cellCount).every(isNumber)) {
    const cause = `there are ${cells.length} cells where ${cellCount} are expected. If commas are decimal marks, part the cells with semicolons.`;
    throw new TrackFileError(cause, `Line ${line}`);
  }
  const { x, y, right, left, width } = columns;
  const place = [read(x, 'x'), read(y, 'y')] as const;
  if (right !== undefined && left !== undefined) {
    return [...place, read(right, 'the right width'), read(left, 'the left width')];
  }
  const sideM = (width === undefined ? DEFAULT_WIDTH_M : read(width, 'the width')) / 2;
  return [...place, sideM, sideM];
}
