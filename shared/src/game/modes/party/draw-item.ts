import { randomStream } from '../../../geometry/random.ts';
import { clamp } from '../../../geometry/scalar.ts';
import { ITEMS, type Item } from '../../../physics/items.ts';
import { standings } from '../../../race/standings.ts';
import type { PartyRace } from './party-race.ts';

/** The chance of each item for the leader, and for the front, the middle and the back of the rest. */
const ODDS: Record<Item, readonly [leader: number, front: number, middle: number, back: number]> = {
  oil: [85, 10, 5, 0],
  shield: [10, 10, 10, 0],
  boost: [5, 38, 45, 55],
  shot: [0, 35, 13, 8],
  wave: [0, 7, 7, 2],
  storm: [0, 0, 20, 35],
};
/** The leader is spared a storm for this long after the last. */
const STORM_REST_S = 7;
/** Each time this much further behind the leader counts as a part of the field further back. */
const PART_GAP_S = 4;

/** What a box gives the car in a slot. Those behind get better ones. */
export function drawItem(race: PartyRace, slot: number): Item {
  const place = standings(race).indexOf(slot);
  const byPlace = Math.ceil((3 * place) / Math.max(3, race.entrants.length - 1));
  const part = place === 0 ? 0 : clamp(Math.ceil(race.entrants[slot].gapS / PART_GAP_S), byPlace, 3);
  const canStorm =
    race.timeS - race.lastStormS > STORM_REST_S &&
    race.entrants.every((each) => each.car.item !== 'storm' && each.finishS === undefined);
  const weights = ITEMS.map((item) => (item === 'storm' && !canStorm ? 0 : ODDS[item][part]));
  let luck = randomStream(race.seed, `item ${race.itemsDrawn++}`)() * weights.reduce((sum, weight) => sum + weight);
  return ITEMS.find((_, i) => (luck -= weights[i]) < 0) ?? 'boost';
}
