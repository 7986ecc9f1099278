import type { Frame } from '../../../frame/frame.ts';

/**
 * One frame for every pane, from those of the sessions that are driving. Each predicts its own car from its player's
 * controls and only guesses at the others, so each gives its own car, and the first gives the rest.
 */
export function mergeFrames(driven: readonly Frame[], fallback: Frame): Frame {
  const base = driven.find(({ cars }) => cars.length > 0) ?? fallback;
  const cars = [...base.cars];
  for (const { raceNumber, ownSlot, cars: own } of driven) {
    if (raceNumber === base.raceNumber && ownSlot !== undefined && ownSlot in cars) cars[ownSlot] = own[ownSlot];
  }
  return { ...base, cars };
}
