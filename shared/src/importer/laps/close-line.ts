import { distance } from '../../geometry/vector.ts';
import type { RoadPoint } from '../source.ts';
import { SHORTEST_LOOP_M } from './loop.ts';
import { lineLength } from './polyline.ts';
import { closestPass, loopBetween, squareOf, SQUARES_AROUND, trailOf, type Trail } from './trail.ts';

/** The ends of a line meet if the gap is no more than one of these. */
const CLOSING_GAP_M = 30;
const CLOSING_SHARE = 0.03;
/** An outline may leave out its last straight, if it has others as long. */
const MOST_STRAIGHT_SHARE = 0.25;
const LEAST_LOOP_SHARE = 0.75;
/** In steps. A stop on the way in is not on the way out. */
const SPUR_LOOKAHEAD = 24;

/**
 * The one lap in a line that does not end on its first point. It may stop short, run past its start or, if it is a log,
 * have a way in and out.
 */
export function closeLine(line: readonly RoadPoint[], isLog: boolean): RoadPoint[] | undefined {
  if (line.length < 3) return undefined;
  const trail = trailOf(line);
  const { steps, stepM } = trail;
  const outer = outermostMeeting(trail);
  const [from, to] = outer && isLog ? withoutSpur(trail, outer) : (outer ?? [0, 0]);
  const isLoop = (to - from) * stepM >= SHORTEST_LOOP_M;
  const isMostOfIt = outer !== undefined && outer[1] - outer[0] >= LEAST_LOOP_SHARE * steps.length;
  // A figure of eight meets itself too, at its bridge.
  if (!isMostOfIt && endsMeet(line, isLog)) return [...line];
  if (!isLoop || (!isLog && !isMostOfIt)) return undefined;
  return loopBetween(line, steps[from], steps[to]).concat(
    to === steps.length - 1 ? line.slice(steps[to].point + 1) : [],
  );
}

function endsMeet(line: readonly RoadPoint[], isLog: boolean): boolean {
  const lengthM = lineLength(line);
  const longestM = line.reduce((most, point, i) => Math.max(most, distance(line[i && i - 1], point)), 0);
  const straightM = isLog ? 0 : Math.min(2 * longestM, MOST_STRAIGHT_SHARE * lengthM);
  return distance(line[0], line[line.length - 1]) <= Math.max(CLOSING_GAP_M, CLOSING_SHARE * lengthM, straightM);
}

/** The two steps furthest apart along the trail that are at one place. */
function outermostMeeting({ steps, stepM, reachM }: Trail): [number, number] | undefined {
  const latest = new Map(steps.map((step, i) => [squareOf(step, reachM), i]));
  let best: [number, number] | undefined;
  let longest = SHORTEST_LOOP_M / stepM;
  steps.forEach((step, i) => {
    for (const offset of SQUARES_AROUND) {
      const near = latest.get(squareOf(step, reachM) + offset) ?? 0;
      if (near - i <= longest) continue;
      const pass = closestPass(steps, near, step);
      if (pass - i > longest + 2 && distance(steps[pass], step) <= reachM) [best, longest] = [[i, pass], pass - i];
    }
  });
  return best;
}

/** Moves inwards for as long as the way out is the way in, backwards. */
function withoutSpur({ steps, reachM }: Trail, [from, to]: [number, number]): [number, number] {
  for (;;) {
    let best = { from, to, gain: 0 };
    for (let i = from; i <= from + SPUR_LOOKAHEAD; i++) {
      for (let j = Math.max(i + 1, to - SPUR_LOOKAHEAD); j <= to; j++) {
        const gain = i - from + to - j - (2 * distance(steps[i], steps[j])) / reachM;
        if (gain > best.gain && distance(steps[i], steps[j]) <= reachM) best = { from: i, to: j, gain };
      }
    }
    if (best.gain === 0) return [from, to];
    ({ from, to } = best);
  }
}
