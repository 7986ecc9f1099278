import type { Random } from '../../geometry/random.ts';
import { distance, type Vector } from '../../geometry/vector.ts';
import { poseAt } from '../../track/locate.ts';
import { spacedRound } from '../barrier-line.ts';
import type { District } from './city.ts';
import { spreadOut } from './spread-out.ts';
import type { Town } from './town.ts';

/** Each district's height as a share of the typical one. The first is at the start line. */
const HEIGHTS = [1.3, 0.55, 2, 0.8, 1, 0.45, 1.6, 0.7];
const HIGHEST_PITCHED_STOREYS = 4;
const CANDIDATES = 64;

/** Centred round the lap, so that a driver passes through every one. */
export function planDistricts({ track, options }: Town, random: Random): District[] {
  const start = poseAt(track, 0);
  const candidates = spacedRound(track, (1000 * CANDIDATES) / track.lengthM, random).map((distanceM) =>
    poseAt(track, distanceM),
  );
  return spreadOut(candidates, options.districts, random)
    .sort((a, b) => distance(a, start) - distance(b, start))
    .map(({ x, y }, i) => {
      const storeys = Math.max(1, Math.round(options.storeys * HEIGHTS[i % HEIGHTS.length]));
      return { x, y, palette: i, storeys, hasPitchedRoofs: storeys <= HIGHEST_PITCHED_STOREYS };
    });
}

export function districtAt(districts: readonly District[], point: Vector): number {
  return districts.reduce(
    (best, district, i) => (distance(district, point) < distance(districts[best], point) ? i : best),
    0,
  );
}
