import { fromPose } from '../../geometry/polygons.ts';
import { pick, type Random } from '../../geometry/random.ts';
import type { Pose } from '../../geometry/vector.ts';
import type { FloorPlan, Space } from './floor-plan.ts';
import type { Furniture, FurnitureKind } from './paddock.ts';
import { cornerInWorld, TILE_M, type Corner } from './tiles.ts';

const SIZES: Record<FurnitureKind, Pick<Furniture, 'lengthM' | 'widthM' | 'heightM'>> = {
  workbench: { lengthM: 3, widthM: 0.9, heightM: 0.9 },
  toolChest: { lengthM: 1.6, widthM: 0.8, heightM: 1.2 },
  tyreRack: { lengthM: 3.2, widthM: 0.8, heightM: 1.8 },
  raceCar: { lengthM: 4.4, widthM: 1.9, heightM: 1.1 },
  transporter: { lengthM: 11, widthM: 2.6, heightM: 3.8 },
  tyreStack: { lengthM: 2.2, widthM: 1.5, heightM: 1.2 },
  fuelDrums: { lengthM: 2, widthM: 1.3, heightM: 0.9 },
  awning: { lengthM: 6.5, widthM: 3.2, heightM: 2.8 },
};
/** The first of each list is tried first. */
const INDOORS: FurnitureKind[] = ['raceCar', 'workbench', 'toolChest', 'tyreRack'];
const OUTDOORS: FurnitureKind[] = ['transporter', 'awning', 'tyreStack', 'fuelDrums'];
const WALL_GAP_M = 0.4;
const FILLED = 0.75;
/** The way along each wall, anticlockwise from the front one. */
const STEPS: Corner[] = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** Furniture keeps to the tiles round the walls and off those that lead to a door, so a car can always get through. */
export function furnish(space: Space, team: number, plan: FloorPlan, origin: Pose, random: Random): Furniture[] {
  const ring = tilesRound(space);
  const isFree = ring.map(({ tile }) => !plan.hasDoor(...tile));
  // A door in a corner tile is reached through the tiles beside it.
  ring.forEach(({ tile, along }, i) => {
    if (along === 0 && plan.hasDoor(...tile))
      isFree[(i + 1) % ring.length] = isFree[(i + ring.length - 1) % ring.length] = false;
  });

  const [showpiece, ...others] = space.isIndoors ? INDOORS : OUTDOORS;
  const furniture: Furniture[] = [];
  const put = (kind: FurnitureKind, first: number): boolean => {
    const { wall, along, wallTiles, start } = ring[first];
    const tiles = Math.ceil((SIZES[kind].lengthM + 2 * WALL_GAP_M) / TILE_M);
    const covered = Array.from({ length: tiles }, (_, i) => (first + i) % ring.length);
    if (along + tiles > wallTiles || !covered.every((i) => isFree[i])) return false;
    for (const i of covered) isFree[i] = false;
    const wallStart = { ...cornerInWorld(origin, start), heading: origin.heading + (wall * Math.PI) / 2 };
    const centre = fromPose(wallStart, (along + tiles / 2) * TILE_M, WALL_GAP_M + SIZES[kind].widthM / 2);
    furniture.push({ kind, ...centre, heading: wallStart.heading, ...SIZES[kind], team });
    return true;
  };
  const offset = Math.floor(random() * ring.length);
  ring.some((_, i) => put(showpiece, (i + offset) % ring.length));
  ring.forEach((_, i) => random() < FILLED && put(pick(random, others), i));
  return furniture;
}

interface WallTile {
  tile: Corner;
  wall: number;
  /** The corner that its wall starts from, and how many tiles along that wall it is. */
  start: Corner;
  along: number;
  wallTiles: number;
}

/** Each tile once, anticlockwise. A corner tile belongs to the wall that it starts. */
function tilesRound({ column, row, columns, rows }: Space): WallTile[] {
  const [right, top] = [column + columns, row + rows];
  const starts: Corner[] = [
    [column, row],
    [right, row],
    [right, top],
    [column, top],
  ];
  return starts.flatMap((start, wall) => {
    const wallTiles = wall % 2 === 0 ? columns : rows;
    const first = [Math.min(start[0], right - 1), Math.min(start[1], top - 1)];
    return Array.from({ length: wallTiles - 1 }, (_, along): WallTile => {
      const tile: Corner = [first[0] + along * STEPS[wall][0], first[1] + along * STEPS[wall][1]];
      return { tile, wall, start, along, wallTiles };
    });
  });
}
