import { sampleEvenly } from '../../geometry/arc-length.ts';
import { closedSpline } from '../../geometry/spline.ts';
import { distance } from '../../geometry/vector.ts';
import type { Brief } from '../../styles/brief.ts';
import { measureOutline, type Outline } from '../../track/measures.ts';
import type { ControlPoint } from '../../track/track-data.ts';
import type { Settings } from '../options.ts';
import { markCrossing } from './bridge.ts';
import { layKnots, type Knot, type KnotSpacing } from './knots.ts';
import { roundOff, type Skeleton } from './skeleton.ts';

/** A street stays in line right up to its junctions, and an oval's long turns would show any ripple. */
const SPACINGS: Record<Brief['plan'], KnotSpacing> = {
  free: { stepRad: 0.55, anchorSteps: 2 },
  grid: { stepRad: 0.55, anchorSteps: 0.8 },
  oval: { stepRad: 0.3, anchorSteps: 1.5 },
};
const OUTLINE_SPACING_M = 10;
/** A lap less elongated than this is laid square to its main straight. */
const LONG_OUTLINE = 1.8;

/** Centres the lap, lays it lengthways to suit a screen, and gives it the direction, length and mean width asked for. */
export function controlPoints(
  skeleton: Skeleton,
  brief: Brief,
  settings: Settings,
  isClockwise: boolean,
): ControlPoint[] {
  const bends = roundOff(skeleton);
  markCrossing(bends);
  const knots = layKnots(bends, SPACINGS[brief.plan]);
  const { x, y, lengthM } = sampleEvenly(closedSpline(knots, 'centripetal'), OUTLINE_SPACING_M);
  const outline = measureOutline(x, y);
  const axisRad = layingAxis(knots, outline, brief);
  const scale = settings.length / lengthM;
  const cos = scale * Math.cos(axisRad);
  const sin = scale * Math.sin(axisRad);
  const mirror = outline.isClockwise === isClockwise ? 1 : -1;
  const usualHalfM = settings.width / 2 / (1 + brief.widthSwing * meanBreadth(knots));
  return knots.map((knot) => {
    const dx = knot.x - outline.centreX;
    const dy = knot.y - outline.centreY;
    const halfM = usualHalfM * (1 + brief.widthSwing * knot.breadth);
    return [cos * dx + sin * dy, mirror * (cos * dy - sin * dx), halfM, halfM];
  });
}

/** The direction to lay from left to right. Grids and ovals are drawn square to the axes, and stay so. */
function layingAxis(knots: readonly Knot[], { axisRad, elongation }: Outline, { plan }: Brief): number {
  if (plan === 'free' && elongation > LONG_OUTLINE) return axisRad;
  const squareRad = plan === 'free' ? Math.atan2(knots[1].y - knots[0].y, knots[1].x - knots[0].x) : 0;
  const extentM = (rad: number): number => {
    const placesM = knots.map(({ x, y }) => x * Math.cos(rad) + y * Math.sin(rad));
    return Math.max(...placesM) - Math.min(...placesM);
  };
  const acrossRad = squareRad + Math.PI / 2;
  return extentM(acrossRad) > extentM(squareRad) ? acrossRad : squareRad;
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
