import { medalTime } from '../bots/medals.ts';
import { buildLine, optimiseLine } from '../bots/racing-line.ts';
import type { CarModel } from '../cars/car-model.ts';
import { GenerationError } from '../generator/errors.ts';
import { generateTrack } from '../generator/generate.ts';
import type { Generated, Rejections, SeededOptions } from '../protocol/generator.ts';
import type { Medals } from '../protocol/records.ts';
import type { TrackBundle } from '../protocol/track-bundle.ts';
import { makeRoamPlan } from '../roam/make-plan.ts';
import type { RoamPlan } from '../roam/plan.ts';
import { buildTrack } from '../track/build-track.ts';
import type { Surfaces } from '../track/surfaces.ts';
import type { TrackData } from '../track/track-data.ts';
import { generateWorld } from '../world/generate-world.ts';

// An error loses its class between threads, so a job gives its refusal as a result.

export interface NoTrack extends Rejections {
  refusal: string;
}

export function tryToGenerate(options: SeededOptions, surfaces?: Surfaces): Generated | NoTrack {
  try {
    return generateTrack(options, surfaces);
  } catch (error) {
    if (!(error instanceof GenerationError)) throw error;
    return { refusal: error.message, rejected: error.rejected, rejectionCounts: error.rejectionCounts };
  }
}

export function roamPlanOf({ id, track: data, theme }: Omit<TrackBundle, 'line'>): RoamPlan {
  const track = buildTrack(data, theme.surfaces);
  return makeRoamPlan(track, generateWorld(track, theme, id));
}

export function lineOf(data: TrackData, surfaces?: Surfaces, car?: CarModel): number[] {
  return optimiseLine(buildTrack(data, surfaces), car);
}

export function medalsOf(data: TrackData, surfaces?: Surfaces, car?: CarModel): Medals {
  const track = buildTrack(data, surfaces);
  const line = buildLine(track, optimiseLine(track, car), car);
  const [goldS, silverS, bronzeS] = (['pro', 'club', 'novice'] as const).map((skill) => medalTime(track, line, skill));
  // On a very short or simple lap the two can round to the same tenth, and a higher medal must take more.
  const platinumS = Math.min(medalTime(track, line, 'expert'), Math.round(10 * goldS - 1) / 10);
  return { platinumS, goldS, silverS, bronzeS };
}
