import { lerp } from '../../geometry/scalar.ts';
import type { Track } from '../../track/track.ts';
import type { Clearance } from '../clearance.ts';
import type { CityOptions } from '../../track/world-options.ts';
import type { Paddock } from '../paddock/paddock.ts';

/** The town's limits are this much further from the centre line than its streets go from the barriers. */
export const OUTSKIRTS_M = 60;
/** A long lap gets a narrower town, so that the work stays bounded. */
const MOST_AREA_M2 = 4e6;
const LEAST_REACH_M = 45;
const BLOCK_M = { plain: 110, complex: 56 };

/** The ground that a city is laid out on. */
export interface Town {
  track: Track;
  paddock: Paddock;
  options: CityOptions;
  /** How far streets may go from the barriers. */
  reachM: number;
  clearance: Clearance;
  /** Like `clearance`, but rough and without a limit. */
  roadDistanceM(x: number, y: number): number;
  paddockDistanceM(x: number, y: number): number;
}

export function townReach(track: Track, { sizeM }: CityOptions): number {
  return Math.min(sizeM, Math.max(LEAST_REACH_M, MOST_AREA_M2 / (2 * track.lengthM) - OUTSKIRTS_M));
}

export function blockLength({ complexity }: CityOptions): number {
  return lerp(BLOCK_M.plain, BLOCK_M.complex, complexity);
}
