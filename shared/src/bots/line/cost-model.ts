import type { BandMatrix } from './band-matrix.ts';
import type { Path, Ribs } from './path.ts';
import type { TimeCosts } from './time-costs.ts';

/** The Gauss-Newton model, in the offsets, of the sum of bend × curvature² and length × gap round a path. */
export function costModel(ribs: Ribs, path: Path, costs: TimeCosts): { hessian: BandMatrix; gradient: Float64Array } {
  const { count, leftX, leftY } = ribs;
  const { x, y, gapM, curvature } = path;
  const [diagonal, next, afterNext, gradient] = Array.from({ length: 4 }, () => new Float64Array(count));
  // How each side turns and stretches as its tail and its head move left.
  const [tailTurn, headTurn, tailStretch, headStretch] = Array.from({ length: 4 }, () => new Float64Array(count));

  for (let i = 0; i < count; i++) {
    const j = (i + 1) % count;
    const alongX = (x[j] - x[i]) / gapM[i];
    const alongY = (y[j] - y[i]) / gapM[i];
    tailTurn[i] = (alongY * leftX[i] - alongX * leftY[i]) / gapM[i];
    headTurn[i] = (alongX * leftY[j] - alongY * leftX[j]) / gapM[i];
    tailStretch[i] = -(alongX * leftX[i] + alongY * leftY[i]);
    headStretch[i] = alongX * leftX[j] + alongY * leftY[j];

    gradient[i] += costs.length[i] * tailStretch[i];
    gradient[j] += costs.length[i] * headStretch[i];
    const tension = Math.abs(costs.length[i]) * gapM[i];
    diagonal[i] += tension * tailTurn[i] ** 2;
    diagonal[j] += tension * headTurn[i] ** 2;
    next[i] += tension * tailTurn[i] * headTurn[i];
  }

  for (let h = 0; h < count; h++) {
    const i = (h + 1) % count;
    const j = (h + 2) % count;
    const spanM = (gapM[h] + gapM[i]) / 2;
    const half = curvature[i] / 2;
    const byBefore = (-tailTurn[h] - half * tailStretch[h]) / spanM;
    const byOwn = (tailTurn[i] - headTurn[h] - half * (headStretch[h] + tailStretch[i])) / spanM;
    const byAfter = (headTurn[i] - half * headStretch[i]) / spanM;
    const weight = 2 * costs.bend[i];
    gradient[h] += weight * curvature[i] * byBefore;
    gradient[i] += weight * curvature[i] * byOwn;
    gradient[j] += weight * curvature[i] * byAfter;
    diagonal[h] += weight * byBefore ** 2;
    diagonal[i] += weight * byOwn ** 2;
    diagonal[j] += weight * byAfter ** 2;
    next[h] += weight * byBefore * byOwn;
    next[i] += weight * byOwn * byAfter;
    afterNext[h] += weight * byBefore * byAfter;
  }
  return { hessian: { diagonal, next, afterNext }, gradient };
}
