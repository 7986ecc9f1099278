import type { Vector } from '../../geometry/vector.ts';
import type { RoadPoint } from '../source.ts';

/** A measurement that draws a loop towards it, at an index that may lie between two points. */
export interface Pull extends Vector {
  at: number;
  weight: number;
}

/** Holds a point that nothing pulls, as in a tunnel, loosely where it is. */
const REST_WEIGHT = 0.002;
const MOST_STEPS = 1000;
const SETTLED_M = 1e-4;

/**
 * The loop that best balances the pulls against changes of curvature, by least squares. As a steady curve costs little,
 * corners do not shrink as they do under a moving average. `stiffness` is for each point.
 */
export function fitLoop(loop: readonly RoadPoint[], pulls: readonly Pull[], stiffness: Float64Array): RoadPoint[] {
  const count = loop.length;
  const own = new Float64Array(count).fill(REST_WEIGHT);
  const shared = new Float64Array(count);
  const targets = {
    x: Float64Array.from(loop, ({ x }) => x * REST_WEIGHT),
    y: Float64Array.from(loop, ({ y }) => y * REST_WEIGHT),
  };
  for (const pull of pulls) {
    const [i, share] = [Math.floor(pull.at) % count, pull.at % 1];
    const next = (i + 1) % count;
    own[i] += pull.weight * (1 - share) ** 2;
    own[next] += pull.weight * share ** 2;
    shared[i] += pull.weight * share * (1 - share);
    for (const axis of ['x', 'y'] as const) {
      targets[axis][i] += pull.weight * (1 - share) * pull[axis];
      targets[axis][next] += pull.weight * share * pull[axis];
    }
  }
  const multiply = (values: Float64Array, product: Float64Array): void => {
    product.fill(0);
    for (let a = count - 3, b = a + 1, c = b + 1, d = 0; d < count; a = b, b = c, c = d++) {
      const jerk = stiffness[b] * (values[d] - 3 * values[c] + 3 * values[b] - values[a]);
      product[a] -= jerk;
      product[b] += 3 * jerk + own[b] * values[b] + shared[b] * values[c] + shared[a] * values[a];
      product[c] -= 3 * jerk;
      product[d] += jerk;
    }
  };
  const [x, y] = (['x', 'y'] as const).map((axis) =>
    solve(
      multiply,
      targets[axis],
      Float64Array.from(loop, (point) => point[axis]),
    ),
  );
  return loop.map((point, i) => ({ ...point, x: x[i], y: y[i] }));
}

/** The loop, drawn towards its own points. */
export function smoothed(loop: readonly RoadPoint[], stiffness: number): RoadPoint[] {
  const pulls = loop.map(({ x, y }, at) => ({ x, y, at, weight: 1 }));
  return fitLoop(loop, pulls, new Float64Array(loop.length).fill(stiffness));
}

/** Conjugate gradients, which improve `values` in place. */
function solve(
  multiply: (values: Float64Array, product: Float64Array) => void,
  targets: Float64Array,
  values: Float64Array,
): Float64Array {
  const product = new Float64Array(values.length);
  multiply(values, product);
  const residual = targets.map((target, i) => target - product[i]);
  const direction = residual.slice();
  let error = dot(residual, residual);
  for (let step = 0; step < MOST_STEPS && error > values.length * SETTLED_M ** 2; step++) {
    multiply(direction, product);
    const stride = error / dot(direction, product);
    for (let i = 0; i < values.length; i++) {
      values[i] += stride * direction[i];
      residual[i] -= stride * product[i];
    }
    const lastError = error;
    error = dot(residual, residual);
    for (let i = 0; i < values.length; i++) direction[i] = residual[i] + (error / lastError) * direction[i];
  }
  return values;
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}
