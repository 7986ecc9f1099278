import type { CarModel } from '../../cars/car-model.ts';
import { clamp, lerp } from '../../geometry/scalar.ts';
import { speedOf, type Car } from '../../physics/car.ts';
import { neutralControls } from '../../physics/controls.ts';
import { carLimits } from '../../physics/performance.ts';
import { slipperiestRoad, surfacesAt } from '../../track/paving.ts';
import type { Track } from '../../track/track.ts';
import { rangeFinderOf } from '../range-finder.ts';
import { aimRay } from './sensors.ts';
import { arcTo, CRAWL_MS, lookAheadM, steerAlong, type ValidationDriver } from './validation-driver.ts';

const HALF_FAN_DEGREES = [4, 10, 18, 28, 40, 54, 70, 90];
/** From right to left. */
const FAN_RAD = [...HALF_FAN_DEGREES.map((angle) => -angle).reverse(), 0, ...HALF_FAN_DEGREES].map(
  (degrees) => (degrees * Math.PI) / 180,
);
const FAN = FAN_RAD.map((angleRad) => ({ forward: Math.cos(angleRad), left: Math.sin(angleRad) }));
const AHEAD = HALF_FAN_DEGREES.length;
const REACH_M = 220;
/** The fan is read at 20 Hz, as it costs more than the physics. */
const TICKS_PER_SWEEP = 3;
/** The look-ahead has to reach both edges, or there is no middle to find. */
const LOOK_AHEAD_WIDTHS = 0.62;
const BRAKING_SHARE = 0.45;
const CORNERING_SHARE = 0.65;
const STOPPING_GAP_M = 5;
const PEDAL_PER_MS = 0.5;
const HARDEST_BRAKING = 0.85;

/** Knows no waypoints: it steers for the middle of the opening that a fan of range sensors finds. */
export function createSensorBot(track: Track, model: CarModel): ValidationDriver {
  const { brakeMs2, gripMs2 } = carLimits({ ...model, drift: 0 }, slipperiestRoad(track));
  const controls = neutralControls();
  const rangesM = FAN_RAD.map(() => REACH_M);
  const rays = FAN_RAD.map(() => ({ x: track.x[0], y: track.y[0], isOffRoad: false }));
  const target = { ...rays[0] };
  let tick = 0;

  function sweep(car: Readonly<Car>): void {
    const cos = Math.cos(car.heading);
    const sin = Math.sin(car.heading);
    const rangeM = rangeFinderOf(track, car, REACH_M);
    let longest = 0;
    for (let i = 0; i < FAN.length; i++) {
      const rayX = FAN[i].forward * cos - FAN[i].left * sin;
      const rayY = FAN[i].forward * sin + FAN[i].left * cos;
      rangesM[i] = rangeM(rayX, rayY);
      rays[i].isOffRoad = rangesM[i] < REACH_M;
      aimRay(rays[i], car, rayX, rayY, rangesM[i]);
      if (rangesM[i] > rangesM[longest]) longest = i;
    }
    const widthM = Math.min(rangesM[0], rangesM[1]) + Math.min(rangesM[2 * AHEAD - 1], rangesM[2 * AHEAD]);
    const wantedM = Math.max(lookAheadM(speedOf(car)), LOOK_AHEAD_WIDTHS * widthM);
    const aheadM = Math.min(wantedM, 0.8 * rangesM[longest]);
    const bearingRad = car.heading + middleOfOpening(rangesM, longest, aheadM);
    aimRay(target, car, Math.cos(bearingRad), Math.sin(bearingRad), aheadM);
  }

  return {
    waypoints: [],
    target,
    rays,
    drive(car) {
      if (tick++ % TICKS_PER_SWEEP === 0) sweep(car);
      const curvature = arcTo(car, target);
      controls.steer = steerAlong(car, curvature, surfacesAt(track, car.distanceM).road.friction);

      const clearM = Math.max(rangesM[AHEAD - 1], rangesM[AHEAD], rangesM[AHEAD + 1]) - STOPPING_GAP_M;
      const safeM2s2 = Math.min(
        2 * BRAKING_SHARE * brakeMs2 * clearM,
        (CORNERING_SHARE * gripMs2) / Math.abs(curvature),
      );
      const pedal = PEDAL_PER_MS * (Math.sqrt(Math.max(CRAWL_MS ** 2, safeM2s2)) - speedOf(car));
      controls.throttle = clamp(pedal, 0, 1);
      controls.brake = clamp(-pedal, 0, HARDEST_BRAKING);
      return controls;
    },
  };
}

/** The bearing half-way between the road's edges at this distance, either side of the longest ray. */
function middleOfOpening(rangesM: readonly number[], longest: number, distanceM: number): number {
  const edgeRad = (way: 1 | -1): number => {
    let open = longest;
    while (rangesM[open + way] > distanceM) open += way;
    const shut = open + way;
    if (!(rangesM[shut] > 0)) return FAN_RAD[open];
    // Along a straight edge it is one over the range that changes evenly with the bearing.
    const share = (1 / distanceM - 1 / rangesM[open]) / (1 / rangesM[shut] - 1 / rangesM[open]);
    return lerp(FAN_RAD[open], FAN_RAD[shut], share);
  };
  return (edgeRad(1) + edgeRad(-1)) / 2;
}
