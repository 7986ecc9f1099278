import { between, type Random } from '../../geometry/random.ts';
import { shortestWay } from '../../geometry/scalar.ts';
import { speedOf, type Car } from '../../physics/car.ts';
import { OIL, SHOT, STORM, timeToImpact, WAVE, type Hazard, type HazardKind } from '../../race/hazards.ts';
import type { Surroundings } from '../driver.ts';
import { laneSpeed, type Lanes } from './lanes.ts';

/** What a bot remembers of the item that it carries. */
export interface Carrying {
  sinceS: number;
  /** How long it takes to notice what it has been given. */
  reactionS: number;
}

const REACTION_S = { least: 0.4, most: 1.6 };
/** An item that has found no use by now is used anyway, to make room for the next. */
const PATIENCE_S = 9;
/** A boost is for road that stays this much faster than the car for this long, with nobody just ahead. */
const BOOST = { spareMs: 9, aheadS: [0.3, 1, 1.8], clearM: 18 };
const OIL_WITHIN_M = 45;
const SHOT_FROM_M = 8;
/** A bot answers a shot or a storm this long before it lands. */
const GUARD_S = 0.9;

/** Whether a bot uses its item now. `notices` says whether it has seen a hazard coming. */
export function wantsToUseItem(
  carrying: Carrying,
  lanes: Lanes,
  car: Readonly<Car>,
  surroundings: Surroundings,
  notices: (hazard: Hazard) => boolean,
  random: Random,
): boolean {
  const { track, cars, timeS, hazards = [] } = surroundings;
  if (!car.item) {
    carrying.sinceS = timeS;
    carrying.reactionS = 0;
    return false;
  }
  carrying.reactionS ||= between(random, REACTION_S.least, REACTION_S.most);
  const heldS = timeS - carrying.sinceS;
  if (heldS < carrying.reactionS) return false;

  const isAnyone = (fromM: number, toM: number, asideM = Infinity): boolean =>
    cars.some((other) => {
      const aheadM = shortestWay(other.distanceM - car.distanceM, track.lengthM);
      const isInLine = Math.abs(other.offsetM - car.offsetM) < asideM;
      return other !== car && other.hitTicks === 0 && aheadM > fromM && aheadM < toM && isInLine;
    });
  const isAboutToLand = (kind: HazardKind): boolean =>
    hazards.some((hazard) => {
      if (hazard.kind !== kind || cars[hazard.targetSlot] !== car || !notices(hazard)) return false;
      return (
        (kind === 'shot' ? timeToImpact(hazard, car, track.lengthM) : hazard.fromS + STORM.gatherS - timeS) < GUARD_S
      );
    });
  const isStale = heldS > PATIENCE_S;

  switch (car.item) {
    case 'boost': {
      const speedMs = speedOf(car);
      const isFast = (aheadS: number): boolean =>
        laneSpeed(lanes, 0, car.distanceM + aheadS * speedMs) > speedMs + BOOST.spareMs;
      return BOOST.aheadS.every(isFast) && (isStale || !isAnyone(0, BOOST.clearM, car.model.widthM));
    }
    case 'oil':
      return isStale || isAboutToLand('shot') || isAnyone(-OIL_WITHIN_M, -OIL.spreadS * speedOf(car), OIL.radiusM);
    case 'shield':
      return isStale || isAboutToLand('shot') || isAboutToLand('storm');
    case 'shot':
      return isStale || isAnyone(SHOT_FROM_M, SHOT.rangeM / 2);
    case 'wave':
      return isStale || isAboutToLand('shot') || isAnyone(0, 0.7 * WAVE.radiusM);
    case 'storm':
      return true;
  }
}
