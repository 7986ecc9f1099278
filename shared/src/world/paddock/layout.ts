import type { Random } from '../../geometry/random.ts';
import type { PaddockOptions } from '../../track/world-options.ts';
import { centreCorner, TILE_M, type TileRect } from './tiles.ts';

/** Rooms on a tile grid that has not been given a place yet. */
export interface RoomLayout {
  columns: number;
  rows: number;
  rooms: TileRect[];
  /** The room nearest the middle of the front edge. */
  entrance: number;
}

/** About how much of the grid the rooms and their gaps fill. */
const PACKING = 0.75;
/** The grounds are about this many times as long as they are deep. */
const ASPECT = 1.8;
const MOST_ROWS = 32;

/** `depth` is a share of the usual depth, for a track with little room beside it. */
export function layOutRooms(options: PaddockOptions, depth: number, random: Random): RoomLayout {
  const [smallest, largest, gap] = [options.smallestM, options.largestM, options.spacingM].map((metres) =>
    Math.round(metres / TILE_M),
  );
  const upTo = (most: number): number => Math.floor(random() * (most + 1));
  const area = (options.count * ((smallest + largest) / 2 + gap) ** 2) / PACKING;
  const deepest = Math.max(largest, Math.round(depth * Math.min(MOST_ROWS, Math.sqrt(area / ASPECT))));

  const rooms: TileRect[] = [];
  let nearby: TileRect[] = [];
  let frontier = 0;
  while (rooms.length < options.count) {
    const room = {
      column: frontier,
      row: 0,
      columns: smallest + upTo(largest - smallest),
      rows: smallest + upTo(largest - smallest),
    };
    const rowChoices = deepest - room.rows + 1;
    room.row = upTo(rowChoices - 1);
    // Shift it across the grid, and when no row has room, along it.
    for (let shifts = 1; nearby.some((other) => areWithin(room, other, gap)); shifts++) {
      room.row = (room.row + 1) % rowChoices;
      if (shifts % rowChoices === 0) room.column++;
    }
    rooms.push(room);
    // Rooms left behind can never be in the way again, which keeps the whole linear.
    frontier = Math.max(frontier, room.column - smallest);
    nearby = [...nearby, room].filter((other) => other.column + other.columns + gap > frontier);
  }

  const firstRow = Math.min(...rooms.map((room) => room.row));
  for (const room of rooms) room.row -= firstRow;
  const columns = Math.max(...rooms.map((room) => room.column + room.columns));
  const rows = Math.max(...rooms.map((room) => room.row + room.rows));
  const remoteness = rooms.map((room) => Math.abs(centreCorner(room)[0] - columns / 2) + 4 * room.row);
  return { columns, rows, rooms, entrance: remoteness.indexOf(Math.min(...remoteness)) };
}

function areWithin(a: TileRect, b: TileRect, gap: number): boolean {
  return (
    a.column < b.column + b.columns + gap &&
    b.column < a.column + a.columns + gap &&
    a.row < b.row + b.rows + gap &&
    b.row < a.row + a.rows + gap
  );
}
