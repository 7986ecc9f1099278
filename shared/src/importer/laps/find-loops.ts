import { distanceToSegment, leftOf } from '../../geometry/polygons.ts';
import { distance, type Vector } from '../../geometry/vector.ts';
import { TrackFileError } from '../../track/files/track-file-error.ts';
import type { Line, RoadPoint } from '../source.ts';
import { closeLine } from './close-line.ts';
import { joinWays, nearlyClosed } from './join-ways.ts';
import { SHORTEST_LOOP_M, type Loop } from './loop.ts';
import { isNamedPitLane } from './pit-lanes.ts';
import { around, loopLength, quantile, resampled, thinned } from './polyline.ts';
import { findRepeatedLap, STANDSTILL_M } from './repeated-lap.ts';

const LEAST_POINTS = 50;
const JITTER_M = 0.5;
const ZIGZAG_SHARE = 0.5;

export interface FoundLoops {
  loops: Loop[];
  /** The fixes of every log, whichever loop it was found in. */
  logs: RoadPoint[][];
  hadPitLane: boolean;
}

export const MOST_LOOPS = 200;
const CLOSED_GAP_M = 0.5;
/** A line without times is a log all the same, if it goes this far round again. */
const LOG_REPEAT_LAPS = 0.3;
const SAME_LOOP_M = { drawn: 1, logged: 15 };
const SAME_LENGTH = 0.05;
const COMPARED_POINTS = 40;
const OUTLINE_POINTS = 1000;

/** The different loops among the lines of one site, in metres. */
export function findLoops(lines: readonly Line[]): FoundLoops {
  const roads = lines.filter((line) => !isNamedPitLane(line));
  const found = loopsAmong(roads);
  if (roads.length === lines.length) return found;
  return found.loops.length > 0 ? { ...found, hadPitLane: true } : loopsAmong(lines);
}

function loopsAmong(lines: readonly Line[]): FoundLoops {
  const loops: Loop[] = [];
  const logs: RoadPoint[][] = [];
  const ways: Line[] = [];
  for (const line of lines.filter(({ points }) => points.length > 1)) {
    const { name, points } = line;
    const isLog = line.isLog === true || isNoisy(points);
    const repeated = findRepeatedLap(points);
    if (isLog || (repeated && repeated.repeatedLaps >= LOG_REPEAT_LAPS)) {
      logs.push(points);
      const lap = repeated?.points ?? onlyLap(points);
      if (lap) loops.push({ name, points: lap, isLog: true });
    } else if (points.length > 3 && distance(points[0], points[points.length - 1]) < CLOSED_GAP_M) {
      loops.push({ name, points });
    } else ways.push(line);
  }
  if (logs.length > 1 && !loops.some(({ isLog }) => isLog)) {
    const lap = findRepeatedLap(logs.flat())?.points ?? onlyLap(logs.flat());
    if (lap) loops.push({ name: '', points: lap, isLog: true });
  }

  // Two edges that both stop short would otherwise be joined end to end, into one lap that goes round twice.
  const alone = ways.map((way) =>
    ways.length <= MOST_LOOPS && endsAreNear(way) ? closeLine(way.points, false) : undefined,
  );
  alone.forEach((points, i) => points && loops.push({ name: ways[i].name, points }));
  const open = ways.filter((_, i) => !alone[i]);
  const joined = joinWays(open);
  loops.push(...joined.loops);
  if (!loops.some(isLongEnough)) loops.push(...nearlyClosed(open));
  return { loops: withoutRepeats(loops.filter(isLongEnough)), logs, hadPitLane: joined.hadPitLane };
}

function onlyLap(fixes: readonly RoadPoint[]): RoadPoint[] | undefined {
  return closeLine(thinned(fixes, STANDSTILL_M), true);
}

function endsAreNear({ points }: Line): boolean {
  return distance(points[0], points[points.length - 1]) < 0.03 * loopLength(points);
}

function isLongEnough({ points }: Loop): boolean {
  return points.length >= 3 && loopLength(points) >= SHORTEST_LOOP_M;
}

/** A drawing often has the lap twice, for its casing, and a lap timer writes each lap as a log of its own. */
function withoutRepeats(loops: readonly Loop[]): Loop[] {
  const kept: { loop: Loop; lengthM: number; outline: RoadPoint[] }[] = [];
  for (const loop of loops) {
    const lengthM = loopLength(loop.points);
    const samples = resampled(loop.points, COMPARED_POINTS);
    const reachM = (loop.isLog ? SAME_LOOP_M.logged : SAME_LOOP_M.drawn) + lengthM / OUTLINE_POINTS / 4;
    const isRepeat = kept.some(
      ({ lengthM: otherM, outline }) =>
        Math.abs(otherM - lengthM) < SAME_LENGTH * lengthM &&
        samples.every((point) =>
          outline.some((from, i) => distanceToSegment(from, around(outline, i + 1), point) < reachM),
        ),
    );
    if (isRepeat) continue;
    if (kept.length === MOST_LOOPS) throw tooManyToList();
    kept.push({
      loop,
      lengthM,
      outline: loop.points.length > OUTLINE_POINTS ? resampled(loop.points, OUTLINE_POINTS) : loop.points,
    });
  }
  return kept.map(({ loop }) => loop);
}

export function tooManyToList(): TrackFileError {
  return new TrackFileError(`the file has over ${MOST_LOOPS} loops. Keep the lap, and delete the rest.`);
}

/** Whether a line jitters from side to side, as a receiver's does. A drawn one keeps turning the same way for a while. */
function isNoisy(line: readonly Vector[]): boolean {
  if (line.length < LEAST_POINTS) return false;
  const asides = line.slice(1, -1).map((point, i) => leftOf({ from: line[i], to: line[i + 2] }, point));
  const zigzags = asides.filter((asideM, i) => asideM * asides[i && i - 1] < 0).length;
  return zigzags > ZIGZAG_SHARE * asides.length && quantile(asides.map(Math.abs), 0.5) > JITTER_M;
}
