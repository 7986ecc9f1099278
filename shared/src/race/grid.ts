import { sampleAt, type Place } from '../track/locate.ts';
import { middleOffset } from '../track/sides.ts';
import type { Track } from '../track/track.ts';

export const MAX_CARS = 12;

/** Who starts where: by a draw, the quickest last, the leader on points last, or by one flying lap. */
export const GRID_ORDERS = ['mixed', 'reverse', 'points', 'qualifying'] as const;

export type GridOrder = (typeof GRID_ORDERS)[number];

const POLE_SETBACK_M = 6;
const SLOT_SPACING_M = 5.5;
const WIDEST_STAGGER_M = 3;

/** The stretch before the start line that a full grid stands on. */
export const GRID_LENGTH_M = POLE_SETBACK_M + MAX_CARS * SLOT_SPACING_M;

/** Where the car in a slot starts, pole being slot 0. The distance is negative: the grid is before the line. */
export function gridPlace(track: Track, slot: number): Place {
  const distanceM = -POLE_SETBACK_M - slot * SLOT_SPACING_M;
  const sample = sampleAt(track, distanceM);
  const widthM = track.left.edgeM[sample] + track.right.edgeM[sample];
  const staggerM = Math.min(WIDEST_STAGGER_M, widthM / 4);
  // Pole is on the inside for the first corner.
  const poleSide = Math.sign(track.corners[0]?.turnRad ?? 1);
  return { distanceM, offsetM: middleOffset(track, sample) + (slot % 2 === 0 ? poleSide : -poleSide) * staggerM };
}
