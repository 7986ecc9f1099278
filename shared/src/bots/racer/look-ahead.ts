import type { CarModel } from '../../cars/car-model.ts';
import { clamp, lerp } from '../../geometry/scalar.ts';
import { speedOf, type Car } from '../../physics/car.ts';
import { drag, enginePull } from '../../physics/performance.ts';
import { MAX_CARS } from '../../race/grid.ts';
import { GAP_M } from './following.ts';
import type { Danger } from './hazard-sense.ts';
import { laneOffset, laneThrough, type Lanes } from './lanes.ts';
import type { Rival } from './rivals.ts';

/** What a bot would do with a clear road. */
export interface Intent {
  /** What items have put in its way. */
  readonly dangers: readonly Danger[];
  readonly lanes: Lanes;
  readonly comfortMs: Float64Array;
  /** The share of the lanes' limiting speeds that there is grip for. */
  readonly limitShare: number;
  /** The share of its comfortable speeds that it is ready to use. */
  readonly push: number;
  /** What getting alongside a car is worth to it, in metres. */
  readonly passM: number;
}

/** Where a car is expected to be at each step. */
interface Forecast {
  readonly distanceM: Float64Array;
  readonly offsetM: Float64Array;
  readonly speedMs: Float64Array;
  touchM: number;
  isPassed: boolean;
}

const STEPS = 12;
const STEP_S = 0.35;
/** Speed at the end of the look is worth this much time, so that a dive that ruins the exit does not pay. */
const EXIT_S = 1;
const SHIFT = { speedMs: 2.8, leastSpanM: 4 };
const BRAKING_SHARE = 13 / 16;
const ROLLING = 0.015;
const HEADWAY_S = 0.08;
const BERTH_M = 0.5;
/** A car ahead is taken to be a little slower than the bot, and no slower than this for long. */
const RIVAL_SHARE = { most: 0.98, least: 0.7 };

const forecasts = Array.from({ length: MAX_CARS }, (): Forecast => {
  const [distanceM, offsetM, speedMs] = [0, 1, 2].map(() => new Float64Array(STEPS));
  return { distanceM, offsetM, speedMs, touchM: 0, isPassed: false };
});
let forecastCount = 0;

/** Works out where the cars ahead are going, for the calls of `reachOn` that follow. */
export function forecast(ahead: readonly Rival[], { lanes, comfortMs }: Intent, car: Readonly<Car>): void {
  const lapM = lanes.count * lanes.stepM;
  forecastCount = ahead.length;
  ahead.forEach((rival, i) => {
    const seen = rival.car;
    const path = forecasts[i];
    const lane = laneThrough(lanes, seen.distanceM, seen.offsetM);
    const isOnLine = Math.abs(seen.offsetM - laneOffset(lanes, 0, seen.distanceM)) < 1.5 && Math.abs(rival.driftM) < 1;
    let distanceM = seen.distanceM < car.distanceM - lapM / 2 ? seen.distanceM + lapM : seen.distanceM;
    let { speedMs } = rival;
    const shown = seen.controls.throttle > 0.9 ? 1 : speedMs / comfortMs[pointAt(lanes, distanceM)];
    const share = clamp(shown, RIVAL_SHARE.least, RIVAL_SHARE.most);
    path.touchM = rival.touchM;
    for (let step = 0; step < STEPS; step++) {
      const nextMs = nextSpeed(seen.model, speedMs, share * comfortMs[pointAt(lanes, distanceM + STEP_S * speedMs)]);
      distanceM += (STEP_S * (speedMs + nextMs)) / 2 / stretchAt(lanes, lane, pointAt(lanes, distanceM));
      speedMs = nextMs;
      path.distanceM[step] = distanceM;
      path.speedMs[step] = speedMs;
      path.offsetM[step] = isOnLine ? offsetAt(lanes, lane, pointAt(lanes, distanceM)) : seen.offsetM;
    }
  });
}

/** How far the bot would get in the next few seconds by moving from one lane to another, in metres of merit. */
export function reachOn(toLane: number, fromLane: number, intent: Intent, car: Readonly<Car>): number {
  const { lanes, comfortMs, limitShare, push } = intent;
  const { model } = car;
  let { distanceM } = car;
  let lane = fromLane;
  let speedMs = speedOf(car);
  let meritM = 0;
  for (let i = 0; i < forecastCount; i++) forecasts[i].isPassed = false;
  for (let step = 0; step < STEPS; step++) {
    const point = pointAt(lanes, distanceM + STEP_S * speedMs);
    const spanM = Math.abs(offsetAt(lanes, Math.sign(lane || toLane), point) - lanes.line.offsetM[point]);
    const most = (SHIFT.speedMs * STEP_S) / Math.max(SHIFT.leastSpanM, spanM);
    lane += clamp(toLane - lane, -most, most);
    const nextMs = nextSpeed(
      model,
      speedMs,
      Math.min(push * comfortMs[point], limitShare * limitAt(lanes, lane, point)),
    );
    distanceM += (STEP_S * (speedMs + nextMs)) / 2 / stretchAt(lanes, lane, point);
    speedMs = nextMs;
    const offsetM = offsetAt(lanes, lane, point);
    for (let i = 0; i < forecastCount; i++) {
      const other = forecasts[i];
      const heldM = other.distanceM[step] - (model.lengthM + GAP_M.least) - HEADWAY_S * speedMs;
      if (other.isPassed || distanceM < heldM) continue;
      if (Math.abs(offsetM - other.offsetM[step]) < other.touchM + BERTH_M) {
        distanceM = heldM;
        speedMs = Math.min(speedMs, other.speedMs[step]);
      } else if (distanceM > other.distanceM[step] - model.lengthM) {
        // From here it is owed room.
        other.isPassed = true;
        meritM += intent.passM;
      }
    }
  }
  return distanceM + EXIT_S * speedMs + meritM;
}

function nextSpeed(model: CarModel, speedMs: number, wantedMs: number): number {
  return clamp(
    wantedMs,
    speedMs - STEP_S * BRAKING_SHARE * model.brakeMs2,
    speedMs + STEP_S * (enginePull(model, speedMs) - drag(model, speedMs, ROLLING)),
  );
}

// The nearest point of each lane is exact enough here, and much cheaper than interpolating.

function pointAt({ count, stepM }: Lanes, distanceM: number): number {
  return ((distanceM / stepM + count + 0.5) | 0) % count;
}

function offsetAt({ line, left, right }: Lanes, lane: number, point: number): number {
  return lerp(line.offsetM[point], (lane > 0 ? left : right).offsetM[point], Math.abs(lane));
}

function limitAt({ line, left, right }: Lanes, lane: number, point: number): number {
  const lineMs = line.limitMs[point];
  const railMs = (lane > 0 ? left : right).limitMs[point];
  return (lineMs * railMs) / Math.sqrt(lerp(railMs * railMs, lineMs * lineMs, Math.abs(lane)));
}

/** Metres of a lane to each metre of the centre line. */
function stretchAt({ line, left, right, stepM }: Lanes, lane: number, point: number): number {
  return lerp(line.gapM[point], (lane > 0 ? left : right).gapM[point], Math.abs(lane)) / stepM;
}
