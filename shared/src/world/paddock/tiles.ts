import { fromPose, type Box } from '../../geometry/polygons.ts';
import { thousandths } from '../../geometry/scalar.ts';
import type { Pose, Vector } from '../../geometry/vector.ts';

/** Twice a car's width, so that a car fits wherever a tile is open. */
export const TILE_M = 4;
export const LANE_TILES = 2;

/** A corner between tiles. Columns run along the track, and rows away from it. */
export type Corner = [column: number, row: number];

export interface TileRect {
  column: number;
  row: number;
  columns: number;
  rows: number;
}

export function centreCorner({ column, row, columns, rows }: TileRect): Corner {
  return [column + (columns >> 1), row + (rows >> 1)];
}

/** `origin` is the pose of corner (0, 0). Rounding to millimetres makes the published centres the ones that are linked. */
export function cornerInWorld(origin: Pose, [column, row]: Corner): Vector {
  const { x, y } = fromPose(origin, column * TILE_M, row * TILE_M);
  return { x: thousandths(x), y: thousandths(y) };
}

export function rectInWorld(origin: Pose, { column, row, columns, rows }: TileRect): Box {
  const centre = cornerInWorld(origin, [column + columns / 2, row + rows / 2]);
  return { ...centre, heading: origin.heading, lengthM: columns * TILE_M, widthM: rows * TILE_M };
}
