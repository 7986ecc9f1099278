import { createCar, TICK_RATE, type Car } from '../../../../shared/src/physics/car.ts';
import { copyControls, neutralControls, type Controls } from '../../../../shared/src/physics/controls.ts';
import { writeCar } from '../../../../shared/src/protocol/car-sync.ts';
import type { Profile } from '../../../../shared/src/protocol/players.ts';
import { CarState, EntrantState, type RoomState } from '../../../../shared/src/protocol/state.ts';
import { isClearOfOthers } from '../../../../shared/src/race/reset.ts';
import type { Grounds } from '../../../../shared/src/roam/grounds.ts';
import { placeCar, resetCar } from '../../../../shared/src/roam/placing.ts';
import { stepRoam } from '../../../../shared/src/roam/step.ts';
import { CarFeed } from '../car-feed.ts';
import { RemotePilot, type InputsOf } from '../remote-pilot.ts';

interface Roamer {
  sessionId: string;
  slot: number;
  car: Car;
  pilot: RemotePilot;
  /** When the car last arrived or was reset. */
  placedTick: number;
  feed: CarFeed;
}

const RESET_COOLDOWN_TICKS = TICK_RATE;
const GHOST_TICKS = 2 * TICK_RATE;
const PARKED: Controls = { ...neutralControls(), handbrake: true };

/**
 * The cars of a roam room. The state always lists every slot, a free one with no `sessionId`, so that a car can come or
 * go without moving the others or restarting their prediction.
 */
export class Outing {
  private readonly state: RoomState;
  private readonly grounds: Grounds;
  /** In the order of their slots, which is the order that clients step them in. */
  private roamers: Roamer[] = [];

  constructor(state: RoomState, grounds: Grounds) {
    this.state = state;
    this.grounds = grounds;
    grounds.plan.starts.forEach((_, slot) => {
      state.entrants.push(new EntrantState({ number: slot + 1, position: slot + 1 }));
      state.cars.push(new CarState());
      this.park(slot);
    });
  }

  add(sessionId: string, { name, colour }: Profile): void {
    const slot = this.state.entrants.findIndex((entrant) => entrant.sessionId === '');
    Object.assign(this.state.entrants[slot], { sessionId, name, colour });
    const car = this.park(slot);
    const feed = new CarFeed(car, this.state.cars[slot]);
    this.roamers.push({ sessionId, slot, car, feed, pilot: new RemotePilot(), placedTick: this.state.tick });
    this.roamers.sort((a, b) => a.slot - b.slot);
  }

  remove(sessionId: string): void {
    const gone = this.roamers.find((roamer) => roamer.sessionId === sessionId);
    if (!gone) return;
    this.roamers = this.roamers.filter((roamer) => roamer !== gone);
    Object.assign(this.state.entrants[gone.slot], { sessionId: '', name: '' });
    this.park(gone.slot);
  }

  tick(inputsOf: InputsOf): void {
    const cars = this.roamers.map((roamer) => roamer.car);
    for (const roamer of this.roamers) {
      roamer.pilot.listen(inputsOf(roamer.sessionId), this.state.tick);
      this.obey(roamer, cars);
    }
    stepRoam(cars, this.grounds);
    for (const { feed } of this.roamers) feed.noteKnock();
  }

  publish(): void {
    for (const { feed } of this.roamers) feed.publish();
  }

  private obey(roamer: Roamer, cars: readonly Car[]): void {
    const { car, pilot } = roamer;
    const { tick } = this.state;
    // A car with nobody at the wheel stops, and blocks no doorway.
    const isAway = !pilot.hasSpoken || pilot.hasFallenSilent(tick);
    copyControls(isAway ? PARKED : pilot.controls, car.controls);
    if (car.controls.reset && tick - roamer.placedTick >= RESET_COOLDOWN_TICKS) {
      resetCar(car, this.grounds);
      roamer.placedTick = tick;
    }
    if (isAway || tick - roamer.placedTick < GHOST_TICKS) car.ghost = true;
    else if (car.ghost) car.ghost = !isClearOfOthers(car, cars, this.grounds.track);
  }

  private park(slot: number): Car {
    const car = createCar(this.grounds.track);
    placeCar(car, this.grounds, this.grounds.plan.starts[slot]);
    car.ghost = true;
    writeCar(car, this.state.cars[slot]);
    return car;
  }
}
