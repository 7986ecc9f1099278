import { lerp, smoothstep } from '../../../../shared/src/geometry/scalar.ts';
import { magnitude } from '../../../../shared/src/geometry/vector.ts';
import type { World } from '../../../../shared/src/world/world.ts';
import type { Terrain } from '../../../../shared/src/world/terrain/terrain.ts';
import { blur, createPixels, toByte, toHalf, type Pixels } from '../gpu/pixels.ts';
import type { Sun } from '../light/sun.ts';

/** A dry map's heights are measured from this far below its lowest point, where no shore can reach. */
const DRY_DEPTH_M = 20;
const LONGEST_SHADOW_M = 260;
/** A hill's shadow fades in over this much of the tangent of the sun's elevation. */
const PENUMBRA = 0.1;
const HOLLOW_REACH_M = 20;
const DEEPEST_HOLLOW_M = 4;
const GLOW_REACH_M = 14;
const WOODLAND_REACH_M = 7;

/** The terrain as the shaders read it, a pixel for each point of its grid. */
export interface TerrainMaps {
  /** Half floats: height above `datumM`, slope in x and in y, and distance from the barriers. */
  relief: Pixels;
  /** Sunlight past the hills, height above the surroundings, nearness to liquid, and density of trees. */
  exposure: Pixels;
  /** The liquid's level, if there is one. */
  datumM: number;
}

export function createTerrainMaps({ terrain, props }: Pick<World, 'terrain' | 'props'>, sun: Sun): TerrainMaps {
  const { columns, rows, cellM, heightM, liquidLevelM } = terrain;
  const datumM = liquidLevelM ?? terrain.lowestM - DRY_DEPTH_M;
  const surfaceM = heightM.map((height) => Math.max(height, datumM));
  const soften = (values: Float32Array, reachM: number): Float32Array =>
    blur(values, columns, Math.max(1, Math.round(reachM / cellM)));

  const trees = new Float32Array(heightM.length);
  for (const { kind, x, y, radiusM } of props) {
    const point = Math.round((y - terrain.minY) / cellM) * columns + Math.round((x - terrain.minX) / cellM);
    if (kind === 'tree' || kind === 'pine' || kind === 'palm') trees[point] += (Math.PI * radiusM ** 2) / cellM ** 2;
  }
  const woodland = soften(trees, WOODLAND_REACH_M);
  const surroundingsM = soften(surfaceM, HOLLOW_REACH_M);
  const wetness = soften(
    heightM.map((height) => Number(height < datumM)),
    GLOW_REACH_M,
  );

  const relief = { width: columns, height: rows, data: new Uint16Array(4 * columns * rows) };
  const exposure = createPixels(columns, rows);
  for (let row = 0, i = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, i++) {
      const eastM = heightM[column < columns - 1 ? i + 1 : i] - heightM[column > 0 ? i - 1 : i];
      const northM = heightM[row < rows - 1 ? i + columns : i] - heightM[row > 0 ? i - columns : i];
      relief.data[4 * i] = toHalf(heightM[i] - datumM);
      relief.data[4 * i + 1] = toHalf(eastM / (2 * cellM));
      relief.data[4 * i + 2] = toHalf(northM / (2 * cellM));
      relief.data[4 * i + 3] = toHalf(terrain.roadDistanceM[i]);
      exposure.data[4 * i] = toByte(sunlightAt(terrain, surfaceM, column, row, sun));
      exposure.data[4 * i + 1] = toByte(0.5 + (surfaceM[i] - surroundingsM[i]) / (2 * DEEPEST_HOLLOW_M));
      exposure.data[4 * i + 2] = toByte(wetness[i]);
      exposure.data[4 * i + 3] = toByte(2.5 * woodland[i]);
    }
  }
  return { relief, exposure, datumM };
}

/** Walks towards the sun in growing strides, looking for a horizon that hides it. */
function sunlightAt(terrain: Terrain, surfaceM: Float32Array, column: number, row: number, sun: Sun): number {
  const { columns, rows, cellM, highestM } = terrain;
  const level = Math.max(1e-6, magnitude(sun.x, sun.y));
  const rise = sun.z / level;
  const hereM = surfaceM[row * columns + column];
  const farthest = Math.min(LONGEST_SHADOW_M, (highestM - hereM) / (rise - PENUMBRA)) / cellM;
  let horizon = 0;
  for (let cells = 1; cells < farthest; cells = 1.15 * cells + 0.7) {
    const x = column + (cells * sun.x) / level;
    const y = row + (cells * sun.y) / level;
    if (x < 0 || y < 0 || x >= columns - 1 || y >= rows - 1) break;
    const i = Math.floor(y) * columns + Math.floor(x);
    const south = lerp(surfaceM[i], surfaceM[i + 1], x % 1);
    const north = lerp(surfaceM[i + columns], surfaceM[i + columns + 1], x % 1);
    horizon = Math.max(horizon, (lerp(south, north, y % 1) - hereM) / (cells * cellM));
  }
  return 1 - smoothstep(rise - PENUMBRA, rise + PENUMBRA, horizon);
}
