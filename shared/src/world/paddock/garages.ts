import type { Random } from '../../geometry/random.ts';
import type { Axis } from './floor-plan.ts';
import type { TileRect } from './tiles.ts';

/** Enough to turn a car in, with furniture round the walls. */
const LEAST_GARAGE_TILES = 3;

export type Door = [axis: Axis, along: number, across: number];

/** Splits a hall along its longer side until the parts are garage-sized, with a door in each new wall. */
export function splitHall(hall: TileRect, random: Random): { garages: TileRect[]; doors: Door[] } {
  const { column, row, columns, rows } = hall;
  const longer = Math.max(columns, rows);
  if (longer < 2 * LEAST_GARAGE_TILES) return { garages: [hall], doors: [] };
  const cut = LEAST_GARAGE_TILES + Math.floor(random() * (longer - 2 * LEAST_GARAGE_TILES + 1));
  const doorAt = 1 + Math.floor(random() * (Math.min(columns, rows) - 2));
  const isWide = columns >= rows;
  const door: Door = isWide ? [0, column + cut, row + doorAt] : [1, row + cut, column + doorAt];
  const parts = isWide
    ? [
        { ...hall, columns: cut },
        { ...hall, column: column + cut, columns: columns - cut },
      ]
    : [
        { ...hall, rows: cut },
        { ...hall, row: row + cut, rows: rows - cut },
      ];
  const splits = parts.map((part) => splitHall(part, random));
  return {
    garages: splits.flatMap((split) => split.garages),
    doors: [door, ...splits.flatMap((split) => split.doors)],
  };
}
