import { TICK_S } from '../../../physics/car.ts';
import { STORM } from '../../../race/hazards.ts';
import { isDone } from '../../../race/race.ts';
import { standings } from '../../../race/standings.ts';
import { canBeHit, hit, type Attack } from './party-race.ts';

/** A cloud gathers over the leader, and strikes whoever leads by then. Raise a shield, or let someone by. */
export const storm: Attack = {
  launch: (race) => ({ targetSlot: standings(race)[0] }),

  step(race, hazard, ageS) {
    race.lastStormS = race.timeS;
    const hasStruck = ageS - TICK_S >= STORM.gatherS;
    if (!hasStruck) hazard.targetSlot = standings(race)[0];
    const leader = race.entrants[hazard.targetSlot];
    if (!hasStruck && ageS >= STORM.gatherS && canBeHit(leader)) hit(race, leader);
    return !isDone(leader) && ageS < STORM.gatherS + STORM.flashS;
  },
};
