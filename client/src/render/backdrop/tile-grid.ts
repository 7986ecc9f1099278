import type { Bounds } from '../../../../shared/src/geometry/vector.ts';
import { isInView, squareView, type View } from '../gpu/view.ts';

/** Each tile overlaps its neighbours by this much, so that filtering shows no seam. */
export const GUTTER_PIXELS = 1;
/** A wide screen that shows a whole track sees past the map's sides. */
const OVERVIEW_MAPS_ACROSS = 2;

/** A square of ground. Each level has √2 times the pixels a metre of the one before, and level 0 has one. */
export interface Tile {
  key: string;
  level: number;
  west: number;
  south: number;
  spanM: number;
}

export function densityOf(level: number): number {
  return 2 ** (level / 2);
}

function spanOf(level: number, tilePixels: number): number {
  return (tilePixels - 2 * GUTTER_PIXELS) / densityOf(level);
}

/** The tiles of one level that show in a view, the nearest its centre first. */
export function tilesInView(view: View, level: number, tilePixels: number): Tile[] {
  const spanM = spanOf(level, tilePixels);
  const [sine, cosine] = [Math.abs(view.upX), Math.abs(view.upY)];
  const reachX = view.halfWidthM * cosine + view.halfHeightM * sine;
  const reachY = view.halfWidthM * sine + view.halfHeightM * cosine;
  const tiles: Tile[] = [];
  for (let row = Math.floor((view.y - reachY) / spanM); row * spanM < view.y + reachY; row++) {
    for (let column = Math.floor((view.x - reachX) / spanM); column * spanM < view.x + reachX; column++) {
      if (!isInView(view, (column + 0.5) * spanM, (row + 0.5) * spanM, (spanM / 2) * (sine + cosine))) continue;
      tiles.push({ key: `${level} ${column} ${row}`, level, west: column * spanM, south: row * spanM, spanM });
    }
  }
  const away = ({ west, south }: Tile): number => (west + spanM / 2 - view.x) ** 2 + (south + spanM / 2 - view.y) ** 2;
  return tiles.sort((a, b) => away(a) - away(b));
}

/** One tile that holds a whole map. It is on no grid, and between levels. */
export function overviewOf({ minX, minY, maxX, maxY }: Bounds, tilePixels: number): Tile {
  const spanM = OVERVIEW_MAPS_ACROSS * Math.max(maxX - minX, maxY - minY);
  const level = 2 * Math.log2(spanOf(0, tilePixels) / spanM);
  return { key: 'overview', level, west: (minX + maxX - spanM) / 2, south: (minY + maxY - spanM) / 2, spanM };
}

/** The most tiles that a view of this size can touch, wherever it is and however it is turned. */
export function mostTilesInView({ halfWidthM, halfHeightM }: View, level: number, tilePixels: number): number {
  const spanM = spanOf(level, tilePixels);
  return Math.ceil(((2 * halfWidthM) / spanM + 2) * ((2 * halfHeightM) / spanM + 2));
}

/** What is painted for a tile: itself and its gutter. */
export function paintedView({ level, west, south, spanM }: Tile): View {
  const pixelM = 1 / densityOf(level);
  return squareView(west + spanM / 2, south + spanM / 2, spanM / 2 + GUTTER_PIXELS * pixelM, pixelM);
}
