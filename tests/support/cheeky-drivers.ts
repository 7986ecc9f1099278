import type { Driver } from '../../shared/src/bots/driver.ts';
import { clamp, gapRound, wrap, wrapAngle } from '../../shared/src/geometry/scalar.ts';
import { alignment, roadSpeed, speedOf, type Car } from '../../shared/src/physics/car.ts';
import { neutralControls } from '../../shared/src/physics/controls.ts';
import { frictionOf } from '../../shared/src/physics/grip.ts';
import type { Corner } from '../../shared/src/track/corners.ts';
import { poseAt, valueAt } from '../../shared/src/track/locate.ts';
import { roadsideOf } from '../../shared/src/track/sides.ts';
import type { Track } from '../../shared/src/track/track.ts';

/** The turn from where a car points to a place on the lap. */
export function turnTo(car: Readonly<Car>, track: Track, aheadM: number, offsetM = 0): number {
  const aim = poseAt(track, car.distanceM + aheadM, offsetM);
  return wrapAngle(Math.atan2(aim.y - car.y, aim.x - car.x) - car.heading);
}

export interface FlatOutStyle {
  aheadM: number;
  /** More look-ahead for each m/s. */
  aheadS: number;
  gain: number;
  /** How far to the inside of a corner it aims. Far to the outside, which is negative, it rides the wall. */
  insideM: number;
  /** It pulls the handbrake when it has this far to turn. */
  handbrakeRad: number;
}

/** Never brakes or lifts: it only aims at the road ahead. */
export function neverLift({ aheadM, aheadS, gain, insideM, handbrakeRad }: FlatOutStyle): Driver {
  const controls = { ...neutralControls(), throttle: 1 };
  return {
    drive(car, { track }) {
      const reachM = aheadM + aheadS * speedOf(car);
      const bend = clamp(80 * valueAt(track, track.smoothCurvature, car.distanceM + reachM), -1, 1);
      const turnRad = turnTo(car, track, reachM, insideM * bend);
      controls.steer = gain * turnRad;
      controls.handbrake = Math.abs(turnRad) > handbrakeRad && speedOf(car) > 15;
      return controls;
    },
  };
}

const CUT_REACH_M = 40;

export interface CruiseStyle {
  /** Of the road's speed, up to `mostMs`. */
  share: number;
  mostMs: number;
  /** How far to the inside of a corner it aims, from the road's edge. Negative is on the road. */
  beyondEdgeM: number;
}

/** Keeps to a pace down the middle of the road, but hugs the inside of one corner, or cuts across it. */
export function cruiser({ share, mostMs, beyondEdgeM }: CruiseStyle, corner?: Corner): Driver {
  const controls = neutralControls();
  return {
    drive(car, { track }) {
      const speedMs = speedOf(car);
      const reachM = 6 + 0.4 * speedMs;
      const toApexM = corner ? gapRound(corner.apexM, car.distanceM + reachM, track.lengthM) : Infinity;
      const bend = Math.sign(corner?.turnRad ?? 0) * clamp(2 * (1 - toApexM / CUT_REACH_M), 0, 1);
      const { edgeM, barrierM } = roadsideOf(track, bend);
      const [toEdgeM, toBarrierM] = [edgeM, barrierM].map((column) => valueAt(track, column, car.distanceM + reachM));
      const roadMs = roadSpeed({ model: car.model, distanceM: car.distanceM + 0.3 * speedMs }, track);
      const spareMs =
        Math.min(mostMs, share * Math.sqrt(frictionOf(car.model, track.surfaces, 'road', car.wetness)) * roadMs) -
        speedMs;
      controls.steer = 4 * turnTo(car, track, reachM, bend * Math.min(toEdgeM + beyondEdgeM, toBarrierM - 3));
      controls.throttle = spareMs + 0.5;
      controls.brake = -spareMs - 0.5;
      return controls;
    },
  };
}

/** Races for a while, then turns round, or backs up, and aims at whoever is coming. */
export function spoiler(racer: Driver, fromS: number, way: 'turns' | 'spins' | 'reverses'): Driver {
  return {
    drive(car, surroundings) {
      const { track, cars, timeS } = surroundings;
      if (timeS < fromS) return racer.drive(car, surroundings);
      if (way === 'reverses') return { ...neutralControls(), brake: 1 };
      const behindM = (other: Car) => wrap(car.distanceM - other.distanceM, track.lengthM) || Infinity;
      const target = cars.reduce((nearest, other) => (behindM(other) < behindM(nearest) ? other : nearest));
      const isRound = alignment(car, track) < -0.5;
      const spareMs = (isRound ? 25 : 7) - speedOf(car);
      const isSpinning = way === 'spins' && !isRound && spareMs < 0;
      const steer = 3 * turnTo(car, track, -15, target.offsetM);
      return { steer, throttle: spareMs, brake: isSpinning ? 0 : -spareMs, handbrake: isSpinning, reset: false };
    },
  };
}
