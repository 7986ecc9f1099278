import { headingTo, leftOf, type Polygon } from '../../../../shared/src/geometry/polygons.ts';
import { wrapAngle } from '../../../../shared/src/geometry/scalar.ts';
import { distance, type Vector } from '../../../../shared/src/geometry/vector.ts';

/** With more than this in view, buildings are too small on the screen for a wrong overlap to show. */
const MOST_SORTED_EXACTLY = 160;

interface Standing extends Vector {
  footprint: Polygon;
}

/** Buildings lean away from the eye, over those behind them. This puts each after all that it may cover. */
export function farToNear<Item extends Standing>(items: readonly Item[], eye: Vector): Item[] {
  const sorted = items.toSorted((a, b) => distance(b, eye) - distance(a, eye));
  if (sorted.length > MOST_SORTED_EXACTLY) return sorted;
  const arcs = sorted.map((item) => arcOf(item, eye));
  const isVisited = sorted.map(() => false);
  const order: Item[] = [];
  const visit = (i: number): void => {
    if (isVisited[i]) return;
    isVisited[i] = true;
    for (let j = 0; j < sorted.length; j++) {
      if (isVisited[j] || Math.abs(wrapAngle(arcs[i].middle - arcs[j].middle)) >= arcs[i].half + arcs[j].half) continue;
      if (isInFront(sorted[i].footprint, sorted[j].footprint, eye)) visit(j);
    }
    order.push(sorted[i]);
  };
  sorted.forEach((_, i) => visit(i));
  return order;
}

/** The directions from the eye that a footprint fills. */
function arcOf(item: Standing, eye: Vector): { middle: number; half: number } {
  const heading = headingTo(eye, item);
  const turns = item.footprint.map((corner) => wrapAngle(headingTo(eye, corner) - heading));
  const [least, most] = [Math.min(...turns), Math.max(...turns)];
  return { middle: heading + (least + most) / 2, half: most - least > Math.PI ? Math.PI : (most - least) / 2 };
}

/** One of two convex outlines has an edge that parts them, and the one on the eye's side of it is in front. */
function isInFront(near: Polygon, far: Polygon, eye: Vector): boolean {
  const eyeSideOf = (own: Polygon, other: Polygon): number | undefined => {
    for (let i = 0; i < own.length; i++) {
      const edge = { from: own[i], to: own[(i + 1) % own.length] };
      if (other.every((corner) => leftOf(edge, corner) <= 0)) return leftOf(edge, eye);
    }
    return undefined;
  };
  return (eyeSideOf(near, far) ?? -(eyeSideOf(far, near) ?? 0)) > 0;
}
