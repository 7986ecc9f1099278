import { copyItemState, HIT_TICKS, NO_ITEMS } from '../../../shared/src/physics/items.ts';
import type { CarView } from '../frame/frame.ts';

export type ItemCue = 'pickup' | 'use' | 'hit';

/** Notices what happens to the items of the car that is heard. */
export class ItemCues {
  private readonly was = { ...NO_ITEMS };
  private name: string | undefined;

  detect(car: CarView | undefined): ItemCue | undefined {
    const { item, hitTicks } = this.was;
    const isSameCar = car?.name === this.name;
    this.name = car?.name;
    if (!car) return undefined;
    copyItemState(car, this.was);
    if (!isSameCar) return undefined;
    if (car.hitTicks > hitTicks + HIT_TICKS / 2) return 'hit';
    return car.item === item ? undefined : car.item ? 'pickup' : 'use';
  }
}
