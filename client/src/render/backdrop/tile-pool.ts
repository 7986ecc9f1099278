import { clamp } from '../../../../shared/src/geometry/scalar.ts';
import type { Bounds } from '../../../../shared/src/geometry/vector.ts';
import { ONLY_VIEW, type View, type ViewTurn } from '../gpu/view.ts';
import { densityOf, mostTilesInView, overviewOf, paintedView, tilesInView, type Tile } from './tile-grid.ts';

/** Tile pixels to a screen pixel. A level is kept while the zoom stays in this range, as a change repaints the view. */
const SHARPNESS = { least: 0.8, best: 1.12, most: 1.75 };
const FINEST_LEVEL = 11;
/** The share of the pool that a frame's views may need; the rest holds what is ahead and what was just left. */
const VIEW_SHARE = 0.72;

/** The most in a frame, as after a cut. At four draw calls a tile, a frame stays under 30. */
const TILES_IN_A_HURRY = 4;
/** A tile this many levels coarser covers eight times the ground, and is the coarsest that does not look blurred. */
const DRAFT_LEVELS = 3;

export interface PaintedTile extends Tile {
  layer: number;
  usedAt: number;
}

/** A part of the screen's ground, and the tile to take it from. */
export interface Patch extends Bounds {
  tile: PaintedTile;
}

export interface PoolSize {
  tilePixels: number;
  layers: number;
}

/** Decides which tiles a fixed number of texture layers hold, and has them painted a few at a time. */
export class TilePool {
  /** The level that each view uses. */
  levels: number[] = [];
  private readonly size: PoolSize;
  private readonly map: Bounds;
  private readonly paint: (view: View, layer: number) => void;
  private readonly painted = new Map<string, PaintedTile>();
  private clock = 0;

  /** A coarse overview of `map` is always kept, to stand in for tiles that are not ready. */
  constructor(size: PoolSize, map: Bounds, paint: (view: View, layer: number) => void) {
    this.size = size;
    this.map = map;
    this.paint = paint;
  }

  /** Forgets every tile and paints the overview. Call it before the first `cover`. */
  reset(): void {
    this.painted.clear();
    this.levels = [];
    this.add(overviewOf(this.map, this.size.tilePixels), Infinity);
  }

  /** The patches that cover a view, in drawing order. `ahead` is where the camera is going. */
  cover(view: View, ahead: View, detail: number, { index, count }: ViewTurn = ONLY_VIEW): Patch[] {
    const isFirst = this.levels.length === 0;
    this.clock++;
    const level = (this.levels[index] = this.chooseLevel(view, detail, this.levels[index] ?? NaN, count));
    const wanted = tilesInView(view, level, this.size.tilePixels);
    const missing = wanted.filter((tile) => !this.touch(this.painted.get(tile.key)));
    const draftLevel = level - DRAFT_LEVELS;
    const blurred = missing.filter((tile) => this.standIns(tile).some((patch) => patch.tile.level < draftLevel));
    // Ground that a neighbouring level shows well enough can wait its turn, at one tile a frame.
    const budget = isFirst ? Infinity : clamp(blurred.length, 1, Math.ceil(TILES_IN_A_HURRY / count));
    // When the budget cannot clear the blur, as when slow frames leave the camera far from the last, drafts can.
    const drafts = blurred.length > budget ? tilesInView(view, draftLevel, this.size.tilePixels) : [];
    const newDrafts = drafts.filter((tile) => !this.touch(this.painted.get(tile.key)));
    for (const tile of [...new Set([...newDrafts, ...blurred, ...missing])].slice(0, budget))
      this.add(tile, this.clock);

    // Views take turns to look ahead, so that a frame paints no more for it however many there are.
    if (Math.floor((this.clock - 1) / count) % count === index) {
      const coming = tilesInView(ahead, level, this.size.tilePixels).filter(
        (tile) => !this.touch(this.painted.get(tile.key)),
      );
      const inUse = [...this.painted.values()].filter(({ usedAt }) => usedAt > this.clock - count).length;
      if (missing.length === 0 && coming.length > 0 && inUse < this.size.layers) this.add(coming[0], this.clock);
    }

    return wanted.flatMap((tile) => {
      const painted = this.painted.get(tile.key);
      return painted ? [overlap(tile, painted)] : this.standIns(tile);
    });
  }

  private chooseLevel(view: View, detail: number, current: number, viewCount: number): number {
    const { tilePixels, layers } = this.size;
    const fits = (level: number): boolean =>
      mostTilesInView(view, level, tilePixels) <= (VIEW_SHARE * layers) / viewCount;
    const sharpness = (densityOf(current) * view.pixelM) / detail;
    if (sharpness >= SHARPNESS.least && sharpness <= SHARPNESS.most && fits(current)) return current;
    let level = Math.min(FINEST_LEVEL, Math.round(2 * Math.log2((SHARPNESS.best * detail) / view.pixelM)));
    while (!fits(level)) level--;
    return level;
  }

  private touch(tile: PaintedTile | undefined): boolean {
    if (tile) tile.usedAt = Math.max(tile.usedAt, this.clock);
    return tile !== undefined;
  }

  /** Paints a tile into a free layer, or over the one that has gone unused the longest. */
  private add(tile: Tile, usedAt: number): void {
    let layer = this.painted.size;
    if (layer === this.size.layers) {
      const stalest = [...this.painted.values()].reduce((a, b) => (b.usedAt < a.usedAt ? b : a));
      this.painted.delete(stalest.key);
      layer = stalest.layer;
    }
    this.paint(paintedView(tile), layer);
    this.painted.set(tile.key, { ...tile, layer, usedAt });
  }

  /** What other levels have of a tile's ground, the best last, leaving out any that a better one hides altogether. */
  private standIns(tile: Tile): Patch[] {
    const patches: Patch[] = [];
    for (const other of this.painted.values()) {
      if (other.level === tile.level) continue;
      const patch = overlap(tile, other);
      if (patch.minX < patch.maxX && patch.minY < patch.maxY) patches.push(patch);
    }
    const misfit = (patch: Patch): number => Math.abs(patch.tile.level - tile.level - 0.1);
    patches.sort((a, b) => misfit(b) - misfit(a));
    const shown: Patch[] = [];
    let areaM2 = 0;
    for (let i = patches.length - 1; i >= 0 && areaM2 < 0.9999 * tile.spanM ** 2; i--) {
      const patch = patches[i];
      if (patch.tile.level !== shown[0]?.tile.level) areaM2 = 0;
      areaM2 += (patch.maxX - patch.minX) * (patch.maxY - patch.minY);
      shown.unshift(patch);
    }
    return shown;
  }
}

function overlap(area: Tile, tile: PaintedTile): Patch {
  return {
    tile,
    minX: Math.max(area.west, tile.west),
    minY: Math.max(area.south, tile.south),
    maxX: Math.min(area.west + area.spanM, tile.west + tile.spanM),
    maxY: Math.min(area.south + area.spanM, tile.south + tile.spanM),
  };
}
