import { COMPOUNDS, NEW_TREAD, tractionOf, type Compound } from '../../../physics/compounds.ts';
import { wearRate } from './wear.ts';

/** The way from one chance to stop to the next, or to the finish. */
export interface Leg {
  /** What it takes on the best tyres. */
  timeS: number;
  /** The share of a soft tyre's life that it uses. */
  wear: number;
  wetness: number;
}

export interface Outlook {
  legs: readonly Leg[];
  /** What a crew takes each compound's lap times to be multiplied by, rightly or not. */
  leanings: Readonly<Record<Compound, number>>;
}

export interface TyreCall {
  /** The best set to put on now. */
  tyres: Compound;
  /** What the rest of the race would take on it, with any later stops. */
  timeS: number;
}

/** What a stop costs against staying out. */
export const STOP_LOSS_S = 6.8;
/** A lap's time goes with traction to about this power. */
const SENSITIVITY = -0.42;
const STEPS_IN_A_LEG = 3;

/** The best new set before each leg, worked back from the finish. */
export function planTyres(outlook: Outlook): TyreCall[] {
  const calls: TyreCall[] = [];
  for (let leg = outlook.legs.length - 1; leg >= 0; leg--) {
    const options = COMPOUNDS.map((tyres) => ({ tyres, timeS: timeOnSet(outlook, calls, leg, tyres, 1) }));
    calls[leg] = options.reduce((best, option) => (option.timeS < best.timeS ? option : best));
  }
  return calls;
}

/** The rest of the race for a car that runs at least one more leg on a set with this share left, and then does best. */
export function timeOnSet(
  { legs, leanings }: Outlook,
  calls: readonly TyreCall[],
  fromLeg: number,
  tyres: Compound,
  left: number,
): number {
  let bestS = Infinity;
  let stintS = 0;
  for (let leg = fromLeg; leg < legs.length; leg++) {
    const { timeS, wear, wetness } = legs[leg];
    const worn = (wear * wearRate(tyres, wetness)) / STEPS_IN_A_LEG;
    for (let step = 0; step < STEPS_IN_A_LEG; step++, left -= worn) {
      const traction = tractionOf(tyres, NEW_TREAD * Math.max(0, left - worn / 2), wetness);
      stintS += (leanings[tyres] * timeS * traction ** SENSITIVITY) / STEPS_IN_A_LEG;
    }
    bestS = Math.min(bestS, stintS + (leg + 1 < legs.length ? STOP_LOSS_S + calls[leg + 1].timeS : 0));
  }
  return bestS;
}
