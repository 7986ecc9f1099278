import { describeKnownCars } from '../cars/builtin-cars.ts';
import type { CarModel } from '../cars/car-model.ts';
import type { TrackDraft, TrackSupply, TrackWish } from '../game/host.ts';
import { RefusalError } from '../game/refusal.ts';
import { pick, randomStream, type Random } from '../geometry/random.ts';
import type { Generated } from '../protocol/generator.ts';
import type { TrackBundle } from '../protocol/track-bundle.ts';
import { VARIED_TRACKS } from '../protocol/track-settings.ts';
import { DEFAULT_STYLE, styleNamed, stylesFor } from '../styles/builtin-styles.ts';
import { DEFAULT_THEME, type TrackData } from '../track/track-data.ts';
import { rainfallOf } from '../world/rainfall.ts';
import type { Theme } from '../world/theme.ts';
import type { CatalogParts } from './parts.ts';
import { outlineOf } from './stored-track.ts';
import { wishedOptions, type WishedOptions } from './wished-options.ts';

type Log = (about: object, message: string) => void;

interface StockParts extends CatalogParts {
  trackId: (track: TrackData) => string;
  /** How many default tracks to keep ready. */
  spares: number;
  /** Makes the random choices that a wish leaves open. */
  seed: string;
  log: { error: Log; debug: Log };
}

interface Spare {
  options: WishedOptions;
  bundle: Promise<TrackBundle>;
}

/** What a page asks for. */
const USUAL_WISH: TrackWish = { difficulty: 'medium', theme: '', bridge: 'sometimes', ...VARIED_TRACKS };

/** Gives rooms their tracks, and keeps a few usual ones ready so that a room opens at once. */
export class TrackStock implements TrackSupply {
  private readonly parts: StockParts;
  private readonly ready: Spare[] = [];
  private readonly random: Random;
  /** The themes given out lately, the latest last, so that they come in turn. */
  private readonly usedThemes = new Set<string>();

  constructor(parts: StockParts) {
    this.parts = parts;
    this.random = randomStream(parts.seed, 'stock');
    for (let i = 0; i < parts.spares; i++) this.prepareOne();
  }

  async fresh(wish: TrackWish): Promise<TrackBundle> {
    const index = this.ready.findIndex(({ options }) => this.meets(options, wish));
    const spare = index < 0 ? undefined : this.ready.splice(index, 1)[0];
    if (spare) this.prepareOne();
    const bundle = await spare?.bundle.catch(() => undefined);
    return this.shelved(bundle ?? (await this.generate(this.optionsFor(wish), wish.car)));
  }

  async draft(wish: TrackWish): Promise<TrackDraft> {
    const { track, seed, verdict } = await this.generateData(this.optionsFor(wish));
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

  private meets({ style, theme }: WishedOptions, wish: TrackWish): boolean {
    const isUsual = (Object.keys(USUAL_WISH) as (keyof TrackWish)[]).every((key) => wish[key] === USUAL_WISH[key]);
    if (!isUsual || wish.seed || wish.richIn || (wish.needsRain && !rainfallOf(this.theme(theme)))) return false;
    return stylesFor(wish.car).some((name) => name === style && !wish.notStyles?.includes(name));
  }

  private prepareOne(): void {
    // Each of its own style, so that one of them follows whatever was raced last.
    const notStyles = this.ready.map(({ options }) => options.style ?? DEFAULT_STYLE);
    const options = this.optionsFor({ ...USUAL_WISH, notStyles });
    // One after another, which leaves the other workers to rooms that are waiting.
    const generate = (): Promise<TrackBundle> => this.generate(options);
    const bundle = this.ready.at(-1)?.bundle.then(generate, generate) ?? generate();
    bundle.catch((error: unknown) => this.parts.log.debug({ err: error }, 'spare track not generated'));
    this.ready.push({ options, bundle });
  }

  private optionsFor(wish: TrackWish): WishedOptions {
    const random = wish.seed ? randomStream(wish.seed, 'wish') : this.random;
    return wishedOptions(wish, this.parts.themes.values(), random, (names) => {
      const unused = names.filter((name) => !this.usedThemes.has(name));
      const name = pick(random, unused) ?? [...this.usedThemes].find((used) => names.includes(used)) ?? DEFAULT_THEME;
      this.usedThemes.delete(name);
      this.usedThemes.add(name);
      return name;
    });
  }

  private async generate(options: WishedOptions, car?: string): Promise<TrackBundle> {
    const { track, seed } = await this.generateData(options);
    return { ...(await this.complete(track, car)), seed };
  }

  private generateData(options: WishedOptions): Promise<Generated> {
    return this.parts.pool.generate(options, this.theme(options.theme).surfaces);
  }

  private async complete(track: TrackData, carName = styleNamed(track.style).car): Promise<TrackBundle> {
    // A stored track still works after the server's owner removes its theme.
    const theme = this.parts.themes.get(track.theme) ?? this.theme(DEFAULT_THEME);
    const car = this.car(carName);
    const line = await this.parts.pool.racingLine(track, theme.surfaces, car);
    return { id: this.parts.trackId(track), track, theme, car, line };
  }
}
