import { smoothLoop } from '../geometry/loop.ts';
import { boundsOf } from '../geometry/polygons.ts';
import { projectionAbout, type Projection } from '../geometry/projection.ts';
import { distance, type Vector } from '../geometry/vector.ts';
import type { ImportOptions } from '../protocol/imports.ts';
import { TrackFileError } from '../track/files/track-file-error.ts';
import type { Location } from '../track/track-data.ts';
import { findLap, middleOfEdges, type FoundLap } from './laps/find-lap.ts';
import { checkLapLength, refuseModel } from './laps/lap-length.ts';
import { loopLength, nearestIndex, quantile, scaled, sizeOf, startingFrom, turnAt } from './laps/polyline.ts';
import { roundOutline } from './laps/round-outline.ts';
import { degreesApart } from './laps/sites.ts';
import type { RoadPoint, Source } from './source.ts';

/** A lap at its final size, through closely spaced points. Its widths are still NaN where the files give none. */
export interface SizedLap {
  name: string;
  points: RoadPoint[];
  location?: Location;
  notes: string[];
}

const DRAWING_LENGTH_M = 2000;
/** A lap is about this many times as long as its site is across. */
const LENGTH_TO_SIZE = 2.5;
const START_REACH_M = 40;
const STRAIGHT_REACH_SHARE = 0.035;
const SAME_SITE_DEGREES = 0.5;
const LOCATION_DIGITS = 6;
/** Outside these, a drawing's two edges show only that the road was drawn wide or thin. */
const DRAWN_WIDTHS_M = [5, 30];
const UNIT_NAMES = { degrees: 'degrees', metres: 'metres', drawing: "a drawing's units" };

/** From one source, or from one for each edge. */
export function sizedLapOf(sources: readonly Source[], options: ImportOptions): SizedLap {
  const [{ units, lines }] = sources;
  const isUnsized = units === 'drawing' && options.scale === undefined && options.length === undefined;
  const lengthM = isUnsized ? DRAWING_LENGTH_M : options.length;
  // Finding a lap takes distances in metres, so a file of unknown scale is first brought near to its final size.
  const guessed = lengthM && lengthM / LENGTH_TO_SIZE / sizeOf(lines.flatMap(({ points }) => points));
  const firstScale = units === 'degrees' ? 1 : (options.scale ?? (Number.isFinite(guessed) ? guessed : undefined) ?? 1);
  const found =
    sources.length === 1
      ? findLap(sources[0], firstScale, options.pick)
      : lapOfEdges(sources, firstScale, options.pick);
  const { location, points: centred, start } = centredOnItself(found, units);

  const scale = lengthM ? lengthM / loopLength(centred) : (options.scale ?? 1) / firstScale;
  let points = scaled(centred, scale);
  const widthM = quantile(
    points.map(({ rightM, leftM }) => rightM + leftM),
    0.5,
  );
  if ((lengthM ?? options.scale ?? options.width) === undefined) refuseModel(loopLength(points), widthM);
  checkLapLength(loopLength(points), scale * firstScale);
  points = roundOutline(points);
  // Rounding the corners has taken a little off.
  if (lengthM) points = scaled(points, lengthM / loopLength(points));
  if (units === 'drawing' && !(widthM >= DRAWN_WIDTHS_M[0] && widthM <= DRAWN_WIDTHS_M[1])) {
    points = points.map((point) => ({ ...point, rightM: NaN, leftM: NaN }));
  }

  const mark = start && { x: start.x * scale, y: start.y * scale };
  const marked = mark ? nearestIndex(points, mark) : 0;
  const isMarked = mark !== undefined && distance(points[marked], mark) < START_REACH_M;
  const notes = [
    ...found.notes,
    ...(isUnsized
      ? [`A drawing has no scale, so the lap was made ${lengthM} m long. Set the length to change that.`]
      : []),
  ];
  const first = isMarked ? marked : found.isLog ? straightestPoint(points) : 0;
  return { name: found.name, points: startingFrom(points, first), location, notes };
}

/** The middle of the longest straight, where a circuit usually starts. */
function straightestPoint(loop: readonly Vector[]): number {
  const turns = smoothLoop(
    Float64Array.from(loop, (_, i) => turnAt(loop, i)),
    3,
  );
  const reach = Math.round(loop.length * STRAIGHT_REACH_SHARE);
  const bends = smoothLoop(smoothLoop(turns.map(Math.abs), reach), reach);
  return bends.reduce((best, bend, i) => (bend < bends[best] ? i : best), 0);
}

function lapOfEdges(sources: readonly Source[], scale: number, pick: string | undefined): FoundLap {
  if (sources[0].units !== sources[1].units) {
    throw new TrackFileError(
      `one edge is in ${UNIT_NAMES[sources[0].units]} and the other in ${UNIT_NAMES[sources[1].units]}.`,
    );
  }
  const [first, second] = sources.map((source, i) => asEdge(i, () => findLap(source, scale, pick)));
  const [from, to] = [second.projection, first.projection];
  const middle = { x: 0, y: 0 };
  if (from && to && degreesApart(from.toDegrees(middle), to.toDegrees(middle)) > SAME_SITE_DEGREES) {
    throw new TrackFileError('the two edges are in different parts of the world.');
  }
  const other = from && to ? second.points.map((point) => reprojected(point, from, to)) : second.points;
  const notes = [...new Set([...first.notes, ...second.notes, 'Took the middle of two edges.'])];
  return { ...first, points: middleOfEdges(first.points, other), notes };
}

/** Says which of two files a refusal is about. */
export function asEdge<Result>(index: number, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof TrackFileError) error.message = `${index === 0 ? 'First' : 'Second'} edge: ${error.message}`;
    throw error;
  }
}

/** A map's and a drawing's coordinates begin in the middle of the lap. A table's stay its own. */
function centredOnItself(
  { points, start, projection }: FoundLap,
  units: Source['units'],
): { points: RoadPoint[]; start?: Vector; location?: Location } {
  if (units === 'metres') return { points, start };
  const { minX, minY, maxX, maxY } = boundsOf(points);
  const middle = { x: (minX + maxX) / 2, y: (minY + maxY) / 2 };
  if (!projection) {
    const shifted = <Point extends Vector>(point: Point): Point => ({
      ...point,
      x: point.x - middle.x,
      y: point.y - middle.y,
    });
    return { points: points.map(shifted), start: start && shifted(start) };
  }
  const { x, y } = projection.toDegrees(middle);
  const location: Location = [Number(x.toFixed(LOCATION_DIGITS)) + 0, Number(y.toFixed(LOCATION_DIGITS)) + 0];
  const local = projectionAbout(...location);
  return {
    location,
    points: points.map((point) => reprojected(point, projection, local)),
    start: start && reprojected(start, projection, local),
  };
}

function reprojected<Point extends Vector>(point: Point, from: Projection, to: Projection): Point {
  return { ...point, ...to.toMetres(from.toDegrees(point)) };
}
