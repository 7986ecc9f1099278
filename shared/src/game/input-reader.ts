import { TICK_RATE } from '../physics/car.ts';
import { copyControls, neutralControls, type Controls } from '../physics/controls.ts';
import type { Input } from '../protocol/input.ts';

/** A client's inputs that have arrived, oldest first. `next` takes the oldest away. */
export interface InputQueue {
  readonly size: number;
  peek(): Iterable<Input>;
  next(): unknown;
}

export type InputsOf = (sessionId: string) => InputQueue;

/** An input stamped further ahead than this has a wrong clock, and applies at once. */
export const MOST_LEAD_TICKS = 2 * TICK_RATE;
const SILENT_AFTER_TICKS = TICK_RATE;

/**
 * A person's controls, as their inputs arrive. Inputs only set the controls: the car moves once a tick whatever
 * comes, so sending faster, or in bursts, gains nothing, and a late input costs only its lateness.
 */
export class InputReader {
  readonly controls: Controls = neutralControls();
  private heardTick: number | undefined;

  /** Takes every input that is due by `tick`. The last one holds until another comes. */
  listen(inputs: InputQueue, tick: number): void {
    this.controls.reset = this.controls.item = false;
    if (inputs.size === 0) return;
    let [wantsReset, wantsItem] = [false, false];
    for (const input of inputs.peek()) {
      if (input.tick > tick && input.tick <= tick + MOST_LEAD_TICKS) break;
      inputs.next();
      copyControls(input, this.controls);
      wantsReset ||= input.reset;
      wantsItem ||= input.item === true;
    }
    this.controls.reset = wantsReset;
    this.controls.item = wantsItem;
    this.heardTick = tick;
  }

  get hasInput(): boolean {
    return this.heardTick !== undefined;
  }

  /** Whether a driver who was sending has stopped, as in a stall or a hidden tab. */
  hasFallenSilent(tick: number): boolean {
    return this.heardTick !== undefined && tick - this.heardTick > SILENT_AFTER_TICKS;
  }
}
