import { clamp } from '../../geometry/scalar.ts';
import { magnitude, type Vector } from '../../geometry/vector.ts';
import type { Trace } from './trace.ts';

/** The two sides of a half circle are 2/π as far apart as the way round it: anything less is a pinch. */
const PINCH_RATIO = 0.5;
/** A stretch that turns less than this in all can neither pinch nor cross itself. */
const GENTLE_RAD = 2 * Math.acos(PINCH_RATIO);
/** A crossing cannot be eased apart by degrees, so it outweighs any crowding. */
const CROSSING = 30;
/** Roads that cross at 60° are `roomM` apart by this many times as far from the bridge. */
const BRIDGE_ROOMS = 1.2;

/** A side is named by its first point. `alongM` and `turnedRad` count from the first side, and end with the whole lap's. */
interface Sides extends Record<'midX' | 'midY' | 'unitX' | 'unitY' | 'halfM' | 'alongM' | 'turnedRad', Float64Array> {
  /** The sides near the one being tried. */
  nearby: Int32Array;
}

/** Scratch space, as a search measures thousands of lines. */
let sides = emptySides(0);

/**
 * How badly stretches of the centre line come within `roomM` of each other: 0 if none do. At `bridge` they may meet,
 * and cross once.
 */
export function crowding(line: Trace, roomM: number, bridge?: Vector): number {
  const count = line.x.length;
  const { midX, midY, halfM, turnedRad, nearby } = measureSides(line);
  let total = 0;
  let crossings = 0;
  // Side `a` is tried against those from `first` to before `end`, which are more than a gentle turn away both ways.
  for (let a = 0, first = 0, end = 0; a < count; a++) {
    while (first < count && turnedRad[first] - turnedRad[a] < GENTLE_RAD) first++;
    while (end < count && turnedRad[count] - turnedRad[end] + turnedRad[a] >= GENTLE_RAD) end++;
    const fromX = midX[a];
    const fromY = midY[a];
    const reachM = halfM[a] + roomM;
    // The near ones are listed first, with no branch for the processor to guess wrongly.
    let found = 0;
    for (let b = first; b < end; b++) {
      const dx = midX[b] - fromX;
      const dy = midY[b] - fromY;
      const nearM = reachM + halfM[b];
      nearby[found] = b;
      found += Number(dx * dx + dy * dy < nearM * nearM);
    }
    for (let k = 0; k < found; k++) {
      const b = nearby[k];
      const isNext = b === a + 1;
      const isBefore = a === 0 && b === count - 1;
      if (!isNext) total += pinch(line, a, b, roomM, bridge);
      if (!isBefore) total += pinch(line, b, a, roomM, bridge);
      if (!isNext && !isBefore && straddles(line, a, b) && straddles(line, b, a)) crossings++;
    }
  }
  return total + CROSSING * Math.abs(crossings - (bridge ? 1 : 0));
}

function measureSides({ x, y }: Trace): Sides {
  const count = x.length;
  if (sides.alongM.length <= count) sides = emptySides(2 * count);
  const { midX, midY, unitX, unitY, halfM, alongM, turnedRad } = sides;
  for (let i = 0; i < count; i++) {
    const next = i + 1 === count ? 0 : i + 1;
    const dx = x[next] - x[i];
    const dy = y[next] - y[i];
    const sideM = magnitude(dx, dy);
    midX[i] = x[i] + dx / 2;
    midY[i] = y[i] + dy / 2;
    unitX[i] = sideM > 0 ? dx / sideM : 0;
    unitY[i] = sideM > 0 ? dy / sideM : 0;
    halfM[i] = sideM / 2;
    alongM[i + 1] = alongM[i] + sideM;
  }
  for (let i = 0; i < count; i++) {
    const next = i + 1 === count ? 0 : i + 1;
    const chord = magnitude(unitX[next] - unitX[i], unitY[next] - unitY[i]);
    // Never less than the angle under that chord, and much quicker than an arcsine.
    turnedRad[i + 1] = turnedRad[i] + chord * (1 + 0.143 * chord * chord);
  }
  return sides;
}

function emptySides(count: number): Sides {
  const column = (): Float64Array => new Float64Array(count);
  const [midX, midY, unitX, unitY, halfM, alongM, turnedRad] = Array.from({ length: 7 }, column);
  return { midX, midY, unitX, unitY, halfM, alongM, turnedRad, nearby: new Int32Array(count) };
}

/** The share of the room that is missing between a side and a point. */
function pinch({ x, y }: Trace, side: number, point: number, roomM: number, bridge: Vector | undefined): number {
  const { midX, midY, unitX, unitY, halfM, alongM } = sides;
  const dx = x[point] - midX[side];
  const dy = y[point] - midY[side];
  const leftM = unitX[side] * dy - unitY[side] * dx;
  if (Math.abs(leftM) >= roomM) return 0;
  const aheadM = unitX[side] * dx + unitY[side] * dy;
  const nearestM = clamp(aheadM, -halfM[side], halfM[side]);
  const gapM = magnitude(aheadM - nearestM, leftM);
  const apartM = Math.abs(alongM[side] + halfM[side] + nearestM - alongM[point]);
  const wantedM = Math.min(roomM, PINCH_RATIO * Math.min(apartM, alongM[x.length] - apartM));
  if (gapM >= wantedM) return 0;
  const isAtBridge = (atX: number, atY: number): boolean =>
    bridge !== undefined && magnitude(atX - bridge.x, atY - bridge.y) < BRIDGE_ROOMS * roomM;
  const mayMeet =
    isAtBridge(x[point], y[point]) &&
    isAtBridge(midX[side] + nearestM * unitX[side], midY[side] + nearestM * unitY[side]);
  return mayMeet ? 0 : 1 - gapM / wantedM;
}

/** Whether the ends of the other side are on opposite hands of this one. */
function straddles({ x, y }: Trace, side: number, other: number): boolean {
  const tip = side + 1 === x.length ? 0 : side + 1;
  const end = other + 1 === x.length ? 0 : other + 1;
  const dx = x[tip] - x[side];
  const dy = y[tip] - y[side];
  return (
    (dx * (y[other] - y[side]) - dy * (x[other] - x[side])) * (dx * (y[end] - y[side]) - dy * (x[end] - x[side])) < 0
  );
}
