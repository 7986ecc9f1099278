import { magnitude } from '../../geometry/vector.ts';
import { sampleGrid, type Grid } from './grid.ts';

/** The ground, as fields on a grid. Between points, heights are bilinear. */
export interface Terrain extends Grid {
  heightM: Float32Array;
  /** How far each point is outside the barriers; zero between them. */
  roadDistanceM: Float32Array;
  lowestM: number;
  highestM: number;
  /** Ground below this level is under the theme's liquid, which never reaches the barriers. Null on a dry map. */
  liquidLevelM: number | null;
}

export function heightAt(terrain: Terrain, x: number, y: number): number {
  return sampleGrid(terrain, terrain.heightM, x, y);
}

/** Rise over run, measured `reachM` each way from a place. */
export function slopeAt(terrain: Terrain, x: number, y: number, reachM: number): number {
  const eastM = heightAt(terrain, x + reachM, y) - heightAt(terrain, x - reachM, y);
  const northM = heightAt(terrain, x, y + reachM) - heightAt(terrain, x, y - reachM);
  return magnitude(eastM, northM) / (2 * reachM);
}
