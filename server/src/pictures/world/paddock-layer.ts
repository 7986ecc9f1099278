import { outlineOf, type Polygon } from '../../../../shared/src/geometry/polygons.ts';
import type { Paddock } from '../../../../shared/src/world/paddock/paddock.ts';
import type { Theme } from '../../../../shared/src/world/theme.ts';
import { filled, stroked } from './shapes.ts';

const YARD = '#8f9298';
const GARAGE = '#cfd0d2';
const WALL = '#23252b';

/** A floor plan, with the roofs off. */
export function paddockLayer(paddock: Paddock, { palette }: Theme): string {
  const walls = (kind: string): Polygon[] =>
    paddock.walls.filter((wall) => wall.kind === kind).map(({ from, to }) => [from, to]);
  return [
    stroked(paddock.lanes, palette.road, paddock.laneWidthM, 'stroke-linejoin="miter"'),
    filled(paddock.rooms.map(outlineOf), YARD),
    filled(paddock.garages.map(outlineOf), GARAGE),
    ...paddock.furniture.map((piece) =>
      filled([outlineOf(piece)], palette.accents[piece.team % palette.accents.length]),
    ),
    stroked(walls('fence'), palette.barrier, 0.5),
    stroked(walls('wall'), WALL, 0.7, 'stroke-linecap="square"'),
  ].join('');
}
