import { carLimits } from '../physics/performance.ts';
import { profileLapTime, speedProfile } from '../track/speed-profile.ts';
import type { Track } from '../track/track.ts';
import { roadCorridor } from './line/corridor.ts';
import { fastestPath } from './line/fastest-path.ts';
import { layRibs, tracePath, type Path } from './line/path.ts';

/** From the car's centre to the road's edge: half a car, and a little for error. */
export const DEFAULT_MARGIN_M = 1.2;

const SPACING_M = 4;
const LEAST_POINTS = 16;
/** Tyres near their limit scrub off speed, which a point mass does not, so the line is drawn for less than full grip. */
const PLANNED_GRIP_SHARE = 0.65;

/** The fast way round. Point i lies abreast of the centre line's `distanceM[i]`, and these are evenly spaced. */
export interface RacingLine extends Path {
  readonly count: number;
  readonly distanceM: Float64Array;
  /** The ideal for the game's car on this track's road, as is the lap time. */
  readonly speedMs: Float64Array;
  readonly lapTimeS: number;
}

/** The racing line as offsets from the centre line at equal distances. Too slow for a thread that runs a room. */
export function optimiseLine(track: Track, marginM: number = DEFAULT_MARGIN_M): number[] {
  const ribs = layRibs(track, Math.max(LEAST_POINTS, Math.round(track.lengthM / SPACING_M)));
  const { road } = track.surfaces;
  const car = carLimits({ ...road, friction: road.friction * PLANNED_GRIP_SHARE });
  const { offsetM } = fastestPath(ribs, roadCorridor(track, ribs, marginM), car);
  return Array.from(offsetM, (metres) => Math.round(metres * 1e4) / 1e4 + 0);
}

export function buildLine(track: Track, offsets: readonly number[]): RacingLine {
  const ribs = layRibs(track, offsets.length);
  const path = tracePath(ribs, Float64Array.from(offsets));
  const speedMs = speedProfile(path.curvature, path.gapM, carLimits(track.surfaces.road));
  return {
    ...path,
    count: ribs.count,
    distanceM: path.offsetM.map((_, i) => i * ribs.stepM),
    speedMs,
    lapTimeS: profileLapTime(speedMs, path.gapM),
  };
}
