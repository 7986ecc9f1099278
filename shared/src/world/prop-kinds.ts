/** Plants, which grow in forests or stand alone. Their footprint is the round crown, and `lengthM` its diameter. */
export const PLANT_KINDS = ['tree', 'pine', 'palm', 'cactus', 'bush', 'deadTree'] as const;

/**
 * What a theme can scatter. A `rock` is round like a plant, and so is a `vent`, a glowing volcanic cone. A `house` is
 * brick and a `cabin` wooden, each with a pitched roof whose ridge runs along its length. A `camper` is a motor home.
 */
export const SCATTERED_KINDS = [...PLANT_KINDS, 'rock', 'vent', 'house', 'cabin', 'car', 'camper', 'tent'] as const;

/**
 * What stands beside the barrier, with its length along the road and its front to the road:
 * - `grandstand`: one bay of a row, with the lowest seats at the front.
 * - `crowd`: a strip of standing spectators.
 * - `billboard` and `marshalPost` (a small hut with a flag).
 * - `brakingBoard`: stands across the barrier's line, facing the oncoming cars; `label` is the distance to the corner.
 * - `flag`: a banner on a pole.
 * - `lamp`: a mast that lights the ground in front of it at dusk and at night, out to about three times its height.
 */
type TracksideKind = 'grandstand' | 'crowd' | 'billboard' | 'marshalPost' | 'brakingBoard' | 'flag' | 'lamp';

/** These alone span the road: their length runs from one barrier to the other. The `gantry` is over the start line. */
export const SPANNING_KINDS = ['gantry', 'arch'] as const;

export type PlantKind = (typeof PLANT_KINDS)[number];
export type ScatteredKind = (typeof SCATTERED_KINDS)[number];
export type PropKind = ScatteredKind | TracksideKind | (typeof SPANNING_KINDS)[number];
