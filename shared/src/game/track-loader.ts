import { buildLine, type RacingLine } from '../bots/racing-line.ts';
import { DEFAULT_CAR } from '../cars/builtin-cars.ts';
import type { CarModel } from '../cars/car-model.ts';
import type { RoomState } from '../protocol/state.ts';
import type { TrackBundle } from '../protocol/track-bundle.ts';
import { buildTrack } from '../track/build-track.ts';
import type { Track } from '../track/track.ts';
import type { TrackSupply, TrackWish } from './host.ts';

/** A track, built for driving. */
export interface LoadedTrack {
  bundle: TrackBundle;
  track: Track;
  line: RacingLine;
}

/** The track and the car that a room has, and the change to the next. */
export class TrackLoader {
  private readonly state: RoomState;
  private readonly supply: TrackSupply;
  private current: LoadedTrack | undefined;
  private wantedCar: CarModel = DEFAULT_CAR;
  private latestChange = 0;
  private lastFetch: Promise<unknown> = Promise.resolve();

  constructor(state: RoomState, supply: TrackSupply) {
    this.state = state;
    this.supply = supply;
  }

  get loaded(): LoadedTrack {
    if (!this.current) throw new Error('The room has no track yet.');
    return this.current;
  }

  /** Moves to a stored track, or to a new one. If that fails the room keeps the one it has. */
  load(trackId?: string): Promise<void> {
    return this.loadFrom((supply) =>
      trackId === undefined ? supply.fresh(wishOf(this.state)) : supply.stored(trackId),
    );
  }

  /** The same, for a track that is asked for in some other way. */
  loadFrom(fetch: (supply: TrackSupply) => Promise<TrackBundle>): Promise<void> {
    return this.change(() => fetch(this.supply));
  }

  /** Takes effect with the track that is on its way, if there is one. An unknown name is refused at once. */
  setCar(name: string): Promise<void> | undefined {
    this.wantedCar = this.supply.car(name);
    const bundle = this.current?.bundle;
    if (!bundle || this.state.generating || bundle.car.name === name) return undefined;
    return this.change(() => Promise.resolve(bundle));
  }

  private async change(fetch: () => Promise<TrackBundle>): Promise<void> {
    const change = ++this.latestChange;
    // One at a time, and only the latest, or a host who ran through the themes would fill the generator's queue.
    const fetching = this.lastFetch.then(() => (change === this.latestChange ? this.fetchWithCar(fetch) : undefined));
    this.lastFetch = fetching.catch(() => undefined);
    this.state.generating = true;
    try {
      const bundle = await fetching;
      if (!bundle || change !== this.latestChange) return;
      const track = buildTrack(bundle.track, bundle.theme.surfaces);
      this.current = { bundle, track, line: buildLine(track, bundle.line, bundle.car) };
      this.state.trackId = bundle.id;
      this.state.settings.car = bundle.car.name;
    } finally {
      if (change === this.latestChange) {
        this.state.generating = false;
        this.wantedCar = this.current?.bundle.car ?? this.wantedCar;
      }
    }
  }

  private async fetchWithCar(fetch: () => Promise<TrackBundle>): Promise<TrackBundle> {
    let bundle = await fetch();
    while (bundle.car.name !== this.wantedCar.name) bundle = await this.supply.withCar(bundle, this.wantedCar);
    return bundle;
  }
}

/** The new track that a room's settings ask for. */
export function wishOf({ settings: { difficulty, theme, weather } }: RoomState): TrackWish {
  return { difficulty, theme, needsRain: weather !== 'dry' };
}
