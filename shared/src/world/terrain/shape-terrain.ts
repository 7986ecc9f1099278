import { createNoise2D } from 'simplex-noise';
import { randomStream } from '../../geometry/random.ts';
import { lerp, smoothstep } from '../../geometry/scalar.ts';
import type { Track } from '../../track/track.ts';
import type { Theme } from '../theme.ts';
import { fractalNoise, noiseWeight } from './fractal-noise.ts';
import type { Grid } from './grid.ts';
import { LANDFORMS, markKnownRelief } from './landforms.ts';
import { relax, spreadPinned } from './spread.ts';
import type { Terrain } from './terrain.ts';

const ROAD_WAVELENGTH_M = 600;
/** The liquid's surface is this far below the lowest of the level ground. */
const FREEBOARD_M = 0.8;
/** A bank takes about this far from the barrier to reach its full steepness. */
const BANK_EASING_M = 10;
/** How much of each terrace's rise is gathered into its cliff. */
const TERRACE_SHARPNESS = 0.85;
const LIQUID_SAMPLES = 8000;
const DISTANCE_SOFTENING_SWEEPS = 5;

/** `builtDistanceM` says how far a grid point is from the road and all that is built, which together stay level. */
export function shapeTerrain(
  track: Track,
  theme: Theme,
  seed: string,
  grid: Grid & Pick<Terrain, 'roadDistanceM'>,
  builtDistanceM: (x: number, y: number, index: number) => number,
): Terrain {
  const shape = LANDFORMS[theme.landform];

  // The profile depends on place and not on lap distance, so neighbouring stretches and crossings agree.
  const profile = createNoise2D(randomStream(seed, 'road-profile'));
  const levelM = fillGrid(grid, (x, y) => shape.roadRiseM * profile(x / ROAD_WAVELENGTH_M, y / ROAD_WAVELENGTH_M));
  // One more cell stays level, since heights are interpolated between points on either side of the barrier.
  const openM = fillGrid(grid, (x, y, i) => Math.max(0, builtDistanceM(x, y, i) - grid.cellM));

  const open = { values: openM, isPinned: zeroesOf(openM) };
  // Distances from a road made of cells have ripples, which hill shading would show as streaks.
  relax(open, grid.columns, DISTANCE_SOFTENING_SWEEPS);

  const relief = markKnownRelief(track, grid, open, shape, randomStream(seed, 'landform'));
  spreadPinned(relief, grid.columns);
  const weights = noiseWeights(openM, grid.cellM);
  const noise = fractalNoise(theme.terrain.noise, grid.cellM, randomStream(seed, 'terrain-noise'));
  const roughM = fillGrid(grid, (x, y, i) => relief.values[i] + (weights[i] > 0 ? weights[i] * noise(x, y) : 0));

  const { liquid, terraceM } = theme.terrain;
  const liquidLevelM = extremes(levelM, open.isPinned).least - FREEBOARD_M;
  const liftM = liquid ? liftToFlood(liquid.share, weights, (i) => liquidLevelM - levelM[i] - roughM[i]) : 0;
  const heightM = new Float32Array(openM.length);
  for (let i = 0; i < heightM.length; i++) {
    const bankM = (shape.steepestBank * openM[i] * openM[i]) / (openM[i] + BANK_EASING_M);
    heightM[i] = levelM[i] + easeWithin(terrace(roughM[i] + weights[i] * liftM, terraceM), bankM);
  }

  const { least: lowestM, most: highestM } = extremes(heightM);
  const isWet = liquid !== null && lowestM < liquidLevelM;
  return { ...grid, heightM, lowestM, highestM, liquidLevelM: isWet ? liquidLevelM : null };
}

function zeroesOf(field: Float32Array): Uint8Array {
  const zeroes = new Uint8Array(field.length);
  for (let i = 0; i < field.length; i++) zeroes[i] = field[i] === 0 ? 1 : 0;
  return zeroes;
}

function noiseWeights(openM: Float32Array, cellM: number): Float32Array {
  const greatestM = Math.max(cellM, extremes(openM).most);
  const weights = new Float32Array(openM.length);
  for (let i = 0; i < weights.length; i++) weights[i] = noiseWeight(openM[i], greatestM);
  return weights;
}

function fillGrid(
  { minX, minY, columns, rows, cellM }: Grid,
  valueAt: (x: number, y: number, index: number) => number,
): Float32Array {
  const field = new Float32Array(columns * rows);
  for (let row = 0, i = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, i++)
      field[i] = valueAt(minX + column * cellM, minY + row * cellM, i);
  }
  return field;
}

/**
 * How far to raise the open ground so that about `share` of the map is flooded. Lowering the liquid instead would take
 * every shore out of sight of the road.
 */
function liftToFlood(share: number, weights: Float32Array, depthM: (index: number) => number): number {
  const stride = weights.length / LIQUID_SAMPLES;
  const dryingLiftsM = Float32Array.from({ length: LIQUID_SAMPLES }, (_, sample) => {
    const i = Math.floor(sample * stride);
    return weights[i] > 0 ? depthM(i) / weights[i] : -Infinity;
  }).sort();
  const liftM = dryingLiftsM[Math.floor((1 - share) * LIQUID_SAMPLES)];
  return Number.isFinite(liftM) ? liftM : 0;
}

/** Gathers the rise above the road into steps. Hollows keep their shape, and so their shores. */
function terrace(reliefM: number, stepM: number): number {
  if (stepM === 0 || reliefM <= 0) return reliefM;
  const step = Math.floor(reliefM / stepM);
  return lerp(reliefM, stepM * (step + smoothstep(0.3, 0.7, reliefM / stepM - step)), TERRACE_SHARPNESS);
}

/** Leaves a small value as it is, and bends a large one smoothly to stay within the limit. */
function easeWithin(value: number, limit: number): number {
  if (limit === 0) return 0;
  const squared = (value / limit) * (value / limit);
  return value / Math.sqrt(Math.sqrt(1 + squared * squared));
}

function extremes(field: Float32Array, where?: Uint8Array): { least: number; most: number } {
  let least = Infinity;
  let most = -Infinity;
  for (let i = 0; i < field.length; i++) {
    if (where && !where[i]) continue;
    if (field[i] < least) least = field[i];
    if (field[i] > most) most = field[i];
  }
  return { least, most };
}
