import { wrapAngle } from '../../geometry/scalar.ts';
import type { Car } from '../../physics/car.ts';
import { poseAt, sampleAt } from '../../track/locate.ts';
import type { Track } from '../../track/track.ts';
import type { Surroundings } from '../driver.ts';
import { PARKED_MS, senseCars, touchingDistance, type SensedCar } from './racer-senses.ts';

/** Where a slow car should go next. */
export interface WayOut {
  /** The turn that would point it there. */
  readonly turnRad: number;
  /** Whether there are parked cars still to get round. */
  readonly isCrowded: boolean;
}

const SEARCH_AHEAD_M = 18;
const SEARCH_STEP_M = 0.4;
const SQUEEZE_ROOM_M = 0.6;
const AIM_AHEAD_M = { crowded: 4, clear: 12 };
const STEEPEST_RAD = { crowded: 0.9, clear: 0.5 };
/** The cost of a metre of each. */
const COST = { overlap: 20, verge: 1, detour: 0.15 };

/** Looks from barrier to barrier for the best gap: at a crawl, the verge will do. */
export function findWayOut(car: Readonly<Car>, surroundings: Surroundings): WayOut {
  const { track } = surroundings;
  const { heading } = poseAt(track, car.distanceM);
  const parked = senseCars(car, surroundings).filter(
    ({ aheadM, speedMs }) => aheadM > -car.model.lengthM / 2 && aheadM < SEARCH_AHEAD_M && speedMs < PARKED_MS,
  );
  const room = parked.length > 0 ? 'crowded' : 'clear';
  const aimRad = Math.atan2(clearestOffset(car, track, parked) - car.offsetM, AIM_AHEAD_M[room]);
  const towardsRad = Math.sign(aimRad) * Math.min(Math.abs(aimRad), STEEPEST_RAD[room]);
  return { turnRad: wrapAngle(heading + towardsRad - car.heading), isCrowded: room === 'crowded' };
}

function clearestOffset(car: Readonly<Car>, track: Track, parked: readonly SensedCar[]): number {
  const { lengthM, widthM } = car.model;
  const obstacles = parked.map(({ car: other, aheadM }) => ({
    offsetM: other.offsetM,
    reachM: touchingDistance(other, poseAt(track, other.distanceM).heading) + SQUEEZE_ROOM_M,
    nearness: lengthM / Math.max(lengthM, aheadM),
    isBeside: aheadM < lengthM,
  }));
  const sample = sampleAt(track, car.distanceM + lengthM);
  const { left, right } = track;
  const berthM = widthM / 2 + SEARCH_STEP_M;
  let best = { offsetM: 0, cost: Infinity };
  for (
    let offsetM = berthM - right.barrierM[sample];
    offsetM < left.barrierM[sample] - berthM;
    offsetM += SEARCH_STEP_M
  ) {
    const vergeM = Math.max(0, offsetM + berthM - left.edgeM[sample], berthM - offsetM - right.edgeM[sample]);
    let cost = COST.verge * vergeM + COST.detour * Math.abs(offsetM - car.offsetM);
    for (const obstacle of obstacles) {
      // There is no getting to the far side of a car that is already alongside.
      const side = Math.sign((obstacle.isBeside ? car.offsetM : offsetM) - obstacle.offsetM);
      const apartM = side * (offsetM - obstacle.offsetM);
      cost += COST.overlap * obstacle.nearness * Math.max(0, obstacle.reachM - apartM);
    }
    if (cost < best.cost) best = { offsetM, cost };
  }
  return best.offsetM;
}
