import { buildLine, type RacingLine } from '../bots/racing-line.ts';
import { carOfStyle } from '../cars/builtin-cars.ts';
import type { CarModel } from '../cars/car-model.ts';
import type { RoomState } from '../protocol/state.ts';
import type { TrackBundle } from '../protocol/track-bundle.ts';
import { DEFAULT_STYLE, styleNamed, type StyleName } from '../styles/builtin-styles.ts';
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
  /** Undefined for the one that each track's style is for. */
  private wantedCar: CarModel | undefined;
  private readonly onLoad: (loaded: LoadedTrack) => void;
  private latestChange = 0;
  private lastFetch: Promise<unknown> = Promise.resolve();

  constructor(state: RoomState, supply: TrackSupply, onLoad: (loaded: LoadedTrack) => void = () => undefined) {
    this.state = state;
    this.onLoad = onLoad;
    this.supply = supply;
  }

  get loaded(): LoadedTrack {
    if (!this.current) throw new Error('The room has no track yet.');
    return this.current;
  }

  /** Undefined before the first track. */
  get style(): StyleName | undefined {
    return this.current && (this.current.bundle.track.style ?? DEFAULT_STYLE);
  }

  /** The new track that the room's settings ask for. */
  get wish(): TrackWish {
    const { difficulty, theme, weather, style, length, bridge } = this.state.settings;
    return { difficulty, theme, style, length, bridge, car: this.wantedCar?.name, needsRain: weather !== 'dry' };
  }

  /** Moves to a stored track. If that fails the room keeps the one it has. */
  load(trackId: string): Promise<void> {
    return this.loadFrom((supply) => supply.stored(trackId));
  }

  /** The same, for a track that is asked for in some other way. */
  loadFrom(fetch: (supply: TrackSupply) => Promise<TrackBundle>): Promise<void> {
    return this.change(() => fetch(this.supply));
  }

  /**
   * Takes effect with the track that is on its way, if there is one. Without a name, the style decides. An unknown one
   * is refused at once.
   */
  setCar(name: string | undefined): Promise<void> | undefined {
    this.wantedCar = name === undefined ? undefined : this.supply.car(name);
    this.state.settings.autoCar = name === undefined;
    const bundle = this.current?.bundle;
    if (!bundle || this.state.generating || bundle.car.name === this.carFor(bundle).name) return undefined;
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
      this.onLoad(this.current);
    } finally {
      if (change === this.latestChange) {
        this.state.generating = false;
        this.wantedCar &&= this.current?.bundle.car ?? this.wantedCar;
      }
    }
  }

  private async fetchWithCar(fetch: () => Promise<TrackBundle>): Promise<TrackBundle> {
    let bundle = await fetch();
    while (bundle.car.name !== this.carFor(bundle).name)
      bundle = await this.supply.withCar(bundle, this.carFor(bundle));
    return bundle;
  }

  private carFor({ track }: TrackBundle): CarModel {
    return this.wantedCar ?? carOfStyle(styleNamed(track.style));
  }
}
