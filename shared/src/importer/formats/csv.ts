import { distance } from '../../geometry/vector.ts';
import { asHeader } from '../../track/files/csv-columns.ts';
import { decimalMarkOf, parseNumber } from '../../track/files/csv-numbers.ts';
import { csvRows, type Row } from '../../track/files/csv-rows.ts';
import { MAX_COORDINATE_M, MAX_SIDE_M } from '../../track/files/limits.ts';
import { extentOf } from '../../track/files/polyline.ts';
import { FAILED_NUMBER, readPoints, tableOf, type Table } from '../../track/files/read-csv.ts';
import { looksLikeDegrees, type Survey } from '../../track/files/survey.ts';
import { quoted, TrackFileError } from '../../track/files/track-file-error.ts';
import { DEFAULT_WIDTH_M, type ControlPoint } from '../../track/track-data.ts';
import { fromControlPoint, roadPoint, type RoadPoint, type Source } from '../source.ts';
import { hasTimes, headingsOf, type Headings, type Pair } from './csv-headings.ts';
import { hasFix, parseDegrees, pointOnEarth, readDegrees } from './degrees.ts';

const HEADER_ROWS = 200;
/** A tenth of a degree holds any circuit. A larger span with no header is a model in metres. */
const UNNAMED_DEGREES_SPAN = 0.5;

export function readCsvSource(text: string): Source {
  const rows = csvRows(text);
  const headerAt = rows.slice(0, HEADER_ROWS).findLastIndex(headingsOf);
  const headings = headerAt >= 0 && headingsOf(rows[headerAt]);
  if (headings) return readHeaded(rows[headerAt], headings, rows.slice(headerAt + 1));
  return readPlain(tableOf(rows, asHeader));
}

