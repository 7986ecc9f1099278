import { TICK_S, type Car } from '../physics/car.ts';
import { stumble } from '../physics/damage.ts';
import type { Entrant } from '../race/race.ts';
import * as pose from './poses.ts';

const TICKS_PER_FRAME = 4;
const FIRST_FRAMES = 1024;

/** Records cars' poses. When it is full it drops every other frame, so that any race fits in bounded memory. */
export class Recorder {
  readonly #fromS: number;
  readonly #knocksMs: Float64Array;
  #values: Int32Array;
  #frames = 0;
  #ticks = 0;
  #ticksPerFrame = TICKS_PER_FRAME;
  readonly #resetsS: Float64Array;

  /** The first frame is of the cars as they stand, at `fromS`. */
  constructor(entrants: readonly Entrant[], fromS: number) {
    this.#fromS = fromS;
    this.#knocksMs = new Float64Array(entrants.length);
    this.#resetsS = Float64Array.from(entrants, ({ lastResetS }) => lastResetS);
    this.#values = new Int32Array(FIRST_FRAMES * entrants.length * pose.CHANNELS);
    this.#addFrame(entrants);
  }

  /** Call after every step. */
  record(entrants: readonly Entrant[]): void {
    const knocksMs = this.#knocksMs;
    for (let slot = 0; slot < entrants.length; slot++) {
      if (entrants[slot].car.impactMs > knocksMs[slot]) knocksMs[slot] = entrants[slot].car.impactMs;
    }
    if (++this.#ticks % this.#ticksPerFrame === 0) this.#addFrame(entrants);
  }

  /** Ends the recording. Between two frames, the cars coast to the next, so that the last step is covered. */
  finish(entrants: readonly Entrant[]): pose.Poses {
    const sinceFrame = this.#ticks % this.#ticksPerFrame;
    if (sinceFrame > 0) this.#addFrame(entrants, (this.#ticksPerFrame - sinceFrame) * TICK_S);
    const frameS = this.#ticksPerFrame * TICK_S;
    return { fromS: this.#fromS, frameS, frames: this.#frames, carCount: entrants.length, values: this.#values };
  }

  #addFrame(entrants: readonly Entrant[], aheadS = 0): void {
    const frameSize = entrants.length * pose.CHANNELS;
    if (this.#frames * frameSize === this.#values.length) this.#makeRoom(frameSize);
    const [values, knocksMs, resetsS] = [this.#values, this.#knocksMs, this.#resetsS];
    for (let slot = 0, at = this.#frames++ * frameSize; slot < entrants.length; slot++, at += pose.CHANNELS) {
      const { car, lastResetS } = entrants[slot];
      values[at + pose.X] = Math.round((car.x + car.vx * aheadS) / pose.POSITION_STEP_M);
      values[at + pose.Y] = Math.round((car.y + car.vy * aheadS) / pose.POSITION_STEP_M);
      values[at + pose.HEADING] = Math.round((car.heading + car.yawRate * aheadS) / pose.HEADING_STEP_RAD);
      values[at + pose.NEAR] = Math.round(car.distanceM / pose.NEAR_STEP_M);
      values[at + pose.STEER] = Math.round(car.steerRad / pose.STEER_STEP_RAD);
      values[at + pose.SLIDE] = Math.round(car.slide * pose.SLIDE_STEPS);
      values[at + pose.IMPACT] = Math.round(knocksMs[slot]);
      values[at + pose.STATUS] = statusOf(car) | (lastResetS === resetsS[slot] ? 0 : pose.PLACED);
      knocksMs[slot] = 0;
      resetsS[slot] = lastResetS;
    }
  }

  #makeRoom(frameSize: number): void {
    const values = this.#values;
    if (this.#frames < pose.MAX_FRAMES) {
      this.#values = new Int32Array(2 * values.length);
      return this.#values.set(values);
    }
    this.#frames /= 2;
    this.#ticksPerFrame *= 2;
    for (let frame = 1; frame < this.#frames; frame++) {
      const from = 2 * frame * frameSize;
      for (let at = from + pose.STATUS; at < from + frameSize; at += pose.CHANNELS) {
        values[at] |= values[at - frameSize] & pose.PLACED;
      }
      values.copyWithin(frame * frameSize, from, from + frameSize);
    }
  }
}

function statusOf(car: Car): number {
  const { throttle, brake, handbrake } = car.controls;
  const pedals = Math.round(throttle * pose.PEDAL_STEPS) | (Math.round(brake * pose.PEDAL_STEPS) << pose.BRAKE_SHIFT);
  return (
    pedals | (handbrake ? pose.HANDBRAKE : 0) | (car.ghost ? pose.GHOST : 0) | (stumble(car) > 0 ? pose.STUMBLING : 0)
  );
}
