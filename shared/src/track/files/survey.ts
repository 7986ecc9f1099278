import type { ControlPoint } from '../track-data.ts';
import { MAX_COORDINATE_M, MAX_FILE_POINTS, MAX_SIDE_M, MIN_POINTS } from './limits.ts';
import { extentOf, gapM, gapsOf } from './polyline.ts';
import { DEGREES_ADVICE, IMPORTER, tooManyPoints, TrackFileError } from './track-file-error.ts';

/** A file's points as it gives them. */
export interface Survey {
  points: ControlPoint[];
  /** Where a point stands in the file, for messages. */
  placeOf(point: number): string;
}

/** No lap within the length limit spans this many degrees, and no track is this few metres across. */
const DEGREES_SPAN = 1;
/** A loop is open if the way back to its start is longer than both of these. */
const CLOSING_GAP_M = 30;
const CLOSING_GAP_TO_LONGEST = 2;

export function checkSurvey(survey: Survey): void {
  const { points } = survey;
  // A repeated closing point is not counted.
  const isRepeated = points.length > 1 && gapM(points[0], points[points.length - 1]) === 0;
  if (points.length - Number(isRepeated) > MAX_FILE_POINTS) throw tooManyPoints();
  if (points.length < MIN_POINTS) {
    throw new TrackFileError(`a circuit needs at least ${MIN_POINTS} points, and the file has ${points.length}.`);
  }
  points.forEach(([x, y, rightM, leftM], i) => {
    if (!(Math.abs(x) <= MAX_COORDINATE_M && Math.abs(y) <= MAX_COORDINATE_M)) {
      const cause = `the point (${x}, ${y}) is more than ${MAX_COORDINATE_M.toLocaleString('en')} m from zero.`;
      throw new TrackFileError(cause, survey.placeOf(i));
    }
    const badM = [rightM, leftM].find((sideM) => !(sideM >= 0 && sideM <= MAX_SIDE_M));
    if (badM !== undefined) {
      const cause = `the width to each side of the centre line must be from 0 to ${MAX_SIDE_M} m, not ${badM}.`;
      const isSecondEdge = gapM([x, y, 0, 0], [rightM, leftM, 0, 0]) <= 2 * MAX_SIDE_M;
      const advice = isSecondEdge ? ` If the columns are two edges, ${IMPORTER} reads them.` : '';
      throw new TrackFileError(cause + advice, survey.placeOf(i));
    }
  });

  if (looksLikeDegrees(points)) {
    const [x, y] = points[0];
    const cause = `points such as (${x}, ${y}) look like degrees of latitude and longitude. ${DEGREES_ADVICE}`;
    throw new TrackFileError(cause, survey.placeOf(0));
  }
}

export function looksLikeDegrees(points: readonly ControlPoint[]): boolean {
  const { minX, minY, maxX, maxY } = extentOf(points);
  const span = Math.max(maxX - minX, maxY - minY);
  return span > 0 && span < DEGREES_SPAN && Math.abs(points[0][0]) <= 360 && Math.abs(points[0][1]) <= 360;
}

/** A CSV file does not say that it is a loop, so its ends have to show it. */
export function checkClosed(survey: Survey): void {
  const gaps = gapsOf(survey.points);
  const closingM = gaps[gaps.length - 1];
  const longestM = gaps.subarray(0, -1).reduce((most, gap) => Math.max(most, gap), 0);
  if (closingM <= Math.max(CLOSING_GAP_M, CLOSING_GAP_TO_LONGEST * longestM)) return;
  const cause =
    `this is an open line, not a closed loop: the last point is ${Math.round(closingM)} m from the first. ` +
    `If a straight joins them, repeat the first point at the end. If it is a log, ${IMPORTER} finds its laps.`;
  throw new TrackFileError(cause, survey.placeOf(gaps.length - 1));
}
