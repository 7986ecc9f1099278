import type { RoamOptions } from '../../protocol/roam.ts';
import type { RoomState } from '../../protocol/state.ts';
import type { TrackBundle } from '../../protocol/track-bundle.ts';
import { buildGrounds, type Grounds } from '../../roam/grounds.ts';
import { buildTrack } from '../../track/build-track.ts';
import { command } from '../command.ts';
import { Game, type Joining } from '../game.ts';
import type { GameHost } from '../host.ts';
import type { InputsOf } from '../input-reader.ts';
import { car, nothing, profile, trackId } from '../schemas.ts';
import { leaveSeat, seatOf, takeSeat } from '../seats.ts';
import { RoamCars } from './roam-cars.ts';

export const roamOptions = profile.extend({ car }).partial().extend({ trackId });

/** Free roam on one track: no laps, no end, and cars that come and go. */
export class RoamGame extends Game {
  readonly commands = { circuit: command(nothing, () => this.bundle) };
  readonly bundle: TrackBundle;
  private readonly cars: RoamCars;

  static async open(state: RoomState, host: GameHost, { trackId, car }: RoamOptions): Promise<RoamGame> {
    const model = car === undefined ? undefined : host.tracks.car(car);
    const stored = await host.tracks.forRoam(trackId);
    const bundle = model ? await host.tracks.withCar(stored, model) : stored;
    return new RoamGame(
      state,
      host,
      bundle,
      buildGrounds(buildTrack(bundle.track, bundle.theme.surfaces), bundle.roam),
    );
  }

  private constructor(state: RoomState, { timings }: GameHost, bundle: TrackBundle, grounds: Grounds) {
    super(state, timings);
    this.bundle = bundle;
    this.cars = new RoamCars(state, grounds, bundle.car);
    state.settings.car = bundle.car.name;
    Object.assign(state, { name: bundle.track.name, trackId: bundle.id, phase: 'race', raceNumber: 1, startTick: 1 });
  }

  join(sessionId: string, joining: Joining): void {
    takeSeat(this.state, sessionId, joining);
    this.cars.add(sessionId, seatOf(this.state, sessionId));
  }

  leave(sessionId: string): void {
    leaveSeat(this.state, sessionId);
    this.cars.remove(sessionId);
  }

  protected tick(inputsOf: InputsOf): void {
    this.cars.tick(inputsOf);
  }

  publish(): void {
    this.cars.publish();
  }
}
