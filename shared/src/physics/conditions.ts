import { lerp, smoothstep } from '../geometry/scalar.ts';
import type { Place } from '../track/locate.ts';
import type { Track } from '../track/track.ts';
import { DRY, lineWetnessAt, wetnessAt, type Weather } from './weather.ts';

/** What the step needs of a race, besides its cars and its track. */
export interface Conditions {
  readonly weather: Weather;
  /** The racing line's offsets at equal distances round the lap: the part of the road that dries first. */
  readonly lineM: ArrayLike<number>;
}

export const FAIR: Conditions = { weather: DRY, lineM: [0] };

/** The dry strip reaches this far each way from the line, and has faded out by the second distance. */
export const DRY_STRIP_M = { dry: 1.5, wet: 3 };

/** How wet the ground is at a place, from 0 to 1. */
export function wetnessOn({ weather, lineM }: Conditions, track: Track, place: Place, timeS: number): number {
  if (timeS <= weather.rainFromS) return 0;
  const offLine = wetnessAt(weather, timeS);
  if (timeS <= weather.rainToS || offLine === 0) return offLine;
  const exact = (lineM.length * place.distanceM) / track.lengthM;
  const point = Math.floor(exact);
  const offsetM = lerp(lineM[point % lineM.length], lineM[(point + 1) % lineM.length], exact - point);
  return lerp(
    lineWetnessAt(weather, timeS),
    offLine,
    smoothstep(DRY_STRIP_M.dry, DRY_STRIP_M.wet, Math.abs(place.offsetM - offsetM)),
  );
}
