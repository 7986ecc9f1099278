import { medalTime } from '../../../shared/src/bots/medals.ts';
import { buildLine, optimiseLine } from '../../../shared/src/bots/racing-line.ts';
import { GenerationError } from '../../../shared/src/generator/errors.ts';
import { generateTrack } from '../../../shared/src/generator/generate.ts';
import { validateTrack } from '../../../shared/src/generator/validate.ts';
import type { Generated, GenerateOptions, Rejections, Verdict } from '../../../shared/src/protocol/generator.ts';
import type { Medals } from '../../../shared/src/protocol/records.ts';
import type { TrackBundle } from '../../../shared/src/protocol/track-bundle.ts';
import { makeRoamPlan } from '../../../shared/src/roam/make-plan.ts';
import type { RoamPlan } from '../../../shared/src/roam/plan.ts';
import { buildTrack } from '../../../shared/src/track/build-track.ts';
import type { Surfaces } from '../../../shared/src/track/surfaces.ts';
import type { TrackData } from '../../../shared/src/track/track-data.ts';
import { generateWorld } from '../../../shared/src/world/generate-world.ts';
import { seeded } from './seeded.ts';

interface Task<Input> {
  input: Input;
  surfaces: Surfaces | undefined;
}

/** A `GenerationError` as plain data, since an error loses its class between threads. */
export interface Refusal extends Rejections {
  refusal: string;
}

export function generate({ input, surfaces }: Task<GenerateOptions>): Generated | Refusal {
  try {
    return generateTrack(seeded(input), surfaces);
  } catch (error) {
    if (!(error instanceof GenerationError)) throw error;
    return { refusal: error.message, rejected: error.rejected, rejectionCounts: error.rejectionCounts };
  }
}

export function validate({ input, surfaces }: Task<TrackData>): Verdict {
  return validateTrack(buildTrack(input, surfaces));
}

export function racingLine({ input, surfaces }: Task<TrackData>): number[] {
  return optimiseLine(buildTrack(input, surfaces));
}

export function roamPlan({ input, surfaces }: Task<Omit<TrackBundle, 'line'>>): RoamPlan {
  const track = buildTrack(input.track, surfaces);
  return makeRoamPlan(track, generateWorld(track, input.theme, input.id));
}

export function medals({ input, surfaces }: Task<TrackData>): Medals {
  const track = buildTrack(input, surfaces);
  const line = buildLine(track, optimiseLine(track));
  const [goldS, silverS, bronzeS] = (['pro', 'club', 'novice'] as const).map((skill) => medalTime(track, line, skill));
  // On a very short or simple lap the two can round to the same tenth, and a higher medal must take more.
  const platinumS = Math.min(medalTime(track, line, 'expert'), Math.round(10 * goldS - 1) / 10);
  return { platinumS, goldS, silverS, bronzeS };
}
