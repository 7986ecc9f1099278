import type { Car } from '../physics/car.ts';
import { copyCondition, isSameCondition, writeMotion, type Condition } from '../protocol/car-sync.ts';
import type { CarState } from '../protocol/state.ts';

/** `impactMs` is sent as one byte. */
const HARDEST_SENT_MS = 255;

/** Takes a car to its synced state, with the hardest knock since the last patch, as most fall between two. */
export class CarFeed {
  private readonly car: Car;
  private readonly synced: CarState;
  /** As last written. Setting a field of a schema is slow, even to the value that it has. */
  private condition: Condition | undefined;
  private hardestKnockMs = 0;

  constructor(car: Car, synced: CarState) {
    this.car = car;
    this.synced = synced;
  }

  /** Call after every step. */
  noteKnock(): void {
    this.hardestKnockMs = Math.max(this.hardestKnockMs, this.car.impactMs);
  }

  publish(): void {
    const { car, synced } = this;
    writeMotion(car, synced);
    if (!this.condition || !isSameCondition(car, this.condition)) {
      copyCondition(car, synced);
      copyCondition(car, (this.condition ??= { ...car }));
    }
    synced.impactMs = Math.min(HARDEST_SENT_MS, Math.round(this.hardestKnockMs));
    this.hardestKnockMs = 0;
  }
}
