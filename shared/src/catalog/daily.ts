/* eslint-disable no-restricted-globals -- Dates are only converted here: the host says what day it is. */
import type { DailyTrack } from '../protocol/records.ts';
import { DIFFICULTIES } from '../track/difficulty.ts';
import { BUILTIN_THEMES } from '../world/builtin-themes.ts';
import type { CatalogParts } from './parts.ts';
import { outlineOf } from './stored-track.ts';

const DAY_MS = 86_400_000;
/** A day that nobody asked for at the time is made up for this long. A day that has a track keeps it for good. */
const CATCH_UP_DAYS = 30;

export function dayOf(timeMs: number): string {
  return new Date(timeMs).toISOString().slice(0, 10);
}

export function whyNoTrack(day: string, today: string): string {
  return day > today ? 'That day has not come yet.' : 'That day had no track.';
}

/** The track of each day. The store has the last word, so no other process and no later generator can change one. */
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
    const turn = dayNumber % BUILTIN_THEMES.length;
    const round = Math.floor(dayNumber / BUILTIN_THEMES.length);
    const theme = BUILTIN_THEMES[turn].name;
    // Shifted each round of the themes, so that every theme meets every difficulty.
    const difficulty = DIFFICULTIES[(turn + round) % DIFFICULTIES.length];
    const { track } = await pool.generate({ seed: `daily-${day}`, theme, difficulty }, themes.get(theme)?.surfaces);
    return store.daily.offer(day, track);
  }
}

function addDays(day: string, days: number): string {
  return dayOf(Date.parse(day) + days * DAY_MS);
}
