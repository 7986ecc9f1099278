import type { Vector } from '../../geometry/vector.ts';
import { shortfall, type Limits } from './limits.ts';
import { lapLength, type Bend } from './skeleton.ts';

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
export function bridgeFaults({ sine, clearM, loopM }: Crossing, { bridgeReachM }: Limits): number {
  return (
    4 * shortfall(sine, SHALLOWEST_SINE) +
    shortfall(clearM, bridgeReachM) +
    2 * shortfall(loopM, 2 * bridgeReachM + RAMP_M)
  );
}
