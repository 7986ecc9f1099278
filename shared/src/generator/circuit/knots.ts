import { clamp, lerp } from '../../geometry/scalar.ts';
import type { Vector } from '../../geometry/vector.ts';
import { GRID_LENGTH_M } from '../../race/grid.ts';
import { mainStraight, pointOnArc, type Bend } from './skeleton.ts';

/** A point of the centre line, and how wide the road is there, from -1 at its narrowest to 1 at its widest. */
export interface Knot extends Vector {
  breadth: number;
}

export interface KnotSpacing {
  /** Round an arc. A Catmull-Rom spline holds a steady radius through points up to 0.55 apart. */
  stepRad: number;
  /** A third point in line, this many steps from a straight's end, stops the bend from bowing the rest of it. */
  anchorSteps: number;
}

/** A bend, with how its points are spaced. */
interface Arc extends Bend {
  count: number;
  stepM: number;
  anchorM: number;
  breadth: number;
}

/** Longer steps bow the straights on either side, unless the bend is so wide that they turn by under this. */
const LONGEST_STEP_M = 32;
const FINEST_STEP_RAD = 0.12;
const FURTHEST_ANCHOR_M = 40;
/** How far inside an arc its first point lies, and how far outside it the straight's last, in steps. */
const ARC_INSET = 0.75;
const STRAIGHT_INSET = 0.35;
const BEHIND_GRID_M = 25;
/** Where the start line lies on the main straight. A short one keeps the rest for the run to the first corner. */
const LINE_SHARE = { usual: 0.42, latest: 0.72 };
/** The road opens out for the start and for slow corners, where cars run side by side, and narrows in fast ones. */
const SLOW_RADIUS_M = 20;
const FAST_RADIUS_M = 80;

/** Points for a centripetal spline that follows the bends, from a start line on the main straight. */
export function layKnots(bends: readonly Bend[], spacing: KnotSpacing): Knot[] {
  const first = mainStraight(bends) + 1;
  const arcs = bends.map((_, i) => spaced(bends[(first + i) % bends.length], spacing));
  const knots = arcs.flatMap((arc, i) => [...arcKnots(arc), ...(arcs[i + 1] ? straightKnots(arc, arcs[i + 1]) : [])]);
  const [toLine, fromLine] = mainKnots(arcs[arcs.length - 1], arcs[0]);
  return [...fromLine, ...knots, ...toLine];
}

function spaced(bend: Bend, { stepRad, anchorSteps }: KnotSpacing): Arc {
  const steps = Math.abs(bend.turnRad) / clamp(LONGEST_STEP_M / bend.radiusM, FINEST_STEP_RAD, stepRad);
  const count = Math.max(1, Math.ceil(steps - 2 * ARC_INSET + 1));
  const stepM = bend.arcM / (count - 1 + 2 * ARC_INSET);
  const breadth = 1 - 2 * clamp((bend.radiusM - SLOW_RADIUS_M) / (FAST_RADIUS_M - SLOW_RADIUS_M), 0, 1);
  return { ...bend, count, stepM, anchorM: Math.min(FURTHEST_ANCHOR_M, anchorSteps * stepM), breadth };
}

function arcKnots(arc: Arc): Knot[] {
  return Array.from({ length: arc.count }, (_, i) => ({
    ...pointOnArc(arc, ((ARC_INSET + i) * arc.stepM) / arc.arcM),
    breadth: arc.breadth,
  }));
}

function straightKnots(arc: Arc, next: Arc): Knot[] {
  const firstM = STRAIGHT_INSET * arc.stepM;
  const lastM = arc.straightM - STRAIGHT_INSET * next.stepM;
  const spanM = lastM - firstM;
  const stepsM = arc.stepM + next.stepM;
  const anchorsM = arc.anchorM + next.anchorM;
  let placesM = [firstM, firstM + arc.anchorM, lastM - next.anchorM, lastM];
  if (spanM < 0.4 * stepsM) placesM = [(arc.straightM * arc.stepM) / stepsM];
  else if (spanM < 0.9 * anchorsM) placesM = [firstM, lastM];
  else if (spanM < 1.6 * anchorsM) placesM = [firstM, firstM + (spanM * arc.anchorM) / anchorsM, lastM];
  return placesM.map((alongM) =>
    onStraight(arc, next, alongM, lerp(arc.breadth, next.breadth, alongM / Math.max(1, arc.straightM))),
  );
}

/** The main straight's points before the start line, and from it on. */
function mainKnots(arc: Arc, next: Arc): [Knot[], Knot[]] {
  const firstM = STRAIGHT_INSET * arc.stepM;
  const lastM = arc.straightM - STRAIGHT_INSET * next.stepM;
  const usualM = Math.max(GRID_LENGTH_M + BEHIND_GRID_M, LINE_SHARE.usual * arc.straightM);
  const lineM = Math.min(usualM, lerp(firstM, lastM, LINE_SHARE.latest));
  const at = (alongM: number, breadth = 1): Knot => onStraight(arc, next, alongM, breadth);
  return [
    [at(firstM, arc.breadth), at(Math.min(firstM + arc.anchorM, (firstM + lineM) / 2), arc.breadth)],
    [at(lineM), at(Math.max(lastM - next.anchorM, (lineM + lastM) / 2), next.breadth), at(lastM, next.breadth)],
  ];
}

function onStraight(bend: Bend, next: Bend, alongM: number, breadth: number): Knot {
  const backM = bend.straightM - alongM;
  return { x: next.x - next.inX * backM, y: next.y - next.inY * backM, breadth };
}
