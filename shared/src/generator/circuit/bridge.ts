import { clamp } from '../../geometry/scalar.ts';
import { magnitude, type Vector } from '../../geometry/vector.ts';
import { shortfall, type Limits } from './limits.ts';
import { lapLength, mainStraight, type Bend } from './skeleton.ts';

/** Where two straights cross. */
export interface Crossing extends Vector {
  sine: number;
  /** From the crossing to the nearest end of either straight. */
  clearM: number;
  /** The shorter way round from one pass to the other. */
  loopM: number;
}

/** Of 62°. */
const SHALLOWEST_SINE = 0.88;
/** Beyond the two decks, so that the road has time to climb. */
const RAMP_M = 80;
/** The grid, the pits and the stands keep this many decks' reach from the crossing. */
const MAIN_GAP_REACHES = 3;

/** Finds the first two straights that cross, and marks them as bridged. */
export function markCrossing(bends: readonly Bend[]): Crossing | undefined {
  const count = bends.length;
  for (let i = 0; i < count - 2; i++) {
    const first = bends[i + 1];
    let betweenM = 0;
    for (let j = i + 1; j < count; j++) {
      betweenM += bends[j].arcM + bends[j].straightM;
      const second = bends[j + 1 === count ? 0 : j + 1];
      const sine = first.inX * second.inY - first.inY * second.inX;
      // How far back from the end of each straight their lines meet.
      const firstM = ((first.x - second.x) * second.inY - (first.y - second.y) * second.inX) / sine;
      const secondM = ((first.x - second.x) * first.inY - (first.y - second.y) * first.inX) / sine;
      const clearM = Math.min(firstM, bends[i].straightM - firstM, secondM, bends[j].straightM - secondM);
      if (!(clearM > 0) || Math.abs(sine) < 0.1) continue;
      bends[i].isBridged = bends[j].isBridged = true;
      const roundM = firstM + betweenM - secondM;
      const loopM = Math.min(roundM, lapLength(bends) - roundM);
      return { x: first.x - first.inX * firstM, y: first.y - first.inY * firstM, sine: Math.abs(sine), clearM, loopM };
    }
  }
  return undefined;
}

/** How far a crossing is from carrying a bridge: 0 once it can. */
export function bridgeFaults(crossing: Crossing, bends: readonly Bend[], { bridgeReachM }: Limits): number {
  const { sine, clearM, loopM } = crossing;
  return (
    4 * shortfall(sine, SHALLOWEST_SINE) +
    shortfall(clearM, bridgeReachM) +
    shortfall(gapToMainM(crossing, bends), MAIN_GAP_REACHES * bridgeReachM) +
    2 * shortfall(loopM, 2 * bridgeReachM + RAMP_M)
  );
}

function gapToMainM({ x, y }: Vector, bends: readonly Bend[]): number {
  const main = mainStraight(bends);
  const end = bends[(main + 1) % bends.length];
  const backM = clamp((end.x - x) * end.inX + (end.y - y) * end.inY, 0, bends[main].straightM);
  return magnitude(end.x - end.inX * backM - x, end.y - end.inY * backM - y);
}
