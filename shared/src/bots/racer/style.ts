import { lerp } from '../../geometry/scalar.ts';
import type { Temperament } from '../roster.ts';

/** A bot's manners in traffic. They have no say in its pace. */
export interface Style {
  /** The time that it leaves to the car in front. */
  readonly headwayS: number;
  /** The space that it leaves to a car alongside. */
  readonly elbowRoomM: number;
  /** What a pass is worth to it, against the time lost off the line. */
  readonly impatience: number;
  /** The chance that it covers the inside of a corner from a car close behind. */
  readonly defiance: number;
  /** How often it errs, against others of its pace. */
  readonly slips: number;
}

export const STYLES: Record<Temperament, Style> = {
  careful: { headwayS: 0.3, elbowRoomM: 1.4, impatience: 0.8, defiance: 0.15, slips: 0.6 },
  steady: { headwayS: 0.24, elbowRoomM: 1.2, impatience: 1, defiance: 0.35, slips: 0.8 },
  bold: { headwayS: 0.17, elbowRoomM: 1, impatience: 1.5, defiance: 0.6, slips: 1.1 },
  erratic: { headwayS: 0.21, elbowRoomM: 1.2, impatience: 1.2, defiance: 0.35, slips: 1.6 },
};

/** At its keenest to pass, a bot leaves this share of its usual headway. */
const KEENEST_HEADWAY = 0.25;

/** A style sharpened by an urge to pass, from 0 to 1, which takes it closer in the slipstream. */
export function pressing(style: Style, urge: number): Style {
  return urge === 0 ? style : { ...style, headwayS: style.headwayS * lerp(1, KEENEST_HEADWAY, urge) };
}
