import { between, type Random } from '../../../geometry/random.ts';
import type { Vector } from '../../../geometry/vector.ts';
import type { Band } from '../../../styles/brief.ts';
import { radialPoints } from '../../radial.ts';
import type { Limits } from '../limits.ts';
import type { Skeleton, Vertex } from '../skeleton.ts';

/** A grid of blocks, whose corners are the only places for a vertex, and the radii that its junctions allow. */
export interface City {
  blockM: Vector;
  junctionM: Band;
}

const START_STABILITY = 1.5;
const START_ASPECT = 1.8;

export function junction(random: Random, { junctionM }: City, x: number, y: number): Vertex {
  return { x, y, radiusM: between(random, ...junctionM) };
}

/** The four streets that pass through four radial points. For a bridge, one corner goes the long way round a block. */
export function blockStart(random: Random, city: City, { lengthM, bridgeReachM }: Limits): Skeleton {
  const { blockM, junctionM } = city;
  const blocks = (metres: number, sideM: number): number => Math.ceil(metres / sideM) * sideM;
  const loopM = bridgeReachM && bridgeReachM + junctionM[1];
  const [east, north, west, south] = radialPoints(random, 4, START_STABILITY);
  const scale = (lengthM - 4 * loopM) / (2 * (START_ASPECT * (east.x - west.x) + north.y - south.y));
  const westM = -blocks(START_ASPECT * scale * (east.x - west.x), blockM.x);
  const southM = -blocks(scale * (north.y - south.y), blockM.y);
  const [eastM, northM] = [blocks(loopM, blockM.x), blocks(loopM, blockM.y)];
  const at = (x: number, y: number): Vertex => junction(random, city, x, y);
  const corner = loopM ? [at(0, northM), at(eastM, northM), at(eastM, 0)] : [at(0, 0)];
  return [...corner, at(westM, 0), at(westM, southM), at(0, southM)];
}
