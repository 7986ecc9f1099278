import type { Polygon } from '../../../../shared/src/geometry/polygons.ts';
import { distance, type Vector } from '../../../../shared/src/geometry/vector.ts';

/** At a corner sharper than a right angle, the mitre is cut short. */
const LEAST_MITRE_DIVISOR = 0.7;

/** Each corner moved to the left of both its edges, or to the right by a negative distance. */
export function inwards(ring: Polygon, byM: number): Polygon {
  const leftwards = (from: Vector, to: Vector): Vector => {
    const lengthM = distance(from, to) || 1;
    return { x: (from.y - to.y) / lengthM, y: (to.x - from.x) / lengthM };
  };
  return ring.map((corner, i) => {
    const before = leftwards(ring[(i || ring.length) - 1], corner);
    const after = leftwards(corner, ring[(i + 1) % ring.length]);
    const reachM = byM / Math.max(LEAST_MITRE_DIVISOR, 1 + before.x * after.x + before.y * after.y);
    return { x: corner.x + reachM * (before.x + after.x), y: corner.y + reachM * (before.y + after.y) };
  });
}

/** A strip along the left of each edge, mitred at the corners. */
export function rimOf(ring: Polygon, widthM: number): Polygon[] {
  const inner = inwards(ring, widthM);
  return ring.map((corner, i) => {
    const next = (i + 1) % ring.length;
    return [corner, ring[next], inner[next], inner[i]];
  });
}
