import { between, sample, type Random } from '../../../geometry/random.ts';
import { distance } from '../../../geometry/vector.ts';
import { markCrossing } from '../bridge.ts';
import { randomSign } from '../draws.ts';
import type { Limits } from '../limits.ts';
import { beside, mainStraight, roundOff, type Skeleton } from '../skeleton.ts';
import { crowding } from '../crowding.ts';
import { trace } from '../trace.ts';
import { isOnGrid } from './street-score.ts';

/** A swerve round an island: each vertex's distance along the street and aside from it, in the tightest radius. */
const SWERVE = [
  [-1.95, 0],
  [-1.2, 1.4],
  [1.2, 1.4],
  [1.95, 0],
] as const;
const SMALLEST_UNIT_M = 15;
/** The straight road on each side of it. */
const CLEAR_M = 36;

/** Adds a chicane to a street that has room for one, if any has. The two longest are kept for passing. */
export function withChicane(skeleton: Skeleton, random: Random, limits: Limits): Skeleton {
  const bends = roundOff(skeleton);
  const crossing = markCrossing(bends);
  const unitM = Math.max(SMALLEST_UNIT_M, limits.tightestM);
  const reachM = SWERVE[3][0] * unitM + CLEAR_M;
  const main = mainStraight(bends);
  const streets = [...bends.keys()]
    .filter((i) => i !== main && !bends[i].isBridged && bends[i].straightM > 2 * reachM)
    .sort((a, b) => bends[b].straightM - bends[a].straightM)
    .slice(1)
    .filter((i) => isOnGrid(bends[(i + 1) % bends.length]));
  const hand = randomSign(random);
  for (const i of sample(streets, streets.length, random)) {
    const after = (i + 1) % skeleton.length;
    const endM = distance(skeleton[i], bends[after]);
    const atM = endM - between(random, reachM, bends[i].straightM - reachM);
    for (const side of [hand, -hand]) {
      const swerve = SWERVE.map(([along, aside]) => ({
        ...beside(skeleton[i], skeleton[after], atM + along * unitM, side * aside * unitM),
        radiusM: limits.tightestM,
      }));
      const changed = skeleton.toSpliced(i + 1, 0, ...swerve);
      if (crowding(trace(roundOff(changed), limits.toleranceM), limits.roomM, crossing) === 0) return changed;
    }
  }
  return skeleton;
}
