import type { Driver } from '../../bots/driver.ts';
import { createRacer } from '../../bots/racer/racer.ts';
import { TICK_RATE } from '../../physics/car.ts';
import type { Tyres } from '../../physics/compounds.ts';
import { copyControls } from '../../physics/controls.ts';
import { CarState, HazardState, type RoomState } from '../../protocol/state.ts';
import { gridPlace } from '../../race/grid.ts';
import type { Hazard } from '../../race/hazards.ts';
import { spoilLap, type LapFault } from '../../race/lap-faults.ts';
import { isDone, type Race } from '../../race/race.ts';
import { CarFeed } from '../car-feed.ts';
import { InputReader, type InputsOf } from '../input-reader.ts';
import type { Mode } from '../modes/mode.ts';
import type { LoadedTrack } from '../track-loader.ts';
import type { RoomEntrant } from './grid.ts';

interface RaceCar extends RoomEntrant {
  sessionId: string;
  /** Undefined for a bot. */
  input: InputReader | undefined;
  /** Undefined while a person drives. */
  driver: Driver | undefined;
  feed: CarFeed;
  /** How much of its way round a person has driven. */
  drivenM: number;
}

/** One race of a room: who drives each car, and the cars' state for clients. */
export class LiveRace {
  readonly mode: Mode;
  readonly race: Race;
  private readonly state: RoomState;
  private readonly loaded: LoadedTrack;
  private readonly seed: string;
  private readonly cars: RaceCar[];
  private readonly formedTick: number;

  constructor(
    state: RoomState,
    loaded: LoadedTrack,
    grid: readonly RoomEntrant[],
    seed: string,
    mode: Mode,
    race: Race,
  ) {
    this.mode = mode;
    this.state = state;
    this.loaded = loaded;
    this.seed = seed;
    this.race = race;
    this.formedTick = state.tick;
    const synced = grid.map(() => new CarState());
    this.cars = grid.map((entrant, slot) => ({
      ...entrant,
      sessionId: entrant.synced.sessionId,
      input: entrant.synced.sessionId ? new InputReader() : undefined,
      driver: undefined,
      feed: new CarFeed(this.race.cars[slot], synced[slot]),
      drivenM: 0,
    }));
    state.laps = this.race.laps;
    state.entrants.clear();
    state.cars.clear();
    state.hazards.clear();
    state.entrants.push(...this.cars.map((raceCar) => raceCar.synced));
    state.cars.push(...synced);
  }

  /** Whether every driver has the track on screen, as their first input shows, or has had `waitS` for that. */
  isGridReady(waitS: number): boolean {
    if (this.state.tick >= this.formedTick + waitS * TICK_RATE) return true;
    return this.cars.every(({ input, sessionId }) => !input || input.hasInput || !this.isConnected(sessionId));
  }

  /** Whether people started this race, and each has finished, left the room, or been eliminated and seen enough. */
  get arePeopleDone(): boolean {
    const isThrough = ({ sessionId }: RaceCar, slot: number): boolean => {
      const { finishS, eliminatedS } = this.race.entrants[slot];
      const player = this.state.players.get(sessionId);
      return !player || finishS !== undefined || (eliminatedS !== undefined && player.ready);
    };
    return this.cars.some(({ input }) => input) && this.cars.every(isThrough);
  }

  get hasPeopleRacing(): boolean {
    return this.cars.some(({ input }) => input) && !this.arePeopleDone;
  }

  /** Whether someone who is still racing was sending inputs, and has stopped. */
  hasFallenSilent(sessionId: string): boolean {
    const slot = this.cars.findIndex((car) => car.sessionId === sessionId);
    if (slot < 0 || isDone(this.race.entrants[slot])) return false;
    return this.cars[slot].input?.hasFallenSilent(this.state.tick) === true;
  }

  /** The share of a car's way that was not a stand-in's. `race` is this one, or its fast-forward. */
  drivenShare(slot: number, race: Race): number {
    const { input, drivenM } = this.cars[slot];
    const wayM = race.entrants[slot].progressM - gridPlace(race.track, slot).distanceM;
    return input && wayM > 1 ? drivenM / wayM : 1;
  }

  chooseTyres(sessionId: string, tyres: Tyres): void {
    const slot = this.cars.findIndex((car) => car.sessionId === sessionId);
    if (slot >= 0) this.mode.chooseTyres?.(this.race, slot, tyres);
  }

  spoilLaps(fault: LapFault): void {
    for (const entrant of this.race.entrants) spoilLap(entrant, fault);
  }

  listen(inputsOf: InputsOf): void {
    const { tick } = this.state;
    for (const { input, sessionId } of this.cars) input?.listen(inputsOf(sessionId), tick);
  }

  step(): void {
    const { race, cars } = this;
    for (let slot = 0; slot < cars.length; slot++) {
      const raceCar = cars[slot];
      const car = race.cars[slot];
      if (raceCar.input && this.isAtTheWheel(raceCar.input, slot)) {
        raceCar.driver = undefined;
        raceCar.drivenM -= race.entrants[slot].progressM;
        copyControls(raceCar.input.controls, car.controls);
      } else {
        raceCar.driver ??= this.createBot(slot);
        copyControls(raceCar.driver.drive(car, race), car.controls);
        spoilLap(race.entrants[slot], this.botFault(slot));
      }
    }
    this.mode.step(race);
    cars.forEach((raceCar, slot) => {
      raceCar.feed.noteKnock();
      if (!raceCar.driver) raceCar.drivenM += race.entrants[slot].progressM;
    });
  }

  createBot(slot: number): Driver {
    return createRacer(this.loaded.line, this.cars[slot].bot, `${this.seed}/${this.cars[slot].synced.number}`);
  }

  /** Why a lap does not count once a bot has driven this car in it. */
  botFault(slot: number): LapFault {
    return this.cars[slot].input ? 'stand-in' : 'bot';
  }

  publishCars(): void {
    for (const { feed, input, synced, driver } of this.cars) {
      feed.publish();
      if (input) synced.standIn = driver !== undefined;
    }
    if (this.race.hazards) publishHazards(this.state, this.race.hazards);
  }

  private isAtTheWheel(input: InputReader, slot: number): boolean {
    if (this.state.phase === 'results' || isDone(this.race.entrants[slot])) return false;
    const { sessionId, driver } = this.cars[slot];
    // A stand-in hands back only to someone who is sending again.
    return this.isConnected(sessionId) && !input.hasFallenSilent(this.state.tick) && (input.hasInput || !driver);
  }

  private isConnected(sessionId: string): boolean {
    return this.state.players.get(sessionId)?.connected === true;
  }
}

/** Brings the synced hazards up to date. Both lists are in the order of their making. */
function publishHazards({ hazards: synced }: RoomState, hazards: readonly Hazard[]): void {
  for (let i = synced.length - 1; i >= 0; i--) if (!hazards.some(({ id }) => id === synced[i].id)) synced.splice(i, 1);
  hazards.forEach((hazard, i) => {
    if (i === synced.length) synced.push(new HazardState());
    Object.assign(synced[i], hazard, { alongMs: Math.min(0xff, Math.round(hazard.alongMs)) });
  });
}
