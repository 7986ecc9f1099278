import type { Band } from '../../../styles/brief.ts';
import { shortfall } from '../limits.ts';
import { mainStraight, type Bend } from '../skeleton.ts';
import type { City } from './city.ts';

export interface StreetGoals {
  city: City;
  corners: number;
  boulevardM: number;
  /** Streets that cut across the grid. */
  avenues: number;
  /** Long, curved fronts. */
  waterfronts: number;
  waterfrontM: Band;
  wantsHairpin: boolean;
}

/** An avenue any nearer than this to the grid's own directions looks like a mistake. */
const LEAST_AVENUE_SINE = 0.4;
const SHORTEST_AVENUE_M = 130;
const SHORTEST_WATERFRONT_M = 130;
const HAIRPIN_RAD = 2.1;
const RIGHT_ANGLE_RAD = 1.5;
/** A second place to pass needs this share of the boulevard. */
const SECOND_RUN_SHARE = 0.65;

/** Whether the street into a bend runs along the grid. */
export function isOnGrid({ inX, inY }: Bend): boolean {
  return Math.abs(inX * inY) < 1e-6;
}

/** How far a lap round a city's blocks is from its goals. */
export function streetCost(bends: readonly Bend[], goals: StreetGoals): number {
  const { junctionM, blockM } = goals.city;
  const main = mainStraight(bends);
  const oneBlockM = Math.max(blockM.x, blockM.y);
  let total = 0;
  let avenues = 0;
  let waterfronts = 0;
  let hairpins = 0;
  let steps = 0;
  let secondM = 0;
  bends.forEach((bend, i) => {
    const next = bends[(i + 1) % bends.length];
    const skew = Math.min(Math.abs(next.inX), Math.abs(next.inY));
    const endsSlowly = Math.abs(next.turnRad) > RIGHT_ANGLE_RAD && next.radiusM <= junctionM[1];
    if (!isOnGrid(next)) {
      avenues++;
      total +=
        8 * shortfall(skew, LEAST_AVENUE_SINE) + 3 * shortfall(bend.straightM + bend.arcM / 2, SHORTEST_AVENUE_M);
    }
    if (i === main) total += (isOnGrid(next) ? 0 : 20) + (endsSlowly ? 0 : 3);
    else if (endsSlowly) secondM = Math.max(secondM, bend.straightM);
    if (bend.radiusM > junctionM[1] && Math.abs(bend.turnRad) * bend.radiusM > 2 * junctionM[1]) {
      waterfronts++;
      total += 6 * shortfall(bend.radiusM, goals.waterfrontM[0]) + 3 * shortfall(bend.arcM, SHORTEST_WATERFRONT_M);
    } else if (Math.abs(bend.turnRad) > HAIRPIN_RAD) hairpins++;
    if (bend.straightM < oneBlockM && next.straightM < oneBlockM) steps++;
  });
  const wantedAvenues = Math.max(goals.avenues, Number(goals.wantsHairpin));
  return (
    total +
    12 * Math.abs(bends.length / goals.corners - 1) +
    6 * Math.abs(bends[main].straightM / goals.boulevardM - 1) +
    8 * shortfall(secondM, SECOND_RUN_SHARE * goals.boulevardM) +
    (avenues > wantedAvenues ? 5 : 2.5) * Math.abs(avenues - wantedAvenues) +
    3 * Math.abs(waterfronts - goals.waterfronts) +
    2 * Math.abs(hairpins - Number(goals.wantsHairpin)) +
    // Block after block of single steps looks like a staircase.
    0.5 * steps
  );
}
