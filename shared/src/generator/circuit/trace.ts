import { clamp } from '../../geometry/scalar.ts';
import { magnitude, type Vector } from '../../geometry/vector.ts';
import type { Bend } from './skeleton.ts';

/** A rounded skeleton as a coarse closed polyline, which is quick to measure. */
export interface Trace {
  x: number[];
  y: number[];
}

const WIDEST_CHORD_RAD = 1;
/** The two sides of a half circle are 2/π as far apart as the way round it: anything less is a pinch. */
const PINCH_RATIO = 0.5;
/** A crossing cannot be eased apart by degrees, so it outweighs any crowding. */
const CROSSING = 30;
/** Roads that cross at 60° are `roomM` apart by this many times as far from the bridge. */
const BRIDGE_ROOMS = 1.2;

/** No chord strays further than `toleranceM` from its arc. */
export function trace(bends: readonly Bend[], toleranceM: number): Trace {
  const x: number[] = [];
  const y: number[] = [];
  for (const bend of bends) {
    const { turnRad, radiusM } = bend;
    x.push(bend.x);
    y.push(bend.y);
    const chords = Math.ceil(Math.abs(turnRad) / Math.min(WIDEST_CHORD_RAD, Math.sqrt((8 * toleranceM) / radiusM)));
    const sin = Math.sin(turnRad / chords);
    const cos = Math.sqrt(1 - sin * sin);
    let armX = Math.sign(turnRad) * radiusM * bend.inY;
    let armY = -Math.sign(turnRad) * radiusM * bend.inX;
    const centreX = bend.x - armX;
    const centreY = bend.y - armY;
    for (let k = bend.straightM > 1 ? chords : chords - 1; k > 0; k--) {
      const turnedX = cos * armX - sin * armY;
      armY = sin * armX + cos * armY;
      armX = turnedX;
      x.push(centreX + armX);
      y.push(centreY + armY);
    }
  }
  return { x, y };
}

/**
 * How badly stretches of the centre line come within `roomM` of each other: 0 if none do. At `bridge` they may meet,
 * and cross once.
 */
export function crowding({ x, y }: Trace, roomM: number, bridge?: Vector): number {
  const isAtBridge = (atX: number, atY: number): boolean =>
    bridge !== undefined && magnitude(atX - bridge.x, atY - bridge.y) < BRIDGE_ROOMS * roomM;
  const count = x.length;
  const alongM = [0];
  for (let i = 0, j = 1; i < count; j = (++i + 1) % count) alongM.push(alongM[i] + magnitude(x[j] - x[i], y[j] - y[i]));

  let total = 0;
  let crossings = 0;
  for (let from = 0, to = 1; from < count; to = (++from + 1) % count) {
    const dx = x[to] - x[from];
    const dy = y[to] - y[from];
    const sideM = alongM[from + 1] - alongM[from];
    for (let i = 0; i < count; i++) {
      if (i === from || i === to) continue;
      const share = clamp((dx * (x[i] - x[from]) + dy * (y[i] - y[from])) / (sideM * sideM), 0, 1);
      const gapM = magnitude(x[from] + share * dx - x[i], y[from] + share * dy - y[i]);
      if (gapM < roomM && !(isAtBridge(x[i], y[i]) && isAtBridge(x[from] + share * dx, y[from] + share * dy))) {
        const apartM = Math.abs(alongM[from] + share * sideM - alongM[i]);
        total += Math.max(0, 1 - gapM / Math.min(roomM, PINCH_RATIO * Math.min(apartM, alongM[count] - apartM)));
      }
      // The line cannot come near this side in less than the gap between them, so that much of it is skipped.
      const clearToM = alongM[i] + gapM - roomM;
      const reachM = alongM[i] + gapM;
      while (i + 1 < count && alongM[i + 1] < clearToM) i++;
      const isLaterSide = i > from + 1 && (i + 1) % count !== from;
      if (isLaterSide && alongM[i + 1] >= reachM && crosses(x, y, from, i)) crossings++;
    }
  }
  return total + CROSSING * Math.abs(crossings - (bridge ? 1 : 0));
}

/** Whether two sides, each named by its first point, have the other's ends on opposite hands. */
function crosses(x: readonly number[], y: readonly number[], first: number, second: number): boolean {
  return straddles(x, y, first, second) && straddles(x, y, second, first);
}

function straddles(x: readonly number[], y: readonly number[], side: number, other: number): boolean {
  const dx = x[(side + 1) % x.length] - x[side];
  const dy = y[(side + 1) % x.length] - y[side];
  const end = (other + 1) % x.length;
  return (
    (dx * (y[other] - y[side]) - dy * (x[other] - x[side])) * (dx * (y[end] - y[side]) - dy * (x[end] - x[side])) < 0
  );
}
