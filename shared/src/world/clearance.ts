import { indexCurve } from '../geometry/curve-index.ts';
import { magnitude } from '../geometry/vector.ts';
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
      const dx = x - track.x[i];
      const dy = y - track.y[i];
      const side = dy * track.tangentX[i] > dx * track.tangentY[i] ? left : right;
      clearM = Math.min(clearM, magnitude(dx, dy) - side.barrierM[i]);
    });
    return clearM;
  };
}
