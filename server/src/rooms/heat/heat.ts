import type { Driver } from '../../../../shared/src/bots/driver.ts';
import { createRacer } from '../../../../shared/src/bots/racer/racer.ts';
import { TICK_RATE } from '../../../../shared/src/physics/car.ts';
import { copyControls } from '../../../../shared/src/physics/controls.ts';
import { CarState, type RoomState } from '../../../../shared/src/protocol/state.ts';
import { spoilLap, type LapFault } from '../../../../shared/src/race/lap-faults.ts';
import { stepRace, type Race } from '../../../../shared/src/race/race.ts';
import { CarFeed } from '../car-feed.ts';
import type { RoomEntrant } from './field.ts';
import { RemotePilot, type InputsOf } from '../remote-pilot.ts';
import type { LoadedTrack } from './venue.ts';

interface RaceCar extends RoomEntrant {
  sessionId: string;
  /** Undefined for a bot. */
  pilot: RemotePilot | undefined;
  /** Undefined while a person drives. */
  driver: Driver | undefined;
  feed: CarFeed;
}

/** One race of a room: who drives each car, and the cars' state for clients. */
export class Heat {
  readonly race: Race;
  private readonly state: RoomState;
  private readonly course: LoadedTrack;
  private readonly seed: string;
  private readonly cockpits: RaceCar[];
  private readonly formedTick: number;

  constructor(state: RoomState, course: LoadedTrack, starters: readonly RoomEntrant[], seed: string, race: Race) {
    this.state = state;
    this.course = course;
    this.seed = seed;
    this.race = race;
    this.formedTick = state.tick;
    const synced = starters.map(() => new CarState());
    this.cockpits = starters.map((starter, slot) => ({
      ...starter,
      sessionId: starter.synced.sessionId,
      pilot: starter.synced.sessionId ? new RemotePilot() : undefined,
      driver: undefined,
      feed: new CarFeed(this.race.cars[slot], synced[slot]),
    }));
    state.laps = this.race.laps;
    state.entrants.clear();
    state.cars.clear();
    state.entrants.push(...this.cockpits.map((cockpit) => cockpit.synced));
    state.cars.push(...synced);
  }

  /** Whether every driver has the track on screen, as their first input shows, or has had `waitS` for that. */
  isGridReady(waitS: number): boolean {
    if (this.state.tick >= this.formedTick + waitS * TICK_RATE) return true;
    return this.cockpits.every(({ pilot, sessionId }) => !pilot || pilot.hasSpoken || !this.isConnected(sessionId));
  }

  /** Whether people started this race, and each has finished or left the room. */
  get arePeopleDone(): boolean {
    const isDone = ({ sessionId }: RaceCar, slot: number): boolean =>
      this.race.entrants[slot].finishS !== undefined || !this.state.players.has(sessionId);
    return this.cockpits.some(({ pilot }) => pilot) && this.cockpits.every(isDone);
  }

  listen(inputsOf: InputsOf): void {
    for (const { pilot, sessionId } of this.cockpits) pilot?.listen(inputsOf(sessionId), this.state.tick);
  }

  step(): void {
    const { race, cockpits } = this;
    for (let slot = 0; slot < cockpits.length; slot++) {
      const cockpit = cockpits[slot];
      const car = race.cars[slot];
      if (cockpit.pilot && this.isAtTheWheel(cockpit.pilot, slot)) {
        cockpit.driver = undefined;
        copyControls(cockpit.pilot.controls, car.controls);
      } else {
        cockpit.driver ??= this.createBot(slot);
        copyControls(cockpit.driver.drive(car, race), car.controls);
        spoilLap(race.entrants[slot], this.botFault(slot));
      }
    }
    stepRace(race);
    for (const { feed } of cockpits) feed.noteKnock();
  }

  createBot(slot: number): Driver {
    return createRacer(this.course.line, this.cockpits[slot].bot, `${this.seed}/${this.cockpits[slot].synced.number}`);
  }

  /** Why a lap does not count once a bot has driven this car in it. */
  botFault(slot: number): LapFault {
    return this.cockpits[slot].pilot ? 'stand-in' : 'bot';
  }

  publishCars(): void {
    for (const { feed, pilot, synced, driver } of this.cockpits) {
      feed.publish();
      if (pilot) synced.standIn = driver !== undefined;
    }
  }

  private isAtTheWheel(pilot: RemotePilot, slot: number): boolean {
    if (this.state.phase === 'results' || this.race.entrants[slot].finishS !== undefined) return false;
    const { sessionId, driver } = this.cockpits[slot];
    // A stand-in hands back only to someone who is sending again.
    return this.isConnected(sessionId) && !pilot.hasFallenSilent(this.state.tick) && (pilot.hasSpoken || !driver);
  }

  private isConnected(sessionId: string): boolean {
    return this.state.players.get(sessionId)?.connected === true;
  }
}
