import { DEFAULT_CAR } from '../cars/builtin-cars.ts';
import type { CarModel } from '../cars/car-model.ts';
import { wetRoad } from '../physics/grip.ts';
import { carLimits } from '../physics/performance.ts';
import { WET, type Weather } from '../physics/weather.ts';
import { frictionShareAt } from '../track/paving.ts';
import { profileLapTime, speedProfile } from '../track/speed-profile.ts';
import type { Surface } from '../track/surfaces.ts';
import type { Track } from '../track/track.ts';
import { roadCorridor } from './line/corridor.ts';
import { fastestPath } from './line/fastest-path.ts';
import { layRibs, tracePath, type Path } from './line/path.ts';

const SPACING_M = 4;
const LEAST_POINTS = 16;
/** Tyres near their limit scrub off speed, which a point mass does not, so the line is drawn for less than full grip. */
const PLANNED_GRIP_SHARE = 0.65;

/** The fast way round. Point i lies abreast of the centre line's `distanceM[i]`, and these are evenly spaced. */
export interface RacingLine extends Path {
  readonly count: number;
  readonly distanceM: Float64Array;
  readonly model: CarModel;
  /** The track's road, dry or wet. */
  readonly road: Surface;
  /** What the paving leaves of that road's friction at each point; undefined on asphalt all round. */
  readonly frictionShares: Float64Array | undefined;
  /** The ideal for that car on that road, as is the lap time. */
  readonly speedMs: Float64Array;
  readonly lapTimeS: number;
}

/** From a car's centre to the road's edge: half the car, and a little for error. */
export function marginOf({ widthM }: CarModel): number {
  return widthM / 2 + 0.2;
}

/** The racing line as offsets from the centre line at equal distances. Too slow for a thread that runs a room. */
export function optimiseLine(track: Track, model = DEFAULT_CAR, marginM = marginOf(model)): number[] {
  const ribs = layRibs(track, Math.max(LEAST_POINTS, Math.round(track.lengthM / SPACING_M)));
  const { road } = track.surfaces;
  const car = carLimits({ ...model, gripMs2: model.gripMs2 * PLANNED_GRIP_SHARE }, road);
  const { offsetM } = fastestPath(ribs, roadCorridor(track, ribs, marginM), car);
  return Array.from(offsetM, (metres) => Math.round(metres * 1e4) / 1e4 + 0);
}

export function buildLine(track: Track, offsets: ArrayLike<number>, model = DEFAULT_CAR, wetness = 0): RacingLine {
  const road = wetRoad(track.surfaces, wetness);
  const ribs = layRibs(track, offsets.length);
  const path = tracePath(ribs, Float64Array.from(offsets));
  const distanceM = path.offsetM.map((_, i) => i * ribs.stepM);
  const frictionShares =
    track.data.paving &&
    distanceM.map((atM) => Math.min(frictionShareAt(track, atM), frictionShareAt(track, atM + ribs.stepM)));
  const speedMs = speedProfile(path.curvature, path.gapM, carLimits(model, road, 1, frictionShares));
  return {
    ...path,
    model,
    road,
    frictionShares,
    count: ribs.count,
    distanceM,
    speedMs,
    lapTimeS: profileLapTime(speedMs, path.gapM),
  };
}

/** The line that a race's paces are measured against: the wet one only if it rains from start to finish. */
export function lineIn(weather: Weather, track: Track, dryLine: RacingLine): RacingLine {
  return weather === WET ? buildLine(track, dryLine.offsetM, dryLine.model, 1) : dryLine;
}
