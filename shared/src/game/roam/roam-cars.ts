import type { CarModel } from '../../cars/car-model.ts';
import { createCar, TICK_RATE, type Car } from '../../physics/car.ts';
import { copyControls, neutralControls, type Controls } from '../../physics/controls.ts';
import { writeCar } from '../../protocol/car-sync.ts';
import type { Profile } from '../../protocol/players.ts';
import { CarState, EntrantState, type RoomState } from '../../protocol/state.ts';
import { isClearOfOthers } from '../../race/reset.ts';
import type { Grounds } from '../../roam/grounds.ts';
import { placeCar, resetCar } from '../../roam/placing.ts';
import { stepRoam } from '../../roam/step.ts';
import { CarFeed } from '../car-feed.ts';
import { InputReader, type InputsOf } from '../input-reader.ts';

interface RoamCar {
  sessionId: string;
  slot: number;
  car: Car;
  input: InputReader;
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
export class RoamCars {
  private readonly state: RoomState;
  private readonly grounds: Grounds;
  private readonly model: CarModel;
  /** In the order of their slots, which is the order that clients step them in. */
  private driven: RoamCar[] = [];

  constructor(state: RoomState, grounds: Grounds, model: CarModel) {
    this.model = model;
    this.state = state;
    this.grounds = grounds;
    grounds.plan.starts.forEach((_, slot) => {
      state.entrants.push(new EntrantState({ number: slot + 1, position: slot + 1 }));
      state.cars.push(new CarState());
      this.park(slot);
    });
  }

  add(sessionId: string, { name, colour, pattern, number }: Required<Profile>): void {
    const slot = this.state.entrants.findIndex((entrant) => entrant.sessionId === '');
    Object.assign(this.state.entrants[slot], { sessionId, name, colour, pattern, number });
    const car = this.park(slot);
    const feed = new CarFeed(car, this.state.cars[slot]);
    this.driven.push({ sessionId, slot, car, feed, input: new InputReader(), placedTick: this.state.tick });
    this.driven.sort((a, b) => a.slot - b.slot);
  }

  remove(sessionId: string): void {
    const gone = this.driven.find((roamCar) => roamCar.sessionId === sessionId);
    if (!gone) return;
    this.driven = this.driven.filter((roamCar) => roamCar !== gone);
    Object.assign(this.state.entrants[gone.slot], { sessionId: '', name: '' });
    this.park(gone.slot);
  }

  tick(inputsOf: InputsOf): void {
    const cars = this.driven.map((roamCar) => roamCar.car);
    for (const roamCar of this.driven) {
      roamCar.input.listen(inputsOf(roamCar.sessionId), this.state.tick);
      this.obey(roamCar, cars);
    }
    stepRoam(cars, this.grounds);
    for (const { feed } of this.driven) feed.noteKnock();
  }

  publish(): void {
    for (const { feed } of this.driven) feed.publish();
  }

  private obey(roamCar: RoamCar, cars: readonly Car[]): void {
    const { car, input } = roamCar;
    const { tick } = this.state;
    // A car whose driver is away stops, and others pass through it.
    const isAway = !input.hasInput || input.hasFallenSilent(tick);
    copyControls(isAway ? PARKED : input.controls, car.controls);
    if (car.controls.reset && tick - roamCar.placedTick >= RESET_COOLDOWN_TICKS) {
      resetCar(car, this.grounds);
      roamCar.placedTick = tick;
    }
    if (isAway || tick - roamCar.placedTick < GHOST_TICKS) car.ghost = true;
    else if (car.ghost) car.ghost = !isClearOfOthers(car, cars, this.grounds.track);
  }

  private park(slot: number): Car {
    const car = createCar(this.grounds.track, 0, 0, this.model);
    placeCar(car, this.grounds, this.grounds.plan.starts[slot]);
    car.ghost = true;
    writeCar(car, this.state.cars[slot]);
    return car;
  }
}
