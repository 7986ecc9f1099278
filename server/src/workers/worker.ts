import type { CarModel } from '../../../shared/src/cars/car-model.ts';
import { lineOf, medalsOf, roamPlanOf, tryToGenerate, type NoTrack } from '../../../shared/src/catalog/jobs.ts';
import { validateTrack } from '../../../shared/src/generator/validate.ts';
import type { Generated, GenerateOptions, Verdict } from '../../../shared/src/protocol/generator.ts';
import type { Medals } from '../../../shared/src/protocol/records.ts';
import type { TrackBundle } from '../../../shared/src/protocol/track-bundle.ts';
import type { RoamPlan } from '../../../shared/src/roam/plan.ts';
import { buildTrack } from '../../../shared/src/track/build-track.ts';
import type { Surfaces } from '../../../shared/src/track/surfaces.ts';
import type { TrackData } from '../../../shared/src/track/track-data.ts';
import { withSeed } from './with-seed.ts';

interface Task<Input> {
  input: Input;
  surfaces: Surfaces | undefined;
  car: CarModel | undefined;
}

export function generate({ input, surfaces }: Task<GenerateOptions>): Generated | NoTrack {
  return tryToGenerate(withSeed(input), surfaces);
}

export function validate({ input, surfaces }: Task<TrackData>): Verdict {
  return validateTrack(buildTrack(input, surfaces));
}

export function racingLine({ input, surfaces, car }: Task<TrackData>): number[] {
  return lineOf(input, surfaces, car);
}

export function roamPlan({ input }: Task<Omit<TrackBundle, 'line'>>): RoamPlan {
  return roamPlanOf(input);
}

export function medals({ input, surfaces, car }: Task<TrackData>): Medals {
  return medalsOf(input, surfaces, car);
}
