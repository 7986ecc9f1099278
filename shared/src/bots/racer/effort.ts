import { clamp } from '../../geometry/scalar.ts';
import { carLimits, drag, enginePull } from '../../physics/performance.ts';
import { profileLapTime, speedProfile, type SpeedLimits } from '../../track/speed-profile.ts';
import type { Surface } from '../../track/surfaces.ts';
import type { RacingLine } from '../racing-line.ts';
import { QUICKEST_PACE } from '../skills.ts';

/** How much of the car a bot uses. A slow one pulls away briskly, and then is careful: it is never short of engine. */
export interface Effort {
  /** Shares of the ideal corner speed, of the brakes and of the throttle. */
  readonly corner: number;
  readonly brake: number;
  readonly throttle: number;
  /** It lifts at this speed, unless it has a tow. */
  readonly topSpeedMs: number;
}

/** What a car has to work with. */
export interface Footing {
  readonly road: Surface;
  readonly traction: number;
}

/** How a bot drives one line at one pace. */
export interface Pacing extends Footing {
  readonly pace: number;
  readonly effort: Effort;
  /** What its laps take over a point mass's with that effort. */
  readonly overhead: number;
  /** The speed that it is comfortable with at each of the line's points, whether or not the engine can reach it. */
  readonly comfortMs: Float64Array;
  /** The time that its pace allows from each point to the next. */
  readonly stepS: Float64Array;
}

export const FULL_CORNER_SHARE = 0.99;
/** Of the car's own, which leaves room for a tow. */
const FULL_TOP_SPEED_SHARE = 1.1;
/** How fast each falls away with caution. */
const FALL = { corner: 0.8, brake: 0.95, throttle: 0.22, topSpeed: 0.85 };
/**
 * Near the limit there is only one line through a corner, so a quick bot that gave its time away there could not be
 * passed. It spares the brakes and the throttle instead.
 */
const SPARING = { share: 0.28, riseCaution: 0.04, fadeCaution: 0.4 };
/** How much of a bot's caution its leaning moves between the corners and the straights. */
const LEANING = 0.22;
/** A real lap takes this much longer than a point mass's, for tyre scrub at full grip and for everything else. */
const LOSS = { scrub: 0.0095, other: 0.001 };
const SEARCH_STEPS = 7;

/**
 * `leaning` runs from -1, braver on the straights, to 1, braver in the corners, so that bots of one pace still gain on
 * each other in different places.
 */
export function pacingFor(line: RacingLine, pace: number, leaning: number): Pacing {
  const effort = effortFor(line, pace, leaning);
  const footing = { road: line.road, traction: 1 };
  const overhead = (pace * line.lapTimeS) / lapTimeWith(effort, line);
  return pacingOn(footing, { pace, effort, overhead }, line);
}

/** The same effort on another road or other tyres, so that rain and wear cost a bot what they cost anyone. */
export function pacingOn(
  footing: Footing,
  { pace, effort, overhead }: Pick<Pacing, 'pace' | 'effort' | 'overhead'>,
  line: RacingLine,
): Pacing {
  const { limits, tractionMs2 } = limitsOf(effort, line, footing);
  const profile = (within: SpeedLimits): Float64Array => speedProfile(line.curvature, line.gapM, within, tractionMs2);
  const speedMs = profile(limits);
  const topSpeedMs = effort.topSpeedMs * Math.cbrt(footing.traction);
  const stepS = new Float64Array(line.count);
  for (let i = 0; i < line.count; i++)
    stepS[i] = (2 * overhead * line.gapM[i]) / (speedMs[i] + speedMs[(i + 1) % line.count]);
  return {
    road: footing.road,
    traction: footing.traction,
    pace,
    effort,
    overhead,
    comfortMs: profile({ ...limits, topSpeedMs, accelerationMs2: () => Infinity }),
    stepS,
  };
}

function effortFor(line: RacingLine, pace: number, leaning: number): Effort {
  const wanted = Math.log(pace / QUICKEST_PACE);
  const { topSpeedMs } = carLimits(line.model, line.road);
  // The logarithm of the lap time is nearly in proportion to caution, so scaling closes in quickly.
  let caution = Math.max(0, wanted / 0.7);
  for (let step = 0; step < SEARCH_STEPS && caution > 0; step++) {
    const found = Math.log(paceAt(effortAt(caution, leaning, topSpeedMs), line) / QUICKEST_PACE);
    caution *= clamp(wanted / Math.max(found, 1e-6), 0.5, 2);
  }
  return effortAt(caution, leaning, topSpeedMs);
}

/** The car as a point mass driven with this effort, and all the grip that it has to accelerate with. */
function limitsOf(
  { corner, brake, throttle, topSpeedMs }: Effort,
  { model, frictionShares }: RacingLine,
  { road, traction }: Footing,
): { limits: SpeedLimits; tractionMs2: number } {
  const full = carLimits(model, road, traction, frictionShares);
  const limits: SpeedLimits = {
    gripMs2: corner * corner * full.gripMs2,
    brakeMs2: brake * full.brakeMs2,
    topSpeedMs: Math.min(topSpeedMs * Math.cbrt(traction), full.topSpeedMs),
    accelerationMs2: (speedMs) =>
      throttle * traction * enginePull(model, speedMs) - drag(model, speedMs, road.rollingResistance),
    shares: full.shares,
  };
  return { limits, tractionMs2: full.gripMs2 };
}

function effortAt(caution: number, leaning: number, topSpeedMs: number): Effort {
  const inCorners = caution * (1 - LEANING * leaning);
  const onStraights = caution * (1 + LEANING * leaning);
  const sparing = (1 - Math.exp(-caution / SPARING.riseCaution)) * Math.exp(-caution / SPARING.fadeCaution);
  return {
    corner: FULL_CORNER_SHARE * Math.exp(-FALL.corner * inCorners),
    brake: FULL_CORNER_SHARE ** 2 * Math.exp(-FALL.brake * inCorners) * (1 - SPARING.share * sparing),
    throttle: Math.exp(-FALL.throttle * onStraights) * (1 - SPARING.share * sparing),
    topSpeedMs: FULL_TOP_SPEED_SHARE * topSpeedMs * Math.exp(-FALL.topSpeed * onStraights),
  };
}

function paceAt(effort: Effort, line: RacingLine): number {
  return (lapTimeWith(effort, line) / line.lapTimeS) * (1 + LOSS.other + LOSS.scrub * effort.corner ** 4);
}

function lapTimeWith(effort: Effort, line: RacingLine): number {
  const { road, curvature, gapM } = line;
  const { limits, tractionMs2 } = limitsOf(effort, line, { road, traction: 1 });
  return profileLapTime(speedProfile(curvature, gapM, limits, tractionMs2), gapM);
}
