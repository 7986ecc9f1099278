import { clamp } from '../../../shared/src/geometry/scalar.ts';
import { createCar, TICK_S, type Car } from '../../../shared/src/physics/car.ts';
import type { Controls } from '../../../shared/src/physics/controls.ts';
import { stepCars } from '../../../shared/src/physics/step.ts';
import { weatherAtStart } from '../../../shared/src/physics/weather.ts';
import { modeInfo } from '../../../shared/src/protocol/modes.ts';
import { weatherOfRace } from '../../../shared/src/protocol/room-weather.ts';
import type { RoomState } from '../../../shared/src/protocol/state.ts';
import { movedOn, type Hazard } from '../../../shared/src/race/hazards.ts';
import { stepRoam } from '../../../shared/src/roam/step.ts';
import type { CarView, Frame, Scene } from '../frame/frame.ts';
import { showWithoutContact } from '../frame/no-contact.ts';
import { startNumber } from '../frame/start-number.ts';
import type { Connection } from './connection.ts';
import { Playback } from './playback.ts';
import { Prediction } from './prediction.ts';
import { isHeld, ownSlotIn } from './room-view.ts';
import type { ServerClock } from './server-clock.ts';
import type { Simulation } from './timeline.ts';

/** Asked once a tick, with the viewer's car as predicted for that tick. */
export type ReadControls = (car: Readonly<Car>) => Readonly<Controls>;

/** A shot is carried on from the last patch to the picture's time, but no further than this. */
const MOST_CARRIED_TICKS = 30;

/** The frames of one race, or of free roam: predicted while the viewer drives, and played back otherwise. */
export class RaceFeed {
  readonly frame: Frame;
  private readonly room: Connection;
  private readonly simulation: Simulation;
  private readonly clock: ServerClock;
  private readonly playback: Playback;
  private readonly isRoam: boolean;
  /** One for each of the room's slots. */
  private readonly cars: CarView[];
  private ownSlot: number | undefined;
  private prediction: Prediction | undefined;
  /** As of the last patch. Undefined in a race without items. */
  private hazards: Hazard[] | undefined;

  constructor(room: Connection, scene: Scene, clock: ServerClock) {
    const { track, grounds, line } = scene;
    const { model } = line;
    const ofRace = weatherOfRace(room.roomId, room.state.raceNumber, room.state.settings, scene);
    const weather = room.state.qualifying ? weatherAtStart(ofRace) : ofRace;
    const conditions = { weather, lineM: line.offsetM };
    this.room = room;
    this.isRoam = grounds !== undefined;
    this.simulation = {
      track,
      model,
      step: (cars, timeS) => (grounds ? stepRoam(this.taken(cars), grounds) : stepCars(cars, track, conditions, timeS)),
    };
    this.clock = clock;
    this.playback = new Playback(this.simulation, clock);
    this.cars = Array.from(room.state.entrants, ({ name, colour, pattern, number, position, skill }): CarView => {
      return { ...createCar(track, 0, 0, model), name, colour, pattern, number, position, isBot: skill !== '' };
    });
    const raceNumber = startNumber(room.state.raceNumber, room.state.qualifying);
    this.frame = { raceNumber, cars: this.cars, ownSlot: undefined, raceTimeS: -Infinity, weather };
    this.notePatch();
  }

  notePatch(): void {
    const { state, sessionId } = this.room;
    this.frame.ownSlot = this.ownSlot = ownSlotIn(state, sessionId);
    this.cars.forEach((car, slot) => {
      const { position, eliminated } = state.entrants[slot];
      Object.assign(car, { position, isOut: eliminated });
    });
    if (modeInfo(state.settings.mode).hasItems && !state.qualifying) this.hazards = state.hazards.toJSON() as Hazard[];
    if (this.isRoam) this.listRoamers();
    else this.frame.isContactOff = isContactOff(state);
    if (!this.prediction) this.playback.record(state);
  }

  /** Sends the viewer's inputs up to now. Without controls, or a car, the viewer is watching. */
  drive(nowMs: number, readControls: ReadControls | undefined): void {
    const { ownSlot } = this;
    if (readControls && ownSlot !== undefined) {
      this.prediction ??= new Prediction(this.room, this.simulation, this.clock, ownSlot);
      this.prediction.advance(nowMs, readControls);
    } else if (this.prediction) {
      this.prediction = undefined;
      this.playback.record(this.room.state);
    }
  }

  show(nowMs: number): Frame {
    const tick = (this.prediction ?? this.playback).show(nowMs, this.cars);
    const { state } = this.room;
    const { startTick, entrants } = state;
    this.cars.forEach((car, slot) => (car.isCalledIn = entrants[slot]?.calledIn ?? false));
    // While the race is held, its start moves up with the room's tick and not with the picture's.
    const movedTicks = state.paused ? 0 : Math.max(0, tick - state.resumeTick);
    const raceTicks = isHeld(state) ? state.tick - startTick + movedTicks : tick - startTick;
    this.frame.raceTimeS = startTick > 0 && !this.isRoam ? raceTicks * TICK_S : -Infinity;
    this.frame.timeScale = isHeld(state) && movedTicks === 0 ? 0 : undefined;
    const sincePatchS = clamp(raceTicks - (state.tick - startTick), -MOST_CARRIED_TICKS, MOST_CARRIED_TICKS) * TICK_S;
    this.frame.hazards = this.hazards?.map((hazard) => movedOn(hazard, sincePatchS, this.simulation.track.lengthM));
    if (this.frame.isContactOff) showWithoutContact(this.frame, (slot) => entrants[slot]?.finishS || undefined);
    return this.frame;
  }

  /** The viewer's car comes first, so that the camera keeps its slot as others come and go. */
  private listRoamers(): void {
    const { entrants } = this.room.state;
    this.cars.forEach((car, slot) => {
      const { name, colour, pattern, number } = entrants[slot];
      Object.assign(car, { name, colour, pattern, number });
    });
    const own = this.ownSlot === undefined ? [] : [this.cars[this.ownSlot]];
    this.frame.cars = [...new Set([...own, ...this.taken(this.cars)])];
    this.frame.ownSlot = own.length > 0 ? 0 : undefined;
  }

  private taken<Item>(bySlot: readonly Item[]): Item[] {
    return bySlot.filter((_, slot) => this.room.state.entrants[slot].sessionId !== '');
  }
}

/** With contact, every ghost has a reason or its race is over. The settings may already be those of the next race. */
function isContactOff({ entrants, cars }: RoomState): boolean {
  return (
    cars.every((car) => car.ghost) && entrants.some((each) => !each.ghostReason && !each.finishS && !each.eliminated)
  );
}
