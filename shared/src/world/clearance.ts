import { indexCurve } from '../geometry/curve-index.ts';
import { distanceToSegment } from '../geometry/polygons.ts';
import { wrap } from '../geometry/scalar.ts';
import { magnitude } from '../geometry/vector.ts';
import { poseAt } from '../track/locate.ts';
import { roadsideFacing } from '../track/sides.ts';
import type { Roadside, Track } from '../track/track.ts';

/** Half the way between neighbouring samples' tips, at the far end of an escape road. */
const HALF_GAP_M = 1.2;

/** How far a place is outside the barriers, negative between them. It looks no further than `mostM`. */
export type Clearance = (x: number, y: number, mostM: number) => number;

export function barrierClearance(track: Track): Clearance {
  const index = indexCurve(track);
  const { left, right } = track;
  const widestM = left.barrierM.reduce((most, leftM, i) => Math.max(most, leftM, right.barrierM[i]), 0);
  return (x, y, mostM) => {
    let clearM = mostM;
    index.near(x, y, mostM + widestM, (i) => {
      const awayM = magnitude(x - track.x[i], y - track.y[i]);
      if (awayM - widestM >= clearM) return;
      const side = roadsideFacing(track, i, x, y);
      if (awayM - side.barrierM[i] >= clearM) return;
      if (!isInEscapeRoad(track, side, i)) return void (clearM = awayM - side.barrierM[i]);
      // An escape road is long and narrow, so a disc of its depth would take in the buildings beside it.
      const atM = i * track.stepM;
      const tip = poseAt(track, atM, side === left ? side.barrierM[i] : -side.barrierM[i]);
      clearM = Math.min(clearM, distanceToSegment(poseAt(track, atM), tip, { x, y }) - HALF_GAP_M);
    });
    return clearM;
  };
}

function isInEscapeRoad({ stepM, lengthM }: Track, { escapeRoads }: Roadside, sample: number): boolean {
  return escapeRoads.some(({ fromM, toM }) => wrap(sample * stepM - fromM, lengthM) < toM - fromM);
}