function readHeaded(header: Row, headings: Headings, below: Row[]): Source {
  const { isInDegrees, pairs } = headings;
  const rows = below.filter(
    ({ cells }) => !/^(#|\/\/)/.test(cells[0]) && cells[pairs[0].x] !== header.cells[pairs[0].x],
  );
  const columns = [...pairs.flatMap(({ x, y }) => [x, y]), headings.width, headings.right, headings.left];
  const mark = decimalMarkOf(rows.flatMap(({ cells }) => columns.map((column) => cells[column ?? -1] ?? '')));
  const metres = ({ cells, line }: Row, column: number): number => {
    const cell = cells[column] ?? '';
    const value = parseNumber(cell, mark ?? '.');
    if (value !== undefined && Math.abs(value) <= MAX_COORDINATE_M) return value;
    const problem = cell ? `${quoted(cell)} is not a number of metres` : 'is missing';
    throw new TrackFileError(`${quoted(header.cells[column])} ${problem}.`, `Line ${line}`);
  };
  const pointOf = (row: Row, { x, y }: Pair): RoadPoint => {
    const place = `Line ${row.line}`;
    if (
      row.cells.length > header.cells.length &&
      row.cells.slice(header.cells.length).every((cell) => /^-?\d+$/.test(cell))
    ) {
      throw new TrackFileError(
        'there are more cells than headings. If commas are decimal marks, part the cells with semicolons.',
        place,
      );
    }
    if (!isInDegrees) return roadPoint(metres(row, x), metres(row, y));
    const [longitude, latitude] = [
      readDegrees(row.cells[x], 'longitude', place),
      readDegrees(row.cells[y], 'latitude', place),
    ];
    const { width, right, left } = headings;
    const sideM = width === undefined ? NaN : metres(row, width) / 2;
    const [rightM, leftM] =
      right === undefined || left === undefined ? [sideM, sideM] : [metres(row, right), metres(row, left)];
    if (rightM < 0 || leftM < 0) throw new TrackFileError('a width is less than zero.', place);
    return { ...pointOnEarth(longitude, latitude, place), rightM, leftM };
  };
  const lines = pairs.map((pair) => {
    const cellsOf = ({ cells }: Row): string[] => [cells[pair.x] ?? '', cells[pair.y] ?? ''];
    // Rows of units may follow the header. A log has blanks where it had no fix, and one edge may end before the other.
    const first = rows.findIndex((row) =>
      cellsOf(row).some((cell) => parseDegrees(cell) !== undefined || parseNumber(cell, mark ?? '.') !== undefined),
    );
    const filled = rows
      .slice(Math.max(first, 0))
      .filter((row) => cellsOf(row).some((cell) => cell && !FAILED_NUMBER.test(cell)));
    const points = filled.map((row) => pointOf(row, pair));
    return { name: '', isLog: hasTimes(header), points: isInDegrees ? points.filter(hasFix) : points };
  });
  if (lines.some(({ points }) => points.length === 0))
    throw new TrackFileError('the file holds no points under its header.');
  return { units: isInDegrees ? 'degrees' : 'metres', lines, areEdges: pairs.length === 2 };
}

/** Columns x and y, as a track file has them, though they may turn out to hold degrees or a second edge. */
function readPlain(table: Table): Source {
  const survey = readPoints(table);
  const { points } = survey;
  const far = points.findIndex((point) => !point.every((value) => Math.abs(value) <= MAX_COORDINATE_M));
  if (far >= 0) throw new TrackFileError('a number is too large.', survey.placeOf(far));

  const areEdges = !table.header && holdsSecondEdge(points);
  const hasWidths = points.some(
    ([, , rightM, leftM]) => rightM !== DEFAULT_WIDTH_M / 2 || leftM !== DEFAULT_WIDTH_M / 2,
  );
  const negative = points.findIndex(([, , rightM, leftM]) => rightM < 0 || leftM < 0);
  if (!areEdges && negative >= 0) throw new TrackFileError('a width is less than zero.', survey.placeOf(negative));
  const lists = areEdges
    ? [points.map(([x, y]) => roadPoint(x, y)), points.map(([, , x, y]) => roadPoint(x, y))]
    : [points.map((point) => (hasWidths ? fromControlPoint(point) : roadPoint(point[0], point[1])))];

  const { minX, minY, maxX, maxY } = extentOf(points);
  const isInDegrees = looksLikeDegrees(points) && Math.max(maxX - minX, maxY - minY) < UNNAMED_DEGREES_SPAN;
  const place = isInDegrees ? placerOnEarth(table, survey) : (point: RoadPoint): RoadPoint => point;
  const lines = lists.map((list) => ({ name: '', isLog: hasTimes(table.header), points: list.map(place) }));
  return { units: isInDegrees ? 'degrees' : 'metres', lines, areEdges };
}

/** The third and fourth numbers follow the first two round the lap, which no width does. */
function holdsSecondEdge(points: readonly ControlPoint[]): boolean {
  const { minX, minY, maxX, maxY } = extentOf(points);
  const reach = Math.min(4 * MAX_SIDE_M, Math.max(maxX - minX, maxY - minY) / 5);
  return points.every(([x, y, otherX, otherY]) => distance({ x, y }, { x: otherX, y: otherY }) < reach);
}

/** A wrong guess at which column is the latitude would mirror the lap, so there is no guess. */
function placerOnEarth({ header }: Table, survey: Survey): (point: RoadPoint, i: number) => RoadPoint {
  const [first, second] = survey.points[0];
  const isLatitudeFirst = Math.abs(second) > 90;
  if (!header && !isLatitudeFirst && Math.abs(first) <= 90) {
    const cause =
      'these are degrees, but either column could be the latitude. Add a header: latitude,longitude or longitude,latitude.';
    throw new TrackFileError(cause, survey.placeOf(0));
  }
  return ({ x, y, rightM, leftM }, i) => ({
    ...(isLatitudeFirst ? pointOnEarth(y, x, survey.placeOf(i)) : pointOnEarth(x, y, survey.placeOf(i))),
    rightM,
    leftM,
  });
}
