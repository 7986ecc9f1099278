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

/** How a bot drives one line at one pace. */
export interface Pacing {
  readonly pace: number;
  readonly effort: Effort;
  /** The speed that it is comfortable with at each of the line's points, whether or not the engine can reach it. */
  readonly comfortMs: Float64Array;
  /** The time that its pace allows from each point to the next. */
  readonly stepS: Float64Array;
}

export const FULL_CORNER_SHARE = 0.99;
const FULL_TOP_SPEED_MS = 66;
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
export function pacingFor(line: RacingLine, road: Surface, pace: number, leaning: number): Pacing {
  const effort = effortFor(line, road, pace, leaning);
  const limits = limitsOf(effort, road);
  const speedMs = speedsWithin(limits, line, road);
  const scale = (pace * line.lapTimeS) / profileLapTime(speedMs, line.gapM);
  return {
    pace,
    effort,
    comfortMs: speedsWithin({ ...limits, topSpeedMs: effort.topSpeedMs, accelerationMs2: () => Infinity }, line, road),
    stepS: line.gapM.map((gapM, i) => (2 * scale * gapM) / (speedMs[i] + speedMs[(i + 1) % line.count])),
  };
}

function effortFor(line: RacingLine, road: Surface, pace: number, leaning: number): Effort {
  const wanted = Math.log(pace / QUICKEST_PACE);
  // The logarithm of the lap time is nearly in proportion to caution, so scaling closes in quickly.
  let caution = Math.max(0, wanted / 0.7);
  for (let step = 0; step < SEARCH_STEPS && caution > 0; step++) {
    const found = Math.log(paceAt(effortAt(caution, leaning), line, road) / QUICKEST_PACE);
    caution *= clamp(wanted / Math.max(found, 1e-6), 0.5, 2);
  }
  return effortAt(caution, leaning);
}

/** The car as a point mass, driven with this effort. */
function limitsOf({ corner, brake, throttle, topSpeedMs }: Effort, road: Surface): SpeedLimits {
  const full = carLimits(road);
  return {
    gripMs2: corner * corner * full.gripMs2,
    brakeMs2: brake * full.brakeMs2,
    topSpeedMs: Math.min(topSpeedMs, full.topSpeedMs),
    accelerationMs2: (speedMs) => throttle * enginePull(speedMs) - drag(speedMs, road.rollingResistance),
  };
}

function effortAt(caution: number, leaning: number): Effort {
  const inCorners = caution * (1 - LEANING * leaning);
  const onStraights = caution * (1 + LEANING * leaning);
  const sparing = (1 - Math.exp(-caution / SPARING.riseCaution)) * Math.exp(-caution / SPARING.fadeCaution);
  return {
    corner: FULL_CORNER_SHARE * Math.exp(-FALL.corner * inCorners),
    brake: FULL_CORNER_SHARE ** 2 * Math.exp(-FALL.brake * inCorners) * (1 - SPARING.share * sparing),
    throttle: Math.exp(-FALL.throttle * onStraights) * (1 - SPARING.share * sparing),
    topSpeedMs: FULL_TOP_SPEED_MS * Math.exp(-FALL.topSpeed * onStraights),
  };
}

function paceAt(effort: Effort, line: RacingLine, road: Surface): number {
  const speedMs = speedsWithin(limitsOf(effort, road), line, road);
  return (profileLapTime(speedMs, line.gapM) / line.lapTimeS) * (1 + LOSS.other + LOSS.scrub * effort.corner ** 4);
}

function speedsWithin(limits: SpeedLimits, line: RacingLine, road: Surface): Float64Array {
  return speedProfile(line.curvature, line.gapM, limits, carLimits(road).gripMs2);
}
