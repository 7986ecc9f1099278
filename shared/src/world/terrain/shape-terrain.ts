import { createNoise2D } from 'simplex-noise';
import { randomStream } from '../../geometry/random.ts';
import { lerp, smoothstep } from '../../geometry/scalar.ts';
import type { Track } from '../../track/track.ts';
import type { Theme } from '../theme.ts';
import type { Terrain } from '../world.ts';
import { fractalNoise, noiseWeight } from './fractal-noise.ts';
import type { Grid } from './grid.ts';
import { LANDFORMS, markKnownRelief } from './landforms.ts';
import { mapRoadDistance } from './road-distance.ts';
import { spreadKnown } from './spread.ts';

const ROAD_WAVELENGTH_M = 600;
/** The liquid's surface is this far below the lowest of the level ground. */
const FREEBOARD_M = 0.8;
/** A bank takes about this far from the barrier to reach its full steepness. */
const BANK_EASING_M = 10;
/** How much of each terrace's rise is gathered into its cliff. */
const TERRACE_SHARPNESS = 0.85;
const LIQUID_SAMPLES = 8000;

/** `builtDistanceM` says how far a place is from any built-up ground, which stays as level as the road. */
export function shapeTerrain(
  track: Track,
  theme: Theme,
  seed: string,
  grid: Grid,
  builtDistanceM: (x: number, y: number) => number,
): Terrain {
  const shape = LANDFORMS[theme.landform];
  const roadDistanceM = mapRoadDistance(track, grid);
  // The profile depends on place and not on lap distance, so neighbouring stretches and crossings agree.
  const profile = createNoise2D(randomStream(seed, 'road-profile'));
  const levelM = fillGrid(grid, (x, y) => shape.roadRiseM * profile(x / ROAD_WAVELENGTH_M, y / ROAD_WAVELENGTH_M));
  // One more cell stays level, since heights are interpolated between points on either side of the barrier.
  const openM = fillGrid(grid, (x, y, i) => Math.max(0, Math.min(roadDistanceM[i], builtDistanceM(x, y)) - grid.cellM));

  const known = markKnownRelief(track, grid, openM, shape, randomStream(seed, 'landform'));
  const reliefM = spreadKnown(known, grid.columns);
  const greatestM = openM.reduce((most, distanceM) => Math.max(most, distanceM), grid.cellM);
  const weights = openM.map((distanceM) => noiseWeight(distanceM, greatestM));
  const noise = fractalNoise(theme.terrain.noise, grid.cellM, randomStream(seed, 'terrain-noise'));
  const roughM = fillGrid(grid, (x, y, i) => reliefM[i] + weights[i] * noise(x, y));

  const { liquid, terraceM } = theme.terrain;
  const liquidLevelM =
    levelM.reduce((least, level, i) => (openM[i] > 0 ? least : Math.min(least, level)), Infinity) - FREEBOARD_M;
  const liftM = liquid ? liftToFlood(liquid.share, weights, (i) => liquidLevelM - levelM[i] - roughM[i]) : 0;
  const heightM = levelM.map((level, i) => {
    const bankM = (shape.steepestBank * openM[i] * openM[i]) / (openM[i] + BANK_EASING_M);
    return level + easeWithin(terrace(roughM[i] + weights[i] * liftM, terraceM), bankM);
  });

  const lowestM = heightM.reduce((least, height) => Math.min(least, height));
  const highestM = heightM.reduce((most, height) => Math.max(most, height));
  const isWet = liquid !== null && lowestM < liquidLevelM;
  return { ...grid, heightM, roadDistanceM, lowestM, highestM, liquidLevelM: isWet ? liquidLevelM : null };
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
