import type { Kysely } from 'kysely';
import type { DailyStore } from '../../../shared/src/catalog/parts.ts';
import { careerStore, type CareerStore } from './careers.ts';
import { dailyStore } from './daily-tracks.ts';
import { lapStore, type LapStore } from './laps.ts';
import { likeStore, type LikeStore } from './likes.ts';
import { paceStore, type PaceStore } from './paces.ts';
import { playerPageStore, type PlayerPageStore } from './player-pages.ts';
import { playerStore, type PlayerStore } from './players.ts';
import { raceStore, type RaceStore } from './races.ts';
import { removals, type Removals } from './removals.ts';
import type { Tables } from './schema/tables.ts';
import { sweep, type Swept } from './sweep.ts';
import { trackStore, type TrackStore } from './tracks.ts';

/** All that can be asked of a store, on either database. */
export interface StoreParts {
  readonly tracks: TrackStore;
  readonly players: PlayerStore;
  readonly pages: PlayerPageStore;
  readonly paces: PaceStore;
  readonly careers: CareerStore;
  readonly laps: LapStore;
  readonly races: RaceStore;
  readonly likes: LikeStore;
  readonly daily: DailyStore;
  readonly remove: Removals;
  sweep(now: Date): Promise<Swept>;
}

export function storeParts(db: Kysely<Tables>): StoreParts {
  return {
    tracks: trackStore(db),
    players: playerStore(db),
    pages: playerPageStore(db),
    paces: paceStore(db),
    careers: careerStore(db),
    laps: lapStore(db),
    races: raceStore(db),
    likes: likeStore(db),
    daily: dailyStore(db),
    remove: removals(db),
    sweep: (now) => sweep(db, now),
  };
}
