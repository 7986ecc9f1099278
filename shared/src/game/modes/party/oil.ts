import { wrap } from '../../../geometry/scalar.ts';
import { OIL } from '../../../race/hazards.ts';
import { canBeHit, hit, isTouching, type Attack } from './party-race.ts';

/** A slick behind the car, for whoever drives over it first. Steer round it. */
export const oil: Attack = {
  launch: ({ track }, user) => ({ distanceM: wrap(user.distanceM - user.model.lengthM, track.lengthM) }),

  step(race, slick, ageS) {
    if (ageS < OIL.spreadS) return true;
    const victim = race.entrants.find((each) => canBeHit(each) && isTouching(race, each.car, slick, OIL.radiusM));
    if (victim) hit(race, victim);
    return !victim && ageS < OIL.lifeS;
  },
};
