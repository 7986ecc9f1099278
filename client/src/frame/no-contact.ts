import type { Frame } from './frame.ts';

/**
 * Without contact every car is a ghost, so the flag means nothing. The camera and the sound take a ghost to be
 * out of the fight, so only the cars that have finished are left as ghosts.
 */
export function showWithoutContact(frame: Frame, finishOf: (slot: number) => number | undefined): void {
  frame.isContactOff = true;
  frame.cars.forEach((car, slot) => (car.ghost = frame.raceTimeS >= (finishOf(slot) ?? Infinity)));
}
