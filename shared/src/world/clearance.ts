import { indexCurve } from '../geometry/curve-index.ts';
import { magnitude } from '../geometry/vector.ts';
import { roadsideFacing } from '../track/sides.ts';
import type { Track } from '../track/track.ts';

/** How far a place is outside the barriers, negative between them. It looks no further than `mostM`. */
export type Clearance = (x: number, y: number, mostM: number) => number;

export function barrierClearance(track: Track): Clearance {
  const index = indexCurve(track);
  const { left, right } = track;
  const widestM = left.barrierM.reduce((most, leftM, i) => Math.max(most, leftM, right.barrierM[i]), 0);
  return (x, y, mostM) => {
    let clearM = mostM;
    index.near(x, y, mostM + widestM, (i) => {
      const barrierM = roadsideFacing(track, i, x, y).barrierM[i];
      clearM = Math.min(clearM, magnitude(x - track.x[i], y - track.y[i]) - barrierM);
    });
    return clearM;
  };
}
