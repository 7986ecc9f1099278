import { sampleEvenly, splineLength, type Curve } from '../../geometry/arc-length.ts';
import { findCrossings } from '../../geometry/curve-index.ts';
import { trackSpline } from '../build-track.ts';
import type { ControlPoint, TrackData } from '../track-data.ts';
import { MAX_CROSSINGS, MAX_LAP_M, MIN_LAP_M, MIN_POINTS } from './limits.ts';
import { gapM } from './polyline.ts';
import { IMPORTER, TrackFileError } from './track-file-error.ts';

/** A spline is a little longer than the line through its points, by which people measure. */
const LENGTH_TOLERANCE = 1.005;
const STRAIGHT_LINE_M = 1;
const SQUARE_M = 20;
/** About eight passes through one square. Building a track takes time in the square of this. */
const MOST_ROAD_IN_SQUARE_M = 160;
const IMPORT_ADVICE = ` ${IMPORTER} can scale a lap, or find one in a log.`;

/** Refuses what is no lap at all, or would take `buildTrack` too long. Whether it can be driven is for validation. */
export function checkLap(data: TrackData, advice = IMPORT_ADVICE): void {
  if (data.points.length < MIN_POINTS) {
    throw new TrackFileError(`a circuit needs at least ${MIN_POINTS} points that are metres apart.`);
  }
  const spline = trackSpline(data);
  const lengthM = splineLength(spline);
  if (lengthM < MIN_LAP_M || lengthM > MAX_LAP_M * LENGTH_TOLERANCE) {
    const length = lengthM < MIN_LAP_M ? `${Math.floor(lengthM)} m` : `${(lengthM / 1000).toFixed(1)} km`;
    throw new TrackFileError(
      `the lap is ${length} long, and must be from ${MIN_LAP_M} m to ${MAX_LAP_M / 1000} km. Are the points in metres, and in order?${advice}`,
    );
  }
  if (isStraightLine(data.points)) throw new TrackFileError('the points lie on one straight line, not round a loop.');
  const centre = sampleEvenly(spline, 1);
  if (isCrowded(centre)) {
    throw new TrackFileError(
      `the line passes the same place again and again. Give one lap, with its points in order.${advice}`,
    );
  }
  if (findCrossings(centre).length > MAX_CROSSINGS) {
    throw new TrackFileError(
      `the line crosses itself more than ${MAX_CROSSINGS} times. Give one lap, with its points in order.${advice}`,
    );
  }
}

function isStraightLine(points: readonly ControlPoint[]): boolean {
  const [first] = points;
  const far = points.reduce((best, point) => (gapM(first, point) > gapM(first, best) ? point : best));
  const asideM = ([x, y]: ControlPoint): number =>
    Math.abs((x - first[0]) * (far[1] - first[1]) - (y - first[1]) * (far[0] - first[0])) / gapM(first, far);
  return points.every((point) => asideM(point) < STRAIGHT_LINE_M);
}

function isCrowded({ x, y, stepM }: Curve): boolean {
  const roadM = new Map<string, number>();
  return x.some((_, i) => {
    const square = `${Math.floor(x[i] / SQUARE_M)} ${Math.floor(y[i] / SQUARE_M)}`;
    const totalM = (roadM.get(square) ?? 0) + stepM;
    roadM.set(square, totalM);
    return totalM > MOST_ROAD_IN_SQUARE_M;
  });
}
