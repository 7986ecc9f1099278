import { distance } from '../../../../shared/src/geometry/vector.ts';
import type { Frame } from '../../frame/frame.ts';

const GHOST_OPACITY = 0.45;
/** Plain to read, but clearly nothing to steer round. */
const NO_CONTACT_OPACITY = 0.65;

/** How solid each car looks, a trial's recorded lap last. */
export function carOpacities({ cars, ghost, isContactOff }: Frame, followedSlot: number | undefined): number[] {
  const opacities = cars.map((car, slot): number => {
    if (car.isOut) return 0;
    // Alone on the track there is nothing to pass through.
    // In the pits only cars that meet need to look as if they can pass through each other.
    if (car.pitStage && cars.every((other) => other === car || distance(other, car) > car.model.lengthM)) return 1;
    if (car.ghost && cars.length > 1) return GHOST_OPACITY;
    return isContactOff && followedSlot !== undefined && slot !== followedSlot ? NO_CONTACT_OPACITY : 1;
  });
  return ghost ? [...opacities, GHOST_OPACITY] : opacities;
}
