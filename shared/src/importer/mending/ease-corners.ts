import { smoothLoop } from '../../geometry/loop.ts';
import { headingTo } from '../../geometry/polygons.ts';
import { clamp } from '../../geometry/scalar.ts';
import { distance } from '../../geometry/vector.ts';
import { around, turnAt } from '../laps/polyline.ts';
import type { RoadPoint } from '../source.ts';

const PASSES = 6;
const MOST_SPREADS = 200;
const SETTLED_RAD = 0.002;
/** The road is back on its old line within about twice this of a corner. */
const REJOIN_M = 24;

/**
 * Opens each corner to at least the radius wanted there, which is 0 where any will do. Turning that a point cannot hold
 * is handed to its neighbours, so the lap keeps its length, and a tight hairpin swells into a bulb.
 */
export function easeCorners(loop: readonly RoadPoint[], radiiM: Float64Array): RoadPoint[] {
  let eased = [...loop];
  for (let pass = 0; pass < PASSES; pass++) {
    const gaps = eased.map((point, i) => distance(point, around(eased, i + 1)));
    const turns = Float64Array.from(eased, (_, i) => turnAt(eased, i));
    const limits = radiiM.map((radiusM, i) => (around(gaps, i - 1) + gaps[i]) / 2 / radiusM);
    const swings = swingsToHold(turns, limits);
    if (swings.every((swing) => swing === 0)) break;
    const reach = Math.round((REJOIN_M * gaps.length) / gaps.reduce((sum, gap) => sum + gap) / 2);
    const [shiftX, shiftY] = [Math.cos, Math.sin].map((part) =>
      localShifts(
        swings.map((swing, i) => {
          const heading = headingTo(eased[i], around(eased, i + 1));
          return gaps[i] * (part(heading + swing) - part(heading));
        }),
        reach,
      ),
    );
    eased = eased.map((point, i) => ({ ...point, x: point.x + shiftX[i], y: point.y + shiftY[i] }));
  }
  return eased;
}

/** How far each segment must swing round for no point to turn by more than its limit. */
function swingsToHold(turns: Float64Array, limits: Float64Array): Float64Array {
  const count = turns.length;
  const swings = new Float64Array(count);
  for (let spread = 0, isSettled = false; spread < MOST_SPREADS && !isSettled; spread++) {
    isSettled = true;
    for (let before = count - 1, i = 0; i < count; before = i++) {
      const turn = turns[i] + swings[i] - swings[before];
      const excess = turn - clamp(turn, -limits[i], limits[i]);
      if (Math.abs(excess) < SETTLED_RAD) continue;
      swings[before] += excess / 2;
      swings[i] -= excess / 2;
      isSettled = false;
    }
  }
  return swings;
}

/** Each point's shift, from each segment's change. What would carry on round the lap is taken back on both sides. */
function localShifts(changes: Float64Array, reach: number): Float64Array {
  const spread = smoothLoop(smoothLoop(smoothLoop(changes, reach), reach), reach);
  const shifts = new Float64Array(changes.length);
  for (let i = 1; i < shifts.length; i++) shifts[i] = shifts[i - 1] + changes[i - 1] - spread[i - 1];
  const mean = shifts.reduce((sum, shift) => sum + shift) / shifts.length;
  return shifts.map((shift) => shift - mean);
}
