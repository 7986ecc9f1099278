import { clamp, lerp } from '../../geometry/scalar.ts';
import type { Vector } from '../../geometry/vector.ts';
import { GRID_LENGTH_M } from '../../race/grid.ts';
import { mainStraight, pointOnArc, type Bend } from './skeleton.ts';

/** A point of the centre line, and how wide the road is there, from -1 at its narrowest to 1 at its widest. */
export interface Knot extends Vector {
  breadth: number;
}

/** A Catmull-Rom spline holds a steady radius through points up to this far apart round an arc. */
const ARC_STEP_RAD = 0.55;
const LONGEST_ARC_STEP_M = 55;
/** How far inside an arc its first point lies, and how far outside it the straight's last, in steps. */
const ARC_INSET = 0.75;
const STRAIGHT_INSET = 0.35;
const BEHIND_GRID_M = 25;
/** A short straight keeps the rest of itself for the run to the first corner. */
const LATEST_LINE_SHARE = 0.72;
/** The road opens out for the start and for slow corners, where cars run side by side, and narrows in fast ones. */
const WIDEST = 1;
const NARROWEST = -1;
const SLOW_RADIUS_M = 20;
const FAST_RADIUS_M = 80;

/**
 * Points for a centripetal spline that follows the bends, from a start line on the main straight. A third point in
 * line, `anchorM` from each end of a straight, stops the bend from bowing the rest of it.
 */
export function layKnots(bends: readonly Bend[], anchorM: number): Knot[] {
  const main = mainStraight(bends);
  const knots: Knot[] = [];
  for (let k = 1; k <= bends.length; k++) {
    const bend = bends[(main + k) % bends.length];
    const next = bends[(main + k + 1) % bends.length];
    knots.push(...arcKnots(bend));
    if (k < bends.length) knots.push(...straightKnots(bend, next, anchorM));
  }
  const [toLine, fromLine] = mainKnots(bends[main], bends[(main + 1) % bends.length], anchorM);
  return [...fromLine, ...knots, ...toLine];
}

function arcKnots(bend: Bend): Knot[] {
  const { count, stepShare } = arcSteps(bend);
  return Array.from({ length: count }, (_, i) => ({
    ...pointOnArc(bend, (ARC_INSET + i) * stepShare),
    breadth: breadthOf(bend),
  }));
}

function arcSteps({ turnRad, arcM }: Bend): { count: number; stepShare: number } {
  const steps = Math.max(Math.abs(turnRad) / ARC_STEP_RAD, arcM / LONGEST_ARC_STEP_M);
  const count = Math.max(1, Math.ceil(steps - 2 * ARC_INSET + 1));
  return { count, stepShare: 1 / (count - 1 + 2 * ARC_INSET) };
}

function stepM(bend: Bend): number {
  return bend.arcM * arcSteps(bend).stepShare;
}

function straightKnots(bend: Bend, next: Bend, anchorM: number): Knot[] {
  const firstM = STRAIGHT_INSET * stepM(bend);
  const lastM = bend.straightM - STRAIGHT_INSET * stepM(next);
  const spanM = lastM - firstM;
  let placesM = [firstM, firstM + anchorM, lastM - anchorM, lastM];
  if (spanM < 0.4 * (stepM(bend) + stepM(next)))
    placesM = [(bend.straightM * stepM(bend)) / (stepM(bend) + stepM(next))];
  else if (spanM < 1.3 * anchorM) placesM = [firstM, lastM];
  else if (spanM < 3 * anchorM) placesM = [firstM, firstM + spanM / 2, lastM];
  return placesM.map((alongM) =>
    onStraight(bend, next, alongM, lerp(breadthOf(bend), breadthOf(next), alongM / Math.max(1, bend.straightM))),
  );
}

/** The main straight's points before the start line, and from it on. */
function mainKnots(bend: Bend, next: Bend, anchorM: number): [Knot[], Knot[]] {
  const firstM = STRAIGHT_INSET * stepM(bend);
  const lastM = bend.straightM - STRAIGHT_INSET * stepM(next);
  const gridM = GRID_LENGTH_M + BEHIND_GRID_M;
  const lineM = Math.min(lerp(firstM, lastM, LATEST_LINE_SHARE), Math.max(gridM, 0.42 * bend.straightM));
  const at = (alongM: number, breadth: number): Knot => onStraight(bend, next, alongM, breadth);
  return [
    [at(firstM, breadthOf(bend)), at(Math.min(firstM + anchorM, (firstM + lineM) / 2), WIDEST)],
    [at(lineM, WIDEST), at(Math.max(lastM - anchorM, (lineM + lastM) / 2), WIDEST), at(lastM, breadthOf(next))],
  ];
}

function onStraight(bend: Bend, next: Bend, alongM: number, breadth: number): Knot {
  const backM = bend.straightM - alongM;
  return { x: next.x - next.inX * backM, y: next.y - next.inY * backM, breadth };
}

function breadthOf({ radiusM }: Bend): number {
  return lerp(WIDEST, NARROWEST, clamp((radiusM - SLOW_RADIUS_M) / (FAST_RADIUS_M - SLOW_RADIUS_M), 0, 1));
}
