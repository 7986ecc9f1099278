import { clamp } from '../../../../shared/src/geometry/scalar.ts';
import { magnitude, segmentCrossing } from '../../../../shared/src/geometry/vector.ts';
import { pointOnArc, type Bend } from './skeleton.ts';

/** A rounded skeleton as a coarse closed polyline, which is quick to measure. */
export interface Trace {
  x: number[];
  y: number[];
}

const CHORD_RAD = 0.8;
/** The two sides of a half circle are 2/π as far apart as the way round it: anything less is a pinch. */
const PINCH_RATIO = 0.5;
/** A crossing cannot be eased apart by degrees, so it outweighs any crowding. */
const CROSSING = 30;

export function trace(bends: readonly Bend[]): Trace {
  const x: number[] = [];
  const y: number[] = [];
  for (const bend of bends) {
    x.push(bend.x);
    y.push(bend.y);
    const chords = Math.ceil(Math.abs(bend.turnRad) / CHORD_RAD);
    for (let k = 1; k <= (bend.straightM > 1 ? chords : chords - 1); k++) {
      const point = pointOnArc(bend, k / chords);
      x.push(point.x);
      y.push(point.y);
    }
  }
  return { x, y };
}

/** How badly stretches of the centre line come within `roomM` of each other: 0 if none do. */
export function crowding({ x, y }: Trace, roomM: number): number {
  const count = x.length;
  const alongM = [0];
  for (let i = 0, j = 1; i < count; j = (++i + 1) % count) alongM.push(alongM[i] + magnitude(x[j] - x[i], y[j] - y[i]));

  let total = 0;
  for (let from = 0, to = 1; from < count; to = (++from + 1) % count) {
    const dx = x[to] - x[from];
    const dy = y[to] - y[from];
    const sideM = alongM[from + 1] - alongM[from];
    let wasLeft = dx * (y[count - 1] - y[from]) - dy * (x[count - 1] - x[from]) > 0;
    for (let before = count - 1, i = 0; i < count; before = i++) {
      const left = dx * (y[i] - y[from]) - dy * (x[i] - x[from]);
      const changesSide = left > 0 !== wasLeft;
      wasLeft = left > 0;
      if (i === from || i === to) continue;
      if (changesSide && before > to && before > from && crosses(x, y, from, before)) total += CROSSING;
      if (Math.abs(left) >= roomM * sideM) continue;
      const share = clamp((dx * (x[i] - x[from]) + dy * (y[i] - y[from])) / (sideM * sideM), 0, 1);
      const gapM = magnitude(x[from] + share * dx - x[i], y[from] + share * dy - y[i]);
      const apartM = Math.abs(alongM[from] + share * sideM - alongM[i]);
      const neededM = Math.min(roomM, PINCH_RATIO * Math.min(apartM, alongM[count] - apartM));
      if (gapM < neededM) total += 1 - gapM / neededM;
    }
  }
  return total;
}

function crosses(x: readonly number[], y: readonly number[], first: number, second: number): boolean {
  const at = (i: number): { x: number; y: number } => ({ x: x[i % x.length], y: y[i % x.length] });
  return segmentCrossing(at(first), at(first + 1), at(second), at(second + 1)) !== undefined;
}
