import { lerp, smoothstep, TAU } from '../../../../shared/src/geometry/scalar.ts';
import { sampleGrid } from '../../../../shared/src/world/terrain/grid.ts';
import { heightAt, type Terrain } from '../../../../shared/src/world/terrain/terrain.ts';
import type { Theme } from '../../../../shared/src/world/theme.ts';
import { mixed, rgb, scaled, type Rgb } from '../gpu/colour.ts';
import { choose, dice } from '../gpu/dice.ts';
import type { View } from '../gpu/view.ts';
import { sketchBoulder, sketchGrowth } from '../props/nature.ts';
import type { Paints } from '../sketch/paints.ts';
import type { Sketch } from '../sketch/sketch.ts';

const SPACING_M = 1.7;
/** Undergrowth comes in patches about this wide. */
const PATCH_M = 9;
const REACH_M = 2.5;
/** With larger pixels than this it would only be specks. */
const COARSEST_PIXEL_M = 0.26;
const CLEAR_OF_BARRIER_M = 2.2;
const CLEAR_OF_LIQUID_M = 0.5;
const STRAW: Rgb = [0.74, 0.64, 0.36];

/** The chance of each on a spot in the thick of a patch, and how far the tufts have dried. */
const UNDERGROWTH: Record<Theme['terrain']['cover'], { tuft: number; bush: number; stone: number; dryness: number }> = {
  grass: { tuft: 0.55, bush: 0.12, stone: 0.02, dryness: 0.08 },
  sand: { tuft: 0.2, bush: 0.015, stone: 0.07, dryness: 0.7 },
  rock: { tuft: 0.26, bush: 0.05, stone: 0.16, dryness: 0.6 },
  snow: { tuft: 0.09, bush: 0.04, stone: 0.05, dryness: 0.85 },
  ash: { tuft: 0, bush: 0, stone: 0.24, dryness: 1 },
};

export interface Land {
  terrain: Terrain;
  theme: Theme;
  paints: Paints;
  /** Whether nothing wild grows at a place. */
  isBuiltOn(x: number, y: number): boolean;
}

/** Tufts and stones. They are too many and too slight to be props, so each tile works out its own from a fixed lattice. */
export function sketchUndergrowth(sketch: Sketch, land: Land, tile: View): void {
  const { terrain, theme, paints } = land;
  if (tile.pixelM > COARSEST_PIXEL_M) return;
  const { tuft, bush, stone, dryness } = UNDERGROWTH[theme.terrain.cover];
  const blades = mixed(mixed(rgb(theme.palette.verge), paints.foliage[0], 0.15), STRAW, dryness);
  const reachM = tile.halfWidthM + REACH_M;
  for (let row = Math.ceil((tile.y + reachM) / SPACING_M); row * SPACING_M > tile.y - reachM; row--) {
    for (let column = Math.floor((tile.x - reachM) / SPACING_M); column * SPACING_M < tile.x + reachM; column++) {
      const seed = (column + 7919 * row) | 0;
      const x = (column + dice(seed, 0) - 0.5) * SPACING_M;
      const y = (row + dice(seed, 1) - 0.5) * SPACING_M;
      const roll = dice(seed, 2) / thicknessAt(x, y);
      if (roll > tuft + bush + stone || land.isBuiltOn(x, y) || !isOpenGround(terrain, x, y)) continue;
      const size = 0.6 + 0.8 * dice(seed, 3) ** 2;
      sketch.moveTo(x, y, TAU * dice(seed, 4));
      if (roll < stone)
        sketchBoulder(sketch, 0, 0, 0.45 * size, 0.2 * size, scaled(paints.rock, 1.08 + 0.25 * dice(seed, 5)), seed);
      else if (roll < stone + bush)
        sketchGrowth(sketch, 'bush', seed, 0.7 * size, scaled(choose(paints.foliage, seed, 5), 1.1));
      else sketchGrowth(sketch, 'tuft', seed, 0.68 * size, scaled(blades, 0.95 + 0.25 * dice(seed, 5)));
    }
  }
}

/** Value noise, from nearly 0 between patches to 1 within them. */
function thicknessAt(x: number, y: number): number {
  const column = Math.floor(x / PATCH_M);
  const row = Math.floor(y / PATCH_M);
  const south = lerp(dice(column, row), dice(column + 1, row), x / PATCH_M - column);
  const north = lerp(dice(column, row + 1), dice(column + 1, row + 1), x / PATCH_M - column);
  return 0.05 + 0.95 * smoothstep(0.45, 0.8, lerp(south, north, y / PATCH_M - row));
}

function isOpenGround(terrain: Terrain, x: number, y: number): boolean {
  const isClear = sampleGrid(terrain, terrain.roadDistanceM, x, y) > Math.max(CLEAR_OF_BARRIER_M, 0.45 * terrain.cellM);
  return isClear && heightAt(terrain, x, y) > (terrain.liquidLevelM ?? -Infinity) + CLEAR_OF_LIQUID_M;
}
