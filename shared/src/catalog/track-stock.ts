import type { TrackSupply, TrackWish } from '../game/host.ts';
import { RefusalError } from '../game/refusal.ts';
import type { TrackBundle } from '../protocol/track-bundle.ts';
import { DEFAULT_THEME, type TrackData } from '../track/track-data.ts';
import type { Theme } from '../world/theme.ts';
import type { CatalogParts } from './parts.ts';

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
    const isDefault = wish.difficulty === DEFAULT_WISH.difficulty && wish.theme === DEFAULT_WISH.theme;
    const prepared = isDefault ? this.ready.shift() : undefined;
    if (prepared) this.prepareOne();
    const bundle = (await prepared?.catch(() => undefined)) ?? (await this.generate(wish));
    // Stored so that its page works; racing does not wait for that.
    this.parts.store.tracks
      .put(bundle.track)
      .catch((error: unknown) => this.parts.log.error({ err: error, trackId: bundle.id }, 'track not stored'));
    return bundle;
  }

  async stored(id: string): Promise<TrackBundle> {
    const found = await this.parts.store.tracks.get(id);
    if (!found) throw new RefusalError('no_such_track', 'There is no track with that id here.');
    // A track outlives a theme that the server's owner removes.
    return this.complete(found.track, this.parts.themes.get(found.track.theme) ?? this.theme(DEFAULT_THEME));
  }

  async forRoam(id: string): Promise<TrackBundle & Required<Pick<TrackBundle, 'roam'>>> {
    const bundle = await this.stored(id);
    return { ...bundle, roam: await this.parts.pool.roamPlan(bundle) };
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

  private async generate({ difficulty, theme: wanted }: TrackWish): Promise<TrackBundle> {
    const names = [...this.parts.themes.keys()];
    const theme = this.theme(wanted || names[this.themeTurn++ % names.length]);
    const options = { difficulty, theme: theme.name };
    const { track, seed } = await this.parts.pool.generate(options, theme.surfaces);
    return { ...(await this.complete(track, theme)), seed };
  }

  private async complete(track: TrackData, theme: Theme): Promise<TrackBundle> {
    return {
      id: this.parts.trackId(track),
      track,
      theme,
      line: await this.parts.pool.racingLine(track, theme.surfaces),
    };
  }
}
