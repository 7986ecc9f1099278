import { convexInset } from '../../../geometry/polygons.ts';
import {
  extrude,
  fit,
  heightOf,
  inset,
  rename,
  splitAcross,
  splitFaces,
  splitUp,
  widthOf,
  type Rule,
  type Shape,
} from './grammar.ts';

/** What the rules may ask about a building. */
export interface BuildingFacts {
  storeys: number;
  /** The footprint's edge that faces the street. */
  front: number;
  use: 'homes' | 'shops' | 'landmarkShop' | 'tower';
  hasPitchedRoof: boolean;
  hasBalconies: boolean;
  bayM: number;
}

export const STOREY_M = 3.2;
const GROUND_FLOOR_M = 4;
const LEDGE_M = 0.4;
const PARAPET_M = 0.6;
const PITCH_M = 3;
const PLANT_ROOM_M = 2.4;
const SPIRE_M = 9;
/** The most that a building's height exceeds that of its storeys, but for a tower's spire. */
export const OVERHEAD_M = GROUND_FLOOR_M - STOREY_M + LEDGE_M + PARAPET_M + PITCH_M;
const DOOR_M = 2.4;
const SIGN_M = 1;
const SHOP_WINDOW_M = 4;
const BALCONY_M = 3.6;
/** Upper floors stand back this far, which leaves the ledge showing. */
const LEDGE_DEPTH_M = 0.35;
const TIER_STOREYS = 6;
const TIER_SETBACK_M = 2;
const LEAST_CORE_M = 3;

const hasRoomFor = ({ outline }: Shape, insetM: number): boolean => convexInset(outline, insetM).length >= 3;

/** For each symbol, the first rule whose condition holds is used. */
export const BUILDING_RULES: readonly Rule<BuildingFacts>[] = [
  {
    symbol: 'lot',
    make: (lot, { storeys }) => [extrude(lot, 'mass', GROUND_FLOOR_M + LEDGE_M + (storeys - 1) * STOREY_M)],
  },
  {
    symbol: 'mass',
    when: (_, { storeys }) => storeys === 1,
    make: (mass) => [rename(mass, 'base'), extrude(mass, 'roof', 0)],
  },
  {
    symbol: 'mass',
    make: (mass) =>
      splitUp(mass, [
        ['base', GROUND_FLOOR_M],
        ['ledge', LEDGE_M],
        ['upper', 'rest'],
      ]),
  },
  { symbol: 'upper', make: (upper) => inset(upper, 'shaft', LEDGE_DEPTH_M) },

  // A tall shaft steps back above a ledge, for as long as it has the room.
  {
    symbol: 'shaft',
    when: (shaft) =>
      heightOf(shaft) > (TIER_STOREYS + 2) * STOREY_M && hasRoomFor(shaft, TIER_SETBACK_M + LEAST_CORE_M),
    make: (shaft) =>
      splitUp(shaft, [
        ['tier', TIER_STOREYS * STOREY_M],
        ['ledge', LEDGE_M],
        ['setBack', 'rest'],
      ]),
  },
  { symbol: 'shaft', make: (shaft) => [rename(shaft, 'tier'), extrude(shaft, 'roof', 0)] },
  { symbol: 'setBack', make: (shaft) => inset(shaft, 'shaft', TIER_SETBACK_M) },
  { symbol: 'tier', make: (tier) => [rename(tier, 'floors'), ...splitFaces(tier, () => 'facade')] },

  {
    symbol: 'roof',
    when: (roof, { hasPitchedRoof }) => hasPitchedRoof && roof.outline.length === 4,
    make: (roof) => [extrude(roof, 'pitchedRoof', PITCH_M)],
  },
  {
    symbol: 'roof',
    make: (roof) => [
      extrude(roof, 'flatRoof', PARAPET_M),
      ...inset(extrude(roof, 'rooftop', PARAPET_M), 'rooftop', LEAST_CORE_M - 0.5),
    ],
  },
  { symbol: 'rooftop', when: (_, { use }) => use === 'tower', make: (top) => [extrude(top, 'spire', SPIRE_M)] },
  {
    symbol: 'rooftop',
    when: (top) => hasRoomFor(top, 2 * LEAST_CORE_M),
    make: (top) => inset(top, 'rooftop', LEAST_CORE_M),
  },
  {
    symbol: 'rooftop',
    when: (top) => hasRoomFor(top, LEAST_CORE_M / 2),
    make: (top) => [extrude(top, 'plantRoom', PLANT_ROOM_M)],
  },
  { symbol: 'rooftop', make: () => [] },

  {
    symbol: 'facade',
    when: (face, { hasBalconies, bayM }) => hasBalconies && widthOf(face) > BALCONY_M + 4 * bayM,
    make: (face) =>
      splitAcross(face, [
        ['wall', 'rest'],
        ['balconies', BALCONY_M],
        ['wall', 'rest'],
      ]),
  },
  { symbol: 'facade', make: (face) => [rename(face, 'wall')] },
  { symbol: 'wall', make: (wall, { bayM }) => fit(wall, 'window', bayM, STOREY_M) },
  { symbol: 'balconies', make: (strip) => fit(strip, 'balcony', BALCONY_M, STOREY_M) },

  {
    symbol: 'base',
    make: (base, { front }) => [
      rename(base, 'groundFloor'),
      ...splitFaces(base, (edge) => (edge === front ? 'front' : 'wall')),
    ],
  },
  {
    symbol: 'front',
    when: (_, { use }) => use === 'landmarkShop',
    make: (front) =>
      splitUp(front, [
        ['entrance', 'rest'],
        ['sign', SIGN_M],
      ]),
  },
  { symbol: 'front', make: (front) => [rename(front, 'entrance')] },
  {
    symbol: 'entrance',
    make: (face) =>
      splitAcross(face, [
        ['flank', 'rest'],
        ['door', DOOR_M],
        ['flank', 'rest'],
      ]),
  },
  { symbol: 'flank', when: (_, { use }) => use === 'homes', make: (flank) => [rename(flank, 'wall')] },
  { symbol: 'flank', make: (flank) => fit(flank, 'shopWindow', SHOP_WINDOW_M, GROUND_FLOOR_M) },
];
