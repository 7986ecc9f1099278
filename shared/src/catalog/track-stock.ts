import { DEFAULT_CAR, describeKnownCars } from '../cars/builtin-cars.ts';
import type { CarModel } from '../cars/car-model.ts';
import type { TrackDraft, TrackSupply, TrackWish } from '../game/host.ts';
import { RefusalError } from '../game/refusal.ts';
import type { Generated } from '../protocol/generator.ts';
import type { TrackBundle } from '../protocol/track-bundle.ts';
import { DEFAULT_THEME, type TrackData } from '../track/track-data.ts';
import { rainfallOf } from '../world/rainfall.ts';
import type { Theme } from '../world/theme.ts';
import type { CatalogParts } from './parts.ts';
import { outlineOf } from './stored-track.ts';

type Log = (about: object, message: string) => void;

interface StockParts extends CatalogParts {
  trackId: (track: TrackData) => string;
  /** How many default tracks to keep ready. */
  spares: number;
  /** Any whole number. Themes come in turn from there. */
  firstTheme: number;
  log: { error: Log; debug: Log };
}

const DEFAULT_WISH: TrackWish = { difficulty: 'medium', theme: '' };

/** Gives rooms their tracks, and keeps a few default ones ready so that a room opens at once. */
export class TrackStock implements TrackSupply {
  private readonly parts: StockParts;
  private readonly ready: Promise<TrackBundle>[] = [];
  private themeTurn: number;

  constructor(parts: StockParts) {
    this.parts = parts;
    this.themeTurn = parts.firstTheme;
    for (let i = 0; i < parts.spares; i++) this.prepareOne();
  }

  async fresh(wish: TrackWish): Promise<TrackBundle> {
    const isDefault = wish.difficulty === DEFAULT_WISH.difficulty && wish.theme === DEFAULT_WISH.theme && !wish.seed;
    const prepared = isDefault ? this.ready.shift() : undefined;
    if (prepared) this.prepareOne();
    const spare = await prepared?.catch(() => undefined);
    return this.shelved(spare && suits(spare.theme, wish) ? spare : await this.generate(wish));
  }

  async draft(wish: TrackWish): Promise<TrackDraft> {
    const { track, seed, verdict } = await this.generateData(wish);
    const { lengthM } = verdict;
    return { id: this.parts.trackId(track), track, seed, lengthM, outline: outlineOf({ track, lengthM }) };
  }

  async from(track: TrackData, seed?: string): Promise<TrackBundle> {
    return this.shelved({ ...(await this.complete(track)), seed });
  }

  private shelved(bundle: TrackBundle): TrackBundle {
    // Stored so that its page works; racing does not wait for that.
    this.parts.store.tracks
      .put(bundle.track)
      .catch((error: unknown) => this.parts.log.error({ err: error, trackId: bundle.id }, 'track not stored'));
    return bundle;
  }

  async stored(id: string): Promise<TrackBundle> {
    const found = await this.parts.store.tracks.get(id);
    if (!found) throw new RefusalError('no_such_track', 'There is no track with that id here.');
    return this.complete(found.track);
  }

  async forRoam(id: string): Promise<TrackBundle & Required<Pick<TrackBundle, 'roam'>>> {
    const bundle = await this.stored(id);
    return { ...bundle, roam: await this.parts.pool.roamPlan(bundle) };
  }

  async withCar<Bundle extends TrackBundle>(bundle: Bundle, car: CarModel): Promise<Bundle> {
    if (bundle.car.name === car.name) return bundle;
    return { ...bundle, car, line: await this.parts.pool.racingLine(bundle.track, bundle.theme.surfaces, car) };
  }

  car(name: string): CarModel {
    const car = this.parts.cars.get(name);
    if (car) return car;
    throw new RefusalError('no_such_car', describeKnownCars(this.parts.cars));
  }

  theme(name: string): Theme {
    const theme = this.parts.themes.get(name);
    if (theme) return theme;
    throw new RefusalError('no_such_theme', `The theme must be one of: ${[...this.parts.themes.keys()].join(', ')}.`);
  }

  private prepareOne(): void {
    // One after another, which leaves the other workers to rooms that are waiting.
    const generate = (): Promise<TrackBundle> => this.generate(DEFAULT_WISH);
    const bundle = this.ready.at(-1)?.then(generate, generate) ?? generate();
    bundle.catch((error: unknown) => this.parts.log.debug({ err: error }, 'spare track not generated'));
    this.ready.push(bundle);
  }

  private async generate(wish: TrackWish): Promise<TrackBundle> {
    const { track, seed } = await this.generateData(wish);
    return { ...(await this.complete(track)), seed };
  }

  private generateData(wish: TrackWish): Promise<Generated> {
    const { difficulty, theme: wanted, seed, lengthM } = wish;
    const names = [...this.parts.themes.values()].filter((theme) => suits(theme, wish)).map(({ name }) => name);
    const theme = this.theme(wanted || (names[this.themeTurn++ % names.length] ?? DEFAULT_THEME));
    const options = { difficulty, theme: theme.name, ...(seed && { seed }), ...(lengthM && { length: lengthM }) };
    return this.parts.pool.generate(options, theme.surfaces);
  }

  private async complete(track: TrackData): Promise<TrackBundle> {
    // A track outlives a theme that the server's owner removes.
    const theme = this.parts.themes.get(track.theme) ?? this.theme(DEFAULT_THEME);
    return {
      id: this.parts.trackId(track),
      track,
      theme,
      car: DEFAULT_CAR,
      line: await this.parts.pool.racingLine(track, theme.surfaces),
    };
  }
}

function suits(theme: Theme, { needsRain }: TrackWish): boolean {
  return !needsRain || rainfallOf(theme) !== undefined;
}
