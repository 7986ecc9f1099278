import { DEFAULT_CAR } from '../../../../shared/src/cars/builtin-cars.ts';
import { edgesOf, leftOf } from '../../../../shared/src/geometry/polygons.ts';
import type { Vector } from '../../../../shared/src/geometry/vector.ts';
import type { Building } from '../../../../shared/src/world/city/city.ts';
import type { View } from '../gpu/view.ts';

// A point at height z is drawn at eye + (point - eye) * (1 + spread * z), where the eye is the view's centre.

/** In the screen's corners a metre of height leans this far, and less towards the centre. */
const STEEPEST_LEAN = 1;
/** In a view of a greater radius they lean less, and the town reads as a map. */
const WIDE_VIEW_M = 120;
/** Awnings and balconies reach no further than this from a footprint. */
export const OVERHANG_M = 1;
/** Nothing on a roof is higher than this above the building. */
const ROOF_CLUTTER_M = 2.5;
const CAR_REACH_M = DEFAULT_CAR.lengthM / 2 + OVERHANG_M;

/** The furthest that any of a building is ever drawn from its foot, on screen. */
export function sweepOf({ heightM }: Building): number {
  return STEEPEST_LEAN * (heightM + ROOF_CLUTTER_M);
}

/** The eye rises with the zoom, so nothing on screen leans more than its leeway, wherever the camera is. */
export function spreadOf(building: Building, leewayM: number, { halfWidthM, halfHeightM }: View): number {
  const radiusM = Math.hypot(halfWidthM, halfHeightM);
  return (STEEPEST_LEAN * Math.min(1, leewayM / sweepOf(building), Math.sqrt(WIDE_VIEW_M / radiusM))) / radiusM;
}

/** The most spread that keeps one of the building's walls between all of it and the car. */
export function spreadClearOf(building: Building, eye: Vector, car: Vector): number {
  let most = 0;
  for (const wall of edgesOf(building.footprint)) {
    const gapM = -leftOf(wall, car);
    if (gapM < DEFAULT_CAR.widthM / 4) continue;
    const behindM = leftOf(wall, eye) + OVERHANG_M;
    // A wall that faces the eye leans away from whatever is in front of it.
    if (behindM <= 0) return Infinity;
    most = Math.max(most, (gapM - CAR_REACH_M) / behindM);
  }
  return most / (building.heightM + ROOF_CLUTTER_M);
}
