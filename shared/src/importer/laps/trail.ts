import { headingTo, partWay } from '../../geometry/polygons.ts';
import { distance, type Pose } from '../../geometry/vector.ts';
import type { RoadPoint } from '../source.ts';
import { lineLength, quantile, sizeOf } from './polyline.ts';

export interface Step extends Pose {
  /** The index of the line's point before it. */
  point: number;
  /** On a jump, where the log lost its signal. */
  isInGap: boolean;
}

/** A line in even steps, so that an index stands for a distance. */
export interface Trail {
  steps: Step[];
  stepM: number;
  /** Two passes within this distance are on one road. */
  reachM: number;
}

const STEP_M = 5;
/** Keeps the work in proportion to the file, however far its points are apart. */
const MOST_STEPS_A_POINT = 16;
const MOST_STEPS = 300_000;
const ROAD_REACH_M = 12;
const MOST_REACH_OF_SIZE = 0.06;
const LEAST_GAP_M = 60;
const GAP_TO_USUAL = 2.5;
const GRID_COLUMNS = 2 ** 26;

export function trailOf(line: readonly RoadPoint[]): Trail {
  const gaps = line.slice(1).map((point, i) => distance(line[i], point));
  const longestM = Math.max(LEAST_GAP_M, GAP_TO_USUAL * quantile(gaps, 0.75));
  const stepM = Math.max(STEP_M, lineLength(line) / Math.min(MOST_STEPS, MOST_STEPS_A_POINT * line.length));
  const steps: Step[] = [];
  let aheadM = 0;
  gaps.forEach((gapM, point) => {
    const heading = headingTo(line[point], line[point + 1]);
    for (; aheadM < gapM; aheadM += stepM) {
      const { x, y } = partWay(line[point], line[point + 1], aheadM / gapM);
      steps.push({ x, y, heading, point, isInGap: gapM > longestM });
    }
    aheadM -= gapM;
  });
  return { steps, stepM, reachM: Math.max(stepM, Math.min(ROAD_REACH_M, MOST_REACH_OF_SIZE * sizeOf(line))) };
}

/** The square of a grid that a step is in. Adding `SQUARES_AROUND` gives its neighbours. */
export function squareOf({ x, y }: Step, sideM: number): number {
  return Math.floor(y / sideM) * GRID_COLUMNS + Math.floor(x / sideM);
}

export const SQUARES_AROUND = [-1, 0, 1].flatMap((rows) => [-1, 0, 1].map((columns) => rows * GRID_COLUMNS + columns));

/** Slides along the trail from one step for as long as that comes nearer to another. */
export function closestPass(steps: readonly Step[], from: number, to: Step): number {
  let best = from;
  for (const way of [1, -1]) {
    while (steps[best + way] && distance(steps[best + way], to) < distance(steps[best], to)) best += way;
  }
  return best;
}

/** The line's own points from one step to another, as a loop. */
export function loopBetween(line: readonly RoadPoint[], from: Step, to: Step): RoadPoint[] {
  const inner = line.slice(from.point + 1, to.point + 1);
  return [{ ...line[from.point], x: from.x, y: from.y }, ...inner];
}
