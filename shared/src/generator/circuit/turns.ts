import { mainStraight, type Bend } from './skeleton.ts';

/** Bends that follow one another the same way round, which a driver takes as one corner. */
export interface Turn {
  /** Positive to the left. */
  turnRad: number;
  lengthM: number;
  tightestM: number;
  widestM: number;
  /** The straight road before it. */
  approachM: number;
}

/** A bend gentler than this is driven as a straight. */
const STRAIGHT_RADIUS_M = 400;
/** Bends with less straight than this between them are driven as one. */
export const LINKED_M = 16;

/** The lap's turns, from the end of its main straight. */
export function turnsOf(bends: readonly Bend[]): Turn[] {
  const count = bends.length;
  const main = mainStraight(bends);
  const turns: Turn[] = [];
  let last: Turn | undefined;
  let approachM = 0;
  for (let k = 1; k <= count; k++) {
    const { turnRad, radiusM, arcM, straightM } = bends[main + k < count ? main + k : main + k - count];
    if (radiusM >= STRAIGHT_RADIUS_M) {
      approachM += arcM + straightM;
      continue;
    }
    if (last && approachM < LINKED_M && last.turnRad * turnRad > 0) {
      last.turnRad += turnRad;
      last.lengthM += approachM + arcM;
      last.tightestM = Math.min(last.tightestM, radiusM);
      last.widestM = Math.max(last.widestM, radiusM);
    } else {
      turns.push((last = { turnRad, lengthM: arcM, tightestM: radiusM, widestM: radiusM, approachM }));
    }
    approachM = straightM;
  }
  if (last) turns[0].approachM += approachM;
  return turns;
}
