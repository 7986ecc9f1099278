import type { Generated, GenerateOptions, Verdict } from '../../shared/src/protocol/generator.ts';
import { buildTrack as buildOnSurfaces } from '../../shared/src/track/build-track.ts';
import type { Surfaces } from '../../shared/src/track/surfaces.ts';
import { DEFAULT_THEME, type TrackData } from '../../shared/src/track/track-data.ts';
import type { Track } from '../../shared/src/track/track.ts';
import { BUILTIN_THEMES } from '../../shared/src/world/builtin-themes.ts';
import { generateTrack as generateOnSurfaces } from './generator/generate.ts';
import { validateTrack as validateBuilt } from './generator/validate.ts';

export type { Driver, Surroundings } from '../../shared/src/bots/driver.ts';
export type { Car } from '../../shared/src/physics/car.ts';
export type { Controls } from '../../shared/src/physics/controls.ts';
export type { Reason, ValidationLap } from '../../shared/src/protocol/generator.ts';
export { readTrack, TrackFileError } from '../../shared/src/track/files/read-track.ts';
export { trackToCsv, trackToJson } from '../../shared/src/track/files/write-track.ts';
export { locate, poseAt, valueAt, type Place, type Pose } from '../../shared/src/track/locate.ts';
export type { ControlPoint } from '../../shared/src/track/track-data.ts';
export { GenerationError } from './generator/errors.ts';
export type { Generated, GenerateOptions, Surfaces, Track, TrackData, Verdict };

// `surfaces` is needed only for a theme of your own. Without it, such a theme is taken to be dry asphalt and grass.

/** A validated track, the same as `hairpin generate` makes. Throws `GenerationError` for impossible options. */
export function generateTrack(options: GenerateOptions = {}, surfaces?: Surfaces): Generated {
  return generateOnSurfaces(options, surfaces ?? builtinSurfaces(options.theme));
}

/** Checks the geometry, then has two bots drive a lap each. */
export function validateTrack(track: TrackData | Track): Verdict {
  return validateBuilt('data' in track ? track : buildTrack(track));
}

/** Samples a track about every metre, with its edges, barriers, corners and speed profile. */
export function buildTrack(data: TrackData, surfaces?: Surfaces): Track {
  return buildOnSurfaces(data, surfaces ?? builtinSurfaces(data.theme));
}

function builtinSurfaces(theme = DEFAULT_THEME): Surfaces | undefined {
  return BUILTIN_THEMES.find(({ name }) => name === theme)?.surfaces;
}
