import type { Band, Brief } from '../../styles/brief.ts';
import type { Settings } from '../options.ts';

/** What any lap must keep to, whatever its plan. */
export interface Limits {
  lengthM: number;
  /** Between the centre lines of neighbouring stretches. */
  roomM: number;
  /** How closely the search follows the arcs when it measures that room. */
  toleranceM: number;
  tightestM: number;
  shortestMainM: number;
  /** How far both roads run straight each way from the bridge. 0 for a lap without one. */
  bridgeReachM: number;
}

/** In road widths. The spline is tighter in places than the arc it follows, and its inner edge must not fold. */
const TIGHTEST_WIDTHS = 1.08;
/** A deck reaches a road's width and this much more from the crossing. */
const ABUTMENT_M = 10;

export function limitsOf(brief: Brief, { length, width, bridge }: Settings, tightestM: number): Limits {
  return {
    lengthM: length,
    roomM: width + brief.vergesM,
    toleranceM: brief.vergesM / 9,
    tightestM: Math.max(tightestM, TIGHTEST_WIDTHS * width),
    shortestMainM: brief.shortestMainM,
    bridgeReachM: bridge ? width + ABUTMENT_M : 0,
  };
}

/** By how much a value misses a band, as a share of the nearer end. */
export function miss(value: number, band: Band): number {
  return value < band[0] ? 1 - value / band[0] : value > band[1] ? 1 - band[1] / value : 0;
}

/** By how much a value falls short, as a share of what is wanted. */
export function shortfall(value: number, least: number): number {
  return value < least ? 1 - value / least : 0;
}
