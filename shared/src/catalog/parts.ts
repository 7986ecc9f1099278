import type { CarModel } from '../cars/car-model.ts';
import type { Generated, GenerateOptions } from '../protocol/generator.ts';
import type { Medals } from '../protocol/records.ts';
import type { TrackBundle } from '../protocol/track-bundle.ts';
import type { RoamPlan } from '../roam/plan.ts';
import type { Surfaces } from '../track/surfaces.ts';
import type { TrackData } from '../track/track-data.ts';
import type { Theme } from '../world/theme.ts';
import type { StoredTrack } from './stored-track.ts';

/** What a host makes and keeps its tracks with. */
export interface CatalogParts {
  pool: TrackJobs;
  store: { tracks: TrackStorage; daily: DailyStore };
  themes: ReadonlyMap<string, Theme>;
  cars: ReadonlyMap<string, CarModel>;
}

/** The slow work, which a host does away from its ticks. */
export interface TrackJobs {
  generate(options: GenerateOptions, surfaces?: Surfaces): Promise<Generated>;
  racingLine(track: TrackData, surfaces?: Surfaces, car?: CarModel): Promise<number[]>;
  roamPlan(bundle: TrackBundle): Promise<RoamPlan>;
  medals(track: TrackData, surfaces?: Surfaces, car?: CarModel): Promise<Medals>;
}

export interface TrackStorage {
  /** Gives the track's id. */
  put(track: TrackData): Promise<string>;
  get(id: string): Promise<StoredTrack | undefined>;
}

export interface DailyStore {
  trackId(day: string): Promise<string | undefined>;
  /** The first track offered for a day is that day's for good. Gives its id. */
  offer(day: string, track: TrackData): Promise<string>;
  /** The latest day before this one that has a track. */
  dayBefore(day: string): Promise<string | undefined>;
  dayAfter(day: string): Promise<string | undefined>;
}
