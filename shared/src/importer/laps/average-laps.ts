import { smoothLoop } from '../../geometry/loop.ts';
import { headingTo, nearestOnSegment } from '../../geometry/polygons.ts';
import { clamp, shortestWay } from '../../geometry/scalar.ts';
import { distance, type Pose } from '../../geometry/vector.ts';
import type { RoadPoint } from '../source.ts';
import { fitLoop, smoothed, type Pull } from './fit-loop.ts';
import { around, evenlySpaced, indexPoints, quantile, thinned, turnAt } from './polyline.ts';

export interface AveragedLap {
  points: RoadPoint[];
  laps: number;
}

interface Match extends Pull {
  missM: number;
}

const SPACING_M = 4;
const ROUNDS = 5;
const FIX_SPACING_M = 3;
const HEADING_REACH_M = 6;
const MATCH_REACH_M = 15;
const MATCH_COSINE = 0.3;
const MATCH_CANDIDATES = 12;
/** Falling back by less than this is a standstill or a spin, whose fixes would weigh too much. */
const STALL_M = 30;
const LONGEST_STRIDE_M = 150;
const STRAY_NOISES = 3;
const NOISE_M = { least: 1.5, most: 5 };
/** How fast curvature is expected to change, in 1/m²: on a straight, and more so in a corner. Fitted so that laps of every style keep their length. */
const CURVATURE_CHANGE = { least: 0.0003, perCurvature: 0.1, perSquare: 3.5 };

/** The smooth lap that best fits every fix on it. Fixes that are elsewhere, or go the other way, have no say. */
export function averageLaps(lap: readonly RoadPoint[], logs: readonly (readonly RoadPoint[])[]): AveragedLap {
  const fixes = logs.flatMap((log) => withHeadings(thinned(log, FIX_SPACING_M)));
  let loop = smoothed(evenlySpaced(lap, SPACING_M), 3);
  let matches: Match[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    matches = matchFixes(loop, fixes);
    const spreadM =
      1.5 *
        quantile(
          matches.map(({ missM }) => missM),
          0.5,
        ) || 0;
    const noiseM = clamp(spreadM, NOISE_M.least, NOISE_M.most);
    // A pit lane or a stray fix counts for little.
    const pulls = matches.map((match) => ({
      ...match,
      weight: 1 / (1 + (match.missM / (STRAY_NOISES * noiseM)) ** 4),
    }));
    loop = evenlySpaced(fitLoop(loop, pulls, stiffnessOf(loop, noiseM)), SPACING_M);
  }
  const strides = matches.map(({ at }, i) => shortestWay(at - matches[i && i - 1].at, loop.length));
  const driven = strides.reduce(
    (sum, stride) => sum + (Math.abs(stride) * SPACING_M < LONGEST_STRIDE_M ? stride : 0),
    0,
  );
  return { points: loop, laps: driven / loop.length };
}

function withHeadings(fixes: readonly RoadPoint[]): Pose[] {
  const neighbour = (i: number, way: number): RoadPoint => {
    const near = fixes[i + way] ?? fixes[i];
    return distance(near, fixes[i]) < HEADING_REACH_M ? (fixes[i + 2 * way] ?? near) : near;
  };
  return fixes.map(({ x, y }, i) => ({ x, y, heading: headingTo(neighbour(i, -1), neighbour(i, 1)) }));
}

function matchFixes(loop: readonly RoadPoint[], fixes: readonly Pose[]): Match[] {
  const index = indexPoints(loop);
  const headings = loop.map((_, i) => headingTo(around(loop, i - 1), around(loop, i + 1)));
  const matches: Match[] = [];
  for (const fix of fixes) {
    const nearest = index
      .neighbors(fix.x, fix.y, MATCH_CANDIDATES, MATCH_REACH_M)
      .find((i) => Math.cos(headings[i] - fix.heading) > MATCH_COSINE);
    if (nearest === undefined) continue;
    const [behind, ahead] = [nearest - 1 + loop.length, nearest].map((i) => {
      const [from, to] = [around(loop, i), around(loop, i + 1)];
      const foot = nearestOnSegment(from, to, fix);
      const at = (i + distance(from, foot) / (distance(from, to) || 1)) % loop.length;
      return { x: fix.x, y: fix.y, at, weight: 1, missM: distance(foot, fix) };
    });
    const match = behind.missM < ahead.missM ? behind : ahead;
    const gainM = SPACING_M * shortestWay(match.at - (matches.at(-1)?.at ?? match.at - 1), loop.length);
    if (gainM > 0 || gainM < -STALL_M) matches.push(match);
  }
  return matches;
}

/** Straights are held straight, while corners may follow the fixes. */
function stiffnessOf(loop: readonly RoadPoint[], noiseM: number): Float64Array {
  const curvature = smoothLoop(
    Float64Array.from(loop, (_, i) => turnAt(loop, i) / SPACING_M),
    2,
  );
  return smoothLoop(curvature.map(Math.abs), 3).map((bend) => {
    const change =
      CURVATURE_CHANGE.least + CURVATURE_CHANGE.perCurvature * bend + CURVATURE_CHANGE.perSquare * bend ** 2;
    return (noiseM / (change * SPACING_M ** 3)) ** 2;
  });
}
