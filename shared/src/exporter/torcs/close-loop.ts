import { clamp } from '../../geometry/scalar.ts';
import { magnitude, type Pose, type Vector } from '../../geometry/vector.ts';
import { poseOnArc, type Arc } from './arc.ts';
import { float32Gap } from './float32-gap.ts';
import { shapeOf, SHORTEST_STEP_M, type Shape } from './shape.ts';

/** Float32 adds multiples of this exactly, up to 16 radians, so TORCS's heading does not drift from the file's. */
const TURN_GRAIN_RAD = 2 ** -20;
/** A barrier is flat along each step, and so is a slope. */
const STEP = { mostM: 10, mostRad: 0.1 };
/** Every step of a straight rounds the same way, so that the errors add up. */
const MOST_STRAIGHT_STEPS = 32;
const CLOSED_M = 0.002;
const MOST_TRIES = 24;

/** The arcs as the file holds them, changed by millimetres so that TORCS's own sums end where they began. */
export function closeLoop(arcs: readonly Arc[], widthM: number): Shape[] {
  const steps = arcs.map(stepsOf);
  let tried = withExactTurns(arcs, steps);
  let best = { shapes: [] as Shape[], gapM: Infinity };
  // Each change rounds differently, so the last try need not be the best.
  for (let tries = 0; tries < MOST_TRIES && best.gapM > CLOSED_M; tries++) {
    const shapes = tried.map((arc, i) => shapeOf(arc, steps[i]));
    const gap = float32Gap(shapes, widthM);
    const gapM = magnitude(gap.x, gap.y);
    if (gapM < best.gapM) best = { shapes, gapM };
    tried = withoutGap(tried, gap);
  }
  return best.shapes;
}

function stepsOf({ lengthM, turnRad }: Arc): number {
  const steps = Math.ceil(Math.max(lengthM / STEP.mostM, Math.abs(turnRad) / STEP.mostRad));
  return clamp(Math.floor(lengthM / SHORTEST_STEP_M), 1, turnRad === 0 ? Math.min(steps, MOST_STRAIGHT_STEPS) : steps);
}

function withExactTurns(arcs: readonly Arc[], steps: readonly number[]): Arc[] {
  let owedRad = 0;
  return arcs.map((arc, i) => {
    if (arc.turnRad === 0) return arc;
    const grainRad = steps[i] * TURN_GRAIN_RAD;
    const turnRad = grainRad * Math.round((arc.turnRad + owedRad) / grainRad);
    owedRad += arc.turnRad - turnRad;
    return { ...arc, turnRad };
  });
}

/** Scaling an arc moves the lap's end along its chord and turns nothing. This is the least scaling that will do. */
function withoutGap(arcs: readonly Arc[], gap: Vector): Arc[] {
  let end: Pose = { x: 0, y: 0, heading: 0 };
  let [xx, xy, yy] = [0, 0, 0];
  const pulls = arcs.map((arc): Vector => {
    end = poseOnArc({ x: 0, y: 0, heading: end.heading }, arc);
    const pull = { x: end.x / arc.lengthM, y: end.y / arc.lengthM };
    xx += pull.x * end.x;
    xy += pull.x * end.y;
    yy += pull.y * end.y;
    return pull;
  });
  const determinant = xx * yy - xy * xy;
  const [perX, perY] = [(yy * gap.x - xy * gap.y) / determinant, (xx * gap.y - xy * gap.x) / determinant];
  return arcs.map((arc, i) => ({ ...arc, lengthM: arc.lengthM * (1 - perX * pulls[i].x - perY * pulls[i].y) }));
}
