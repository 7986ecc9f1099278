import { speedOf, type Car } from '../../../shared/src/physics/car.ts';
import type { Frame } from '../frame/frame.ts';
import { ItemCues, type ItemCue } from './item-cues.ts';

export type Cue = 'light' | 'go' | 'lap' | 'finish' | ItemCue;

export const START_LIGHTS = 3;
/** A beep any later than this would mislead, as after a stall or for a late joiner. */
const LATEST_BEEP_S = 0.3;
/** Only crossing the start line changes a car's distance by this much at once. */
const LINE_JUMP_M = 100;
/** A finisher turns into a ghost when the server says so, a moment after the line. */
const FINISH_WITHIN_S = 1.5;

/** Notices the moments of a race that have a sound. */
export class CueDetector {
  private raceNumber: number | undefined;
  private readonly items = new ItemCues();
  private lastSecond = -Infinity;
  private followed: { slot: number; distanceM: number; ghost: boolean; owed: number; lapAtS: number } | undefined;

  detect({ raceNumber, raceTimeS, cars }: Frame, slot: number | undefined): Cue | undefined {
    if (raceNumber !== this.raceNumber) {
      this.raceNumber = raceNumber;
      this.lastSecond = -Infinity;
      this.followed = undefined;
    }
    const progress = slot !== undefined && slot in cars ? this.progress(cars[slot], slot, raceTimeS) : undefined;
    const item = this.items.detect(slot === undefined ? undefined : cars.at(slot));
    return this.countdown(raceTimeS) ?? progress ?? item;
  }

  /** Each second counts once, even if a correction sets the clock back. */
  private countdown(raceTimeS: number): Cue | undefined {
    const second = Math.floor(raceTimeS);
    if (second <= this.lastSecond) return undefined;
    this.lastSecond = second;
    if (second < -START_LIGHTS || second > 0 || raceTimeS - second > LATEST_BEEP_S) return undefined;
    return second === 0 ? 'go' : 'light';
  }

  private progress(car: Car, slot: number, raceTimeS: number): Cue | undefined {
    const { distanceM, ghost } = car;
    // Some crossings end no lap: the one from the grid, and one after each that is made backwards.
    if (this.followed?.slot !== slot || raceTimeS <= 0) {
      this.followed = { slot, distanceM, ghost, owed: raceTimeS <= 0 ? 1 : 0, lapAtS: -Infinity };
    }
    const was = this.followed;
    let cue: Cue | undefined;
    if (distanceM - was.distanceM > LINE_JUMP_M) was.owed++;
    if (was.distanceM - distanceM > LINE_JUMP_M) {
      if (was.owed > 0) was.owed--;
      else if (!was.ghost) [cue, was.lapAtS] = ['lap', raceTimeS];
    }
    // A reset makes a ghost too, but one at rest.
    if (ghost && !was.ghost && raceTimeS - was.lapAtS < FINISH_WITHIN_S && speedOf(car) > 3) cue = 'finish';
    Object.assign(was, { distanceM, ghost });
    return cue;
  }
}
