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

let scratch = new Float64Array(0);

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
  if (scratch.length <= count) scratch = new Float64Array(2 * count);
  const alongM = scratch;
  for (let i = 0; i < count; i++) {
    const next = i + 1 === count ? 0 : i + 1;
    alongM[i + 1] = alongM[i] + magnitude(x[next] - x[i], y[next] - y[i]);
  }

  let total = 0;
  let crossings = 0;
  for (let from = 0; from < count; from++) {
    const to = from + 1 === count ? 0 : from + 1;
    const dx = x[to] - x[from];
    const dy = y[to] - y[from];
    const sideM = alongM[from + 1] - alongM[from];
    const unitX = dx / sideM;
    const unitY = dy / sideM;
    const midX = x[from] + dx / 2;
    const midY = y[from] + dy / 2;
    const halfM = sideM / 2;
    let lastLeftM = unitX * (y[count - 1] - midY) - unitY * (x[count - 1] - midX);
    // Every point is tried, as skipping the far ones costs more in wrongly guessed branches than it saves.
    for (let i = 0, before = count - 1; i < count; before = i++) {
      const leftM = unitX * (y[i] - midY) - unitY * (x[i] - midX);
      if (leftM * lastLeftM < 0 && before > from + 1 && i !== from && straddles(x, y, before, from)) crossings++;
      lastLeftM = leftM;
      if (Math.abs(leftM) >= roomM) continue;
      const aheadM = unitX * (x[i] - midX) + unitY * (y[i] - midY);
      if (Math.abs(aheadM) >= halfM + roomM || i === from || i === to) continue;
      const nearestM = clamp(aheadM, -halfM, halfM);
      const gapM = magnitude(aheadM - nearestM, leftM);
      const apartM = Math.abs(alongM[from] + halfM + nearestM - alongM[i]);
      if (gapM >= PINCH_RATIO * apartM) continue;
      const wantedM = Math.min(roomM, PINCH_RATIO * Math.min(apartM, alongM[count] - apartM));
      if (gapM < wantedM && !(isAtBridge(x[i], y[i]) && isAtBridge(midX + nearestM * unitX, midY + nearestM * unitY)))
        total += 1 - gapM / wantedM;
    }
  }
  return total + CROSSING * Math.abs(crossings - (bridge ? 1 : 0));
}

/** Whether the ends of the other side are on opposite hands of this one. Each is named by its first point. */
function straddles(x: readonly number[], y: readonly number[], side: number, other: number): boolean {
  const tip = side + 1 === x.length ? 0 : side + 1;
  const end = other + 1 === x.length ? 0 : other + 1;
  const dx = x[tip] - x[side];
  const dy = y[tip] - y[side];
  return (
    (dx * (y[other] - y[side]) - dy * (x[other] - x[side])) * (dx * (y[end] - y[side]) - dy * (x[end] - x[side])) < 0
  );
}
