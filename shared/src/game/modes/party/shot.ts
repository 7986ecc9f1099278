import { clamp, gapRound, wrap } from '../../../geometry/scalar.ts';
import { speedAlong, TICK_S, type Car } from '../../../physics/car.ts';
import { OIL, SHOT, timeToImpact, type Hazard } from '../../../race/hazards.ts';
import type { Entrant } from '../../../race/race.ts';
import { sampleAt } from '../../../track/locate.ts';
import type { Track } from '../../../track/track.ts';
import { canBeHit, hit, isTouching, removeHazard, type Attack } from './party-race.ts';

const MOST_ASIDE_MS = 14;
/** With nobody to chase, or once it has missed, it flies on for this long. */
const STRAY_S = 2;

/** Follows the road to the next car ahead. Swerve late, or put oil, a wave or a shield in its way. */
export const shot: Attack = {
  launch(race, user) {
    const { track } = race;
    const aheadOf = ({ car }: Entrant): number => wrap(car.distanceM - user.distanceM, track.lengthM);
    const target = race.entrants
      .filter((each) => canBeHit(each) && aheadOf(each) > user.model.lengthM && aheadOf(each) < SHOT.rangeM)
      .sort((a, b) => aheadOf(a) - aheadOf(b))
      .at(0);
    return {
      targetSlot: target ? race.entrants.indexOf(target) : -1,
      alongMs: Math.max(0, speedAlong(user, track)) + SHOT.closingMs,
    };
  },

  step(race, hazard, ageS) {
    const { track } = race;
    if (hazard.targetSlot >= 0) chase(hazard, race.cars[hazard.targetSlot], track, ageS <= TICK_S);
    hazard.distanceM = wrap(hazard.distanceM + hazard.alongMs * TICK_S, track.lengthM);
    hazard.offsetM += hazard.asideMs * TICK_S;

    const slick = race.hazards.find((other) => other.kind === 'oil' && isOver(hazard, other, track));
    if (slick) removeHazard(race, slick);
    const victim = race.entrants.find(
      (each, slot) => slot !== hazard.slot && canBeHit(each) && isTouching(race, each.car, hazard, SHOT.radiusM),
    );
    if (victim && !slick) hit(race, victim);
    return !slick && !victim && ageS < (hazard.targetSlot >= 0 ? SHOT.lifeS : STRAY_S);
  },
};

/** It aims for where the car will be if it keeps crossing the road as it is. */
function chase(hazard: Hazard, target: Car, track: Track, isFirstTick: boolean): void {
  const leftS = timeToImpact(hazard, target, track.lengthM);
  if (leftS * SHOT.closingMs < -target.model.lengthM) return void (hazard.targetSlot = -1);
  const sample = sampleAt(track, target.distanceM);
  // The inside of a corner covers the lap's distance faster than the car's own speed.
  const stretch = Math.max(0.4, 1 - track.smoothCurvature[sample] * target.offsetM);
  hazard.alongMs = Math.max(0, speedAlong(target, track)) / stretch + SHOT.closingMs;
  if (leftS * SHOT.closingMs < SHOT.committedM && !isFirstTick) return;
  const crossingMs = target.vy * track.tangentX[sample] - target.vx * track.tangentY[sample];
  const aimS = clamp(leftS, 0.2, SHOT.committedM / SHOT.closingMs);
  hazard.asideMs = clamp(crossingMs + (target.offsetM - hazard.offsetM) / aimS, -MOST_ASIDE_MS, MOST_ASIDE_MS);
}

/** Wide enough that oil dropped in a shot's way always stops it. */
function isOver(hazard: Hazard, slick: Hazard, { lengthM }: Track): boolean {
  const reachM = 2 * OIL.radiusM;
  return (
    gapRound(hazard.distanceM, slick.distanceM, lengthM) < reachM && Math.abs(hazard.offsetM - slick.offsetM) < reachM
  );
}
