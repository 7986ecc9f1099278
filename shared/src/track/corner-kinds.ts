import { gapRound, wrap } from '../geometry/scalar.ts';
import type { CornerKind } from '../styles/style.ts';
import type { Corner } from './corners.ts';
import type { Layout } from './track.ts';

const HAIRPIN = { leastRad: 2.2, widestM: 40 };
/** Corners that turn opposite ways with less than this between them are driven as one. */
const LINKED_M = 25;
const CHICANE_WIDEST_M = 90;
const SLOW_WIDEST_M = 45;

/** The kind of each of a track's corners. Esses count as chicanes. */
export function kindsOfCorners({ corners, lengthM }: Pick<Layout, 'corners' | 'lengthM'>): CornerKind[] {
  const isHairpin = ({ turnRad, radiusM }: Corner): boolean =>
    Math.abs(turnRad) >= HAIRPIN.leastRad && radiusM < HAIRPIN.widestM;
  const isFlick = (corner: Corner): boolean =>
    Math.abs(corner.turnRad) < HAIRPIN.leastRad && corner.radiusM < CHICANE_WIDEST_M;
  const areLinked = (first: Corner, second: Corner): boolean =>
    first.turnRad * second.turnRad < 0 &&
    isFlick(first) &&
    isFlick(second) &&
    gapRound(second.startM, first.endM, lengthM) < LINKED_M;
  return corners.map((corner, i) => {
    if (isHairpin(corner)) return 'hairpin';
    const [before, after] = [-1, 1].map((step) => corners[wrap(i + step, corners.length)]);
    if (areLinked(before, corner) || areLinked(corner, after)) return 'chicane';
    return corner.radiusM < SLOW_WIDEST_M ? 'slow' : 'sweeper';
  });
}
