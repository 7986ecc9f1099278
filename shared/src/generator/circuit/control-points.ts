import { splineLength } from '../../geometry/arc-length.ts';
import { clamp, lerp } from '../../geometry/scalar.ts';
import { closedSpline } from '../../geometry/spline.ts';
import { distance, type Vector } from '../../geometry/vector.ts';
import { GRID_LENGTH_M } from '../../race/grid.ts';
import { measureOutline } from '../../track/measures.ts';
import type { ControlPoint } from '../../track/track-data.ts';
import type { Settings } from '../options.ts';
import { mainStraight, pointOnArc, type Bend } from './skeleton.ts';
import { trace } from './trace.ts';

/** A point of the centre line, and how wide the road is there against its mean. */
interface Knot extends Vector {
  breadth: number;
}

/** A Catmull-Rom spline holds a steady radius through points up to this far apart round an arc. */
const ARC_STEP_RAD = 0.55;
/** How far inside an arc its first point lies, and how far outside it the straight's last, in steps. */
const ARC_INSET = 0.75;
const STRAIGHT_INSET = 0.35;
/** A third point in line, this far from a straight's end, stops the bend from bowing the rest of it. */
const ANCHOR_M = 55;
const BEHIND_GRID_M = 25;
/** The road opens out for the start and for slow corners, where cars run side by side, and narrows in fast ones. */
const WIDEST = 1.07;
const NARROWEST = 0.94;
const SLOW_RADIUS_M = 20;
const FAST_RADIUS_M = 80;

/** Control points for a centripetal spline that follows the bends, from a start line on the longest straight. */
export function controlPoints(bends: readonly Bend[], settings: Settings, isClockwise: boolean): ControlPoint[] {
  const main = mainStraight(bends);
  const knots: Knot[] = [];
  for (let k = 1; k <= bends.length; k++) {
    const bend = bends[(main + k) % bends.length];
    const next = bends[(main + k + 1) % bends.length];
    knots.push(...arcKnots(bend));
    if (k < bends.length) knots.push(...straightKnots(bend, next));
  }
  const [exit, ...fromLine] = mainKnots(bends[main], bends[(main + 1) % bends.length]);
  return layOut([...fromLine, ...knots, exit], bends, settings, isClockwise);
}

function arcKnots(bend: Bend): Knot[] {
  const { count, stepShare } = arcSteps(bend);
  return Array.from({ length: count }, (_, i) => ({
    ...pointOnArc(bend, (ARC_INSET + i) * stepShare),
    breadth: breadthOf(bend),
  }));
}

function arcSteps({ turnRad }: Bend): { count: number; stepShare: number } {
  const count = Math.max(1, Math.ceil(Math.abs(turnRad) / ARC_STEP_RAD - 2 * ARC_INSET + 1));
  return { count, stepShare: 1 / (count - 1 + 2 * ARC_INSET) };
}

function stepM(bend: Bend): number {
  return bend.arcM * arcSteps(bend).stepShare;
}

function straightKnots(bend: Bend, next: Bend): Knot[] {
  const firstM = STRAIGHT_INSET * stepM(bend);
  const lastM = bend.straightM - STRAIGHT_INSET * stepM(next);
  const spanM = lastM - firstM;
  let placesM = [firstM, firstM + ANCHOR_M, lastM - ANCHOR_M, lastM];
  if (spanM < 0.4 * (stepM(bend) + stepM(next)))
    placesM = [(bend.straightM * stepM(bend)) / (stepM(bend) + stepM(next))];
  else if (spanM < 1.3 * ANCHOR_M) placesM = [firstM, lastM];
  else if (spanM < 3 * ANCHOR_M) placesM = [firstM, firstM + spanM / 2, lastM];
  return placesM.map((alongM) =>
    onStraight(bend, next, alongM, lerp(breadthOf(bend), breadthOf(next), alongM / Math.max(1, bend.straightM))),
  );
}

/** The main straight's points, of which the second is the start line. */
function mainKnots(bend: Bend, next: Bend): Knot[] {
  const firstM = STRAIGHT_INSET * stepM(bend);
  const lastM = bend.straightM - STRAIGHT_INSET * stepM(next);
  const lineM = Math.min(lerp(firstM, lastM, 0.6), Math.max(GRID_LENGTH_M + BEHIND_GRID_M, 0.42 * bend.straightM));
  const anchorM = Math.max(lastM - ANCHOR_M, (lineM + lastM) / 2);
  return [
    onStraight(bend, next, firstM, breadthOf(bend)),
    onStraight(bend, next, lineM, WIDEST),
    onStraight(bend, next, anchorM, WIDEST),
    onStraight(bend, next, lastM, breadthOf(next)),
  ];
}

function onStraight(bend: Bend, next: Bend, alongM: number, breadth: number): Knot {
  const backM = bend.straightM - alongM;
  return { x: next.x - next.inX * backM, y: next.y - next.inY * backM, breadth };
}

function breadthOf({ radiusM }: Bend): number {
  return lerp(WIDEST, NARROWEST, clamp((radiusM - SLOW_RADIUS_M) / (FAST_RADIUS_M - SLOW_RADIUS_M), 0, 1));
}

/** Centres the lap, lays it lengthways to suit a screen, and gives it the direction, length and mean width asked for. */
function layOut(knots: Knot[], bends: readonly Bend[], settings: Settings, isClockwise: boolean): ControlPoint[] {
  const { x, y } = trace(bends);
  const outline = measureOutline(x, y);
  const scale = settings.length / splineLength(closedSpline(knots, 'centripetal'));
  const cos = scale * Math.cos(outline.axisRad);
  const sin = scale * Math.sin(outline.axisRad);
  const mirror = outline.isClockwise === isClockwise ? 1 : -1;
  const halfWidthM = settings.width / 2 / meanBreadth(knots);
  return knots.map((knot) => {
    const dx = knot.x - outline.centreX;
    const dy = knot.y - outline.centreY;
    return [cos * dx + sin * dy, mirror * (cos * dy - sin * dx), halfWidthM * knot.breadth, halfWidthM * knot.breadth];
  });
}

function meanBreadth(knots: readonly Knot[]): number {
  let lengthM = 0;
  let sum = 0;
  knots.forEach((knot, i) => {
    const next = knots[(i + 1) % knots.length];
    lengthM += distance(knot, next);
    sum += (distance(knot, next) * (knot.breadth + next.breadth)) / 2;
  });
  return sum / lengthM;
}
