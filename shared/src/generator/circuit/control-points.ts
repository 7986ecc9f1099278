import { splineLength } from '../../geometry/arc-length.ts';
import { closedSpline } from '../../geometry/spline.ts';
import { distance } from '../../geometry/vector.ts';
import type { Brief } from '../../styles/brief.ts';
import { measureOutline } from '../../track/measures.ts';
import type { ControlPoint } from '../../track/track-data.ts';
import type { Settings } from '../options.ts';
import { layKnots, type Knot } from './knots.ts';
import type { Bend } from './skeleton.ts';

/** How much of each end of a straight may ease into its bend. A street stays in line right up to the junction. */
const EASING_M: Record<Brief['plan'], number> = { free: 55, grid: 10, oval: 55 };

/** Centres the lap, lays it lengthways to suit a screen, and gives it the direction, length and mean width asked for. */
export function controlPoints(
  bends: readonly Bend[],
  brief: Brief,
  settings: Settings,
  isClockwise: boolean,
): ControlPoint[] {
  const knots = layKnots(bends, EASING_M[brief.plan]);
  const outline = measureOutline(
    knots.map(({ x }) => x),
    knots.map(({ y }) => y),
  );
  // Grids and ovals are drawn square to the axes, and stay so.
  const quarterRad = Math.PI / 2;
  const axisRad = brief.plan === 'free' ? outline.axisRad : quarterRad * Math.round(outline.axisRad / quarterRad);
  const scale = settings.length / splineLength(closedSpline(knots, 'centripetal'));
  const cos = scale * Math.cos(axisRad);
  const sin = scale * Math.sin(axisRad);
  const mirror = outline.isClockwise === isClockwise ? 1 : -1;
  const usualHalfM = settings.width / 2 / (1 + brief.widthSwing * meanBreadth(knots));
  return knots.map(({ x, y, breadth }) => {
    const dx = x - outline.centreX;
    const dy = y - outline.centreY;
    const halfM = usualHalfM * (1 + brief.widthSwing * breadth);
    return [cos * dx + sin * dy, mirror * (cos * dy - sin * dx), halfM, halfM];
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
