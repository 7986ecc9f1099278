import { smoothLoop } from '../../geometry/loop.ts';
import { clamp, lerp } from '../../geometry/scalar.ts';
import type { SpeedLimits } from '../../track/speed-profile.ts';
import { solveBand } from './band-matrix.ts';
import type { Corridor } from './corridor.ts';
import { costModel } from './cost-model.ts';
import { tracePath, type Path, type Ribs } from './path.ts';
import { timeCosts, type TimeCosts } from './time-costs.ts';

/** The first steps only straighten the path; the rest weigh each bend by the time that it costs. */
const STRAIGHTENING_STEPS = 20;
const STEPS = 260;
/** Costs for each metre of path. The least keeps the line smooth where the car is not at its limit. */
const FIRST_BEND_COST = 40;
const LEAST_BEND_COST = 0.5;
/** How hard the corridor's sides repel the path, in seconds: from the first step down to the last. */
const REPULSION = { first: 1e-2, last: 2e-5, decay: 0.75 };
/** No step goes more than this share of the way to a side. */
const STEP_SHARE = 0.95;
const GOLDEN_SHARE = 0.381966;

/** The force with which each side of the corridor pushes on each point: the dual variables. */
interface Pressure {
  readonly right: Float64Array;
  readonly left: Float64Array;
}

/** Minimises lap time within a corridor, by reweighted least squares with a primal-dual interior-point step. */
export function fastestPath(ribs: Ribs, corridor: Corridor, car: SpeedLimits): Path {
  const filled = (value: number): Float64Array => new Float64Array(ribs.count).fill(value);
  const costs = { bend: filled(FIRST_BEND_COST * ribs.stepM), length: filled(0) };
  const pressure = { right: filled(REPULSION.first), left: filled(REPULSION.first) };
  let path = tracePath(
    ribs,
    corridor.rightM.map((rightM, i) => (rightM + corridor.leftM[i]) / 2),
  );
  let best = { path, lapTimeS: Infinity };
  for (let step = 0; step < STEPS; step++) {
    if (step >= STRAIGHTENING_STEPS) {
      const latest = timeCosts(path, car);
      if (latest.lapTimeS < best.lapTimeS) best = { path, lapTimeS: latest.lapTimeS };
      // Time costs jump about as an apex moves from point to point, so the steps follow their running mean.
      learn(costs, latest, 2 / (step + 10), ribs.stepM);
    }
    path = tracePath(ribs, newtonStep(ribs, corridor, path, costs, pressure, step));
  }
  return best.path;
}

function learn(costs: TimeCosts, latest: TimeCosts, share: number, stepM: number): void {
  const bend = smoothLoop(smoothLoop(latest.bend, 1), 1);
  for (let i = 0; i < bend.length; i++) {
    costs.bend[i] = lerp(costs.bend[i], bend[i] + LEAST_BEND_COST * stepM, share);
    costs.length[i] = lerp(costs.length[i], latest.length[i], share);
  }
}

function newtonStep(
  ribs: Ribs,
  { rightM, leftM }: Corridor,
  path: Path,
  costs: TimeCosts,
  { right, left }: Pressure,
  step: number,
): Float64Array {
  const { count } = ribs;
  const { offsetM } = path;
  const repulsion = Math.max(REPULSION.last, REPULSION.first * REPULSION.decay ** step);
  const { hessian, gradient: moveM } = costModel(ribs, path, costs);
  for (let i = 0; i < count; i++) {
    hessian.diagonal[i] += right[i] / (offsetM[i] - rightM[i]) + left[i] / (leftM[i] - offsetM[i]);
    moveM[i] = repulsion / (offsetM[i] - rightM[i]) - repulsion / (leftM[i] - offsetM[i]) - moveM[i];
  }
  // The solver holds two points still, so each step holds a different pair.
  solveBand(hessian, moveM, Math.floor(step * GOLDEN_SHARE * count) % count);

  let share = 1;
  const pressed = (force: number, roomM: number, closerM: number): number => {
    if (closerM > 0) share = Math.min(share, (STEP_SHARE * roomM) / closerM);
    return clamp((repulsion + force * closerM) / roomM, force / 10, force * 10);
  };
  for (let i = 0; i < count; i++) {
    right[i] = pressed(right[i], offsetM[i] - rightM[i], -moveM[i]);
    left[i] = pressed(left[i], leftM[i] - offsetM[i], moveM[i]);
  }
  for (let i = 0; i < count; i++) moveM[i] = offsetM[i] + share * moveM[i];
  return moveM;
}
