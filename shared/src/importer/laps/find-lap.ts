import type { Projection } from '../../geometry/projection.ts';
import { distance, type Vector } from '../../geometry/vector.ts';
import { TrackFileError } from '../../track/files/track-file-error.ts';
import type { Line, RoadPoint, Source } from '../source.ts';
import { averageLaps } from './average-laps.ts';
import { centreLineOf, isRoad, ladderOf } from './between-edges.ts';
import { findLoops, MOST_LOOPS, tooManyToList, type FoundLoops } from './find-loops.ts';
import { SHORTEST_LOOP_M, type Loop } from './loop.ts';
import { pickLoop } from './pick-loop.ts';
import { lineLength, loopLength, quantile, scaled, sizeOf } from './polyline.ts';
import { checkLapLength } from './lap-length.ts';
import { degreesApart, sitesOnEarth, type Site } from './sites.ts';

/** The lap that a file holds, still as straight lines. */
export interface FoundLap {
  name: string;
  points: RoadPoint[];
  /** What its metres are measured in, if it is on a map. */
  projection?: Projection;
  /** Where the file marks the start line. */
  start?: Vector;
  /** A log's first point says nothing of the start line. */
  isLog: boolean;
  notes: string[];
}

interface Candidate extends Loop {
  site: Site & FoundLoops;
}

/** Of the longest loop in a drawing. Anything shorter is lettering or a building. */
const LEAST_DRAWN_SHARE = 0.35;
const EDGE_NAME = /(?<![a-z])(left|right|inner|outer|inside|outside)(?![a-z])/i;
const CENTRE_NAME = /^cent(re|er)([ _-]?line)?$/i;
/** How many times its usual width a road may be: if the lines are said to be its edges, and if that is a guess. */
const MOST_WIDENING = { said: 8, guessed: 3 };
const WIDEST_GUESSED_M = 40;
const START_REACH_DEGREES = 1;

/** `scale` makes metres of a file that is not in degrees. */
export function findLap(source: Source, scale: number, pick: string | undefined): FoundLap {
  const sites =
    source.units === 'degrees'
      ? sitesOnEarth(source.lines)
      : [{ lines: source.lines.map((line) => ({ ...line, points: scaled(line.points, scale) })) }];
  const all = sites
    .map((site) => ({ ...site, ...findLoops(site.lines) }))
    .flatMap((site) => site.loops.map((loop): Candidate => ({ ...loop, site })));
  if (all.length === 0)
    throw noLoop(
      sites.flatMap(({ lines }) => lines),
      source,
      scale,
    );
  if (all.length > MOST_LOOPS) throw tooManyToList();
  const longestM = Math.max(...all.map(({ points }) => loopLength(points)));
  const loops = all.filter(
    ({ points }) => source.units !== 'drawing' || loopLength(points) >= LEAST_DRAWN_SHARE * longestM,
  );

  const road = pick === undefined ? roadBetween(loops, source) : undefined;
  const centres = loops.filter(({ name }) => CENTRE_NAME.test(name));
  const loop = road ?? pickLoop(pick === undefined && centres.length === 1 ? centres : loops, pick);
  const { projection, logs, hadPitLane } = loop.site;
  const notes = [...(road ? ['Took the middle of two edges.'] : []), ...(hadPitLane ? ['Left out a pit lane.'] : [])];
  let { points } = loop;
  if (loop.isLog) {
    checkLapLength(loopLength(points), scale, 1.2);
    const averaged = averageLaps(points, logs);
    const laps = Math.floor(averaged.laps + 0.1);
    points = averaged.points;
    notes.push(
      laps > 1
        ? `Averaged the ${laps} laps of the log, and left out the rest.`
        : 'Smoothed the one lap of the log, and left out the rest.',
    );
  }
  const name = loop.isPartName ? '' : loop.name;
  return { name, points, projection, start: startOf(source, scale, projection), isLog: loop.isLog === true, notes };
}

/** The centre line of two edges. */
export function middleOfEdges(first: readonly RoadPoint[], second: readonly RoadPoint[]): RoadPoint[] {
  const ladder = ladderOf(first, second);
  if (isRoad(ladder, MOST_WIDENING.said)) return centreLineOf(ladder);
  throw new TrackFileError(
    quantile(ladder.widths, 0.5) < loopLength(first) / 2000
      ? 'the two edges are the same line. Give the left edge and the right, or one centre line alone.'
      : 'the two edges do not run side by side. Are they of the same track?',
  );
}

function roadBetween(loops: readonly Candidate[], { areEdges, units }: Source): Candidate | undefined {
  const named = loops.filter(({ name }) => EDGE_NAME.test(name));
  const edges = loops.length === 2 ? loops : named;
  if (edges.length !== 2 || edges[0].site !== edges[1].site) return undefined;
  const [first, second] = edges;
  const road = { ...first, isLog: false };
  if (areEdges) return { ...road, points: middleOfEdges(first.points, second.points) };
  if (first.isLog || second.isLog) return undefined;
  const ladder = ladderOf(first.points, second.points);
  const isNarrow = units === 'drawing' || quantile(ladder.widths, 0.5) < WIDEST_GUESSED_M;
  return isNarrow && isRoad(ladder, MOST_WIDENING.guessed) ? { ...road, points: centreLineOf(ladder) } : undefined;
}

function startOf({ start }: Source, scale: number, projection: Projection | undefined): Vector | undefined {
  if (!start || !projection) return start && { x: start.x * scale, y: start.y * scale };
  const isNear = degreesApart(projection.toDegrees({ x: 0, y: 0 }), start) < START_REACH_DEGREES;
  return isNear ? projection.toMetres(start) : undefined;
}

function noLoop(lines: readonly Line[], { units }: Source, scale: number): TrackFileError {
  const longest = lines.reduce<Line | undefined>(
    (best, line) => (best && lineLength(best.points) >= lineLength(line.points) ? best : line),
    undefined,
  );
  if (!longest || sizeOf(longest.points) === 0)
    return new TrackFileError('the points are all in one place, not round a loop.');
  const { points, isLog } = longest;
  if (units !== 'drawing' && lines.length === 1 && loopLength(points) < SHORTEST_LOOP_M)
    checkLapLength(loopLength(points), scale);
  if (isLog) return new TrackFileError('the log holds no whole lap: it never comes round to where it has been.');
  if (lines.length > 1)
    return new TrackFileError(`the ${lines.length} lines do not join into a loop. Look for a gap between two of them.`);
  const gapM = distance(points[0], points[points.length - 1]);
  const gap = units === 'drawing' ? 'far' : `${Math.round(gapM)} m`;
  return new TrackFileError(`this is an open line, not a loop: it ends ${gap} from its start.`);
}
