import type { Curve } from '../../geometry/arc-length.ts';
import { wrapAngle } from '../../geometry/scalar.ts';
import type { Joint } from './joints.ts';

/** What one more piece costs, against a piece's summed squared error in heading times its number of samples. */
const COST = { arc: 0.5, straight: 0.25 };
/** An error in heading that never changes sign takes a line this much further astray, squared, than one that does. */
const DRIFT_COST = 20;
const LEAST_STRAIGHT_SAMPLES = 16;
const MOST_SAMPLES = 800;
const MOST_TURN_RAD = 2;

/** For each sample, the cheapest way to reach it that ends in one kind of piece. */
interface Ways {
  cost: Float64Array;
  /** Where that last piece starts. */
  from: Int32Array;
}

/** Divides a lap where its heading stops being level, as on a straight, or changing steadily, as on an arc. */
export function firstJoints(centre: Curve): Joint[] {
  const { count, stepM, x, y } = centre;
  const headings = unwoundHeadings(centre);
  const { arcs, straights } = cheapestWays(headings);
  const jointAt = (i: number, startsStraight: boolean): Joint => ({
    x: x[i % count],
    y: y[i % count],
    heading: headings[i],
    distanceM: i * stepM,
    startsStraight,
  });
  const joints = [jointAt(count, false)];
  for (let i = count, isStraight = false; i > 0;) {
    isStraight = !isStraight && straights.cost[i] < arcs.cost[i];
    i = (isStraight ? straights : arcs).from[i];
    joints.push(jointAt(i, isStraight));
  }
  return joints.reverse();
}

function unwoundHeadings({ count, tangentX, tangentY }: Curve): Float64Array {
  const headings = new Float64Array(count + 1);
  for (let i = 0, last = 0; i <= count; i++) {
    last += wrapAngle(Math.atan2(tangentY[i % count], tangentX[i % count]) - last);
    headings[i] = last;
  }
  return headings;
}

/** Segmented least squares, in which a straight may only follow an arc. */
function cheapestWays(headings: Float64Array): { arcs: Ways; straights: Ways } {
  const last = headings.length - 1;
  const [arcs, straights] = [0, 1].map((): Ways => ({
    cost: new Float64Array(last + 1).fill(Infinity, 1),
    from: new Int32Array(last + 1),
  }));
  const offer = (ways: Ways, from: number, to: number, cost: number): void => {
    if (cost >= ways.cost[to]) return;
    ways.cost[to] = cost;
    ways.from[to] = from;
  };
  for (let to = 1; to <= last; to++) {
    let [sum, squares, moment] = [0, 0, 0];
    for (let from = to - 1; from >= Math.max(0, to - MOST_SAMPLES); from--) {
      const turn = headings[from] - headings[to];
      const samples = to - from + 1;
      sum += turn;
      squares += turn * turn;
      moment += turn * (samples - 1);
      const levelError = samples * squares - sum * sum;
      const slopeError = levelError - (12 * (moment - (sum * (samples - 1)) / 2) ** 2) / (samples * samples - 1);
      if (samples > 2 && (slopeError > 4 * COST.arc || Math.abs(turn) > MOST_TURN_RAD)) break;
      offer(arcs, from, to, Math.min(arcs.cost[from], straights.cost[from]) + slopeError + COST.arc);
      if (samples < LEAST_STRAIGHT_SAMPLES) continue;
      // The heading at the start line is fixed, so a straight that touches it cannot choose its own.
      const driftM = from === 0 ? sum - samples * turn : to === last ? sum : 0;
      offer(straights, from, to, arcs.cost[from] + levelError + DRIFT_COST * driftM * driftM + COST.straight);
    }
  }
  return { arcs, straights };
}
