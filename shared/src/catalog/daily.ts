/* eslint-disable no-restricted-globals -- Dates are only converted here: the host says what day it is. */
import { pick, randomStream } from '../geometry/random.ts';
import type { DailyTrack } from '../protocol/records.ts';
import { VARIED } from '../protocol/track-settings.ts';
import { STYLE_NAMES } from '../styles/builtin-styles.ts';
import { DIFFICULTIES } from '../styles/style.ts';
import { BUILTIN_THEMES } from '../world/builtin-themes.ts';
import type { CatalogParts } from './parts.ts';
import { outlineOf } from './stored-track.ts';
import { wishedOptions } from './wished-options.ts';

const DAY_MS = 86_400_000;
/** A day that nobody asked for at the time is made up for this long. A day that has a track keeps it for good. */
const CATCH_UP_DAYS = 30;

export function dayOf(timeMs: number): string {
  return new Date(timeMs).toISOString().slice(0, 10);
}

export function whyNoTrack(day: string, today: string): string {
  return day > today ? 'That day has not come yet.' : 'That day had no track.';
}

/** The track of each day. The first one stored is kept, so no other process or later generator changes it. */
export class DailyTracks {
  private readonly parts: CatalogParts;
  private readonly making = new Map<string, Promise<string>>();

  constructor(parts: CatalogParts) {
    this.parts = parts;
  }

  /** Undefined for a day to come, and for one long past that never had a track. */
  async get(day: string, today: string): Promise<DailyTrack | undefined> {
    if (day > today) return undefined;
    const { daily, tracks } = this.parts.store;
    const earliest = addDays(today, -CATCH_UP_DAYS);
    const id = (await daily.trackId(day)) ?? (day >= earliest ? await this.makeOnce(day) : undefined);
    const stored = id === undefined ? undefined : await tracks.get(id);
    if (!stored) return undefined;

    const previousDay = day > earliest ? addDays(day, -1) : ((await daily.dayBefore(day)) ?? null);
    const nextDay = day >= earliest ? addDays(day, 1) : [earliest, (await daily.dayAfter(day)) ?? earliest].sort()[0];
    const { track, ...about } = stored;
    return {
      day,
      previousDay,
      nextDay: day === today ? null : nextDay,
      ...about,
      ...track,
      outline: outlineOf(stored),
    };
  }

  private makeOnce(day: string): Promise<string> {
    const making = this.making.get(day) ?? this.make(day).finally(() => this.making.delete(day));
    this.making.set(day, making);
    return making;
  }

  private async make(day: string): Promise<string> {
    const { pool, store, themes } = this.parts;
    const dayNumber = Date.parse(day) / DAY_MS;
    // Both come in turn. While their counts share no factor, every style meets every difficulty.
    const style = STYLE_NAMES[dayNumber % STYLE_NAMES.length];
    const difficulty = DIFFICULTIES[dayNumber % DIFFICULTIES.length];
    const wish = { seed: `daily-${day}`, style, difficulty, theme: '', length: VARIED, bridge: 'sometimes' } as const;
    const random = randomStream(wish.seed, 'wish');
    const options = wishedOptions(wish, BUILTIN_THEMES, random, (names) => pick(random, names));
    const { track } = await pool.generate(options, themes.get(options.theme)?.surfaces);
    return store.daily.offer(day, track);
  }
}

function addDays(day: string, days: number): string {
  return dayOf(Date.parse(day) + days * DAY_MS);
}
