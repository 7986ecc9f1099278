import { gapRound } from '../../../geometry/scalar.ts';
import { distance } from '../../../geometry/vector.ts';
import { NEIGHBOUR_M } from '../../../physics/step.ts';
import { WAVE, waveRadius } from '../../../race/hazards.ts';
import { poseAt, type Place } from '../../../track/locate.ts';
import { canBeHit, hit, removeHazard, type Attack } from './party-race.ts';

/** A ring that spreads from the car, and sweeps away oil and shots. Keep clear of whoever carries one. */
export const wave: Attack = {
  launch: () => ({}),

  step(race, hazard, ageS) {
    const { track } = race;
    const user = race.cars[hazard.slot];
    const radiusM = waveRadius(ageS);
    // The other level of a bridge is near on the map, but not along the lap.
    const isReached = (place: Place): boolean =>
      gapRound(place.distanceM, user.distanceM, track.lengthM) < NEIGHBOUR_M &&
      distance(poseAt(track, place.distanceM, place.offsetM), user) < radiusM;
    for (const each of race.entrants) if (each.car !== user && canBeHit(each) && isReached(each.car)) hit(race, each);
    const swept = race.hazards.filter((other) => (other.kind === 'oil' || other.kind === 'shot') && isReached(other));
    for (const other of swept) removeHazard(race, other);
    return radiusM < WAVE.radiusM;
  },
};
