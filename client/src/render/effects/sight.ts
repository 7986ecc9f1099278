import type { Vector } from '../../../../shared/src/geometry/vector.ts';

/** The circle of the world that can be on screen. */
export interface Sight extends Vector {
  radiusM: number;
  pixelsPerM: number;
}

export function isInSight(view: Sight, { x, y }: Vector, marginM: number): boolean {
  return (x - view.x) ** 2 + (y - view.y) ** 2 < (view.radiusM + marginM) ** 2;
}

export function isInAnySight(sights: readonly Sight[], point: Vector, marginM: number): boolean {
  for (const sight of sights) if (isInSight(sight, point, marginM)) return true;
  return false;
}
