import { copyControls, type Controls } from '../../../shared/src/physics/controls.ts';
import { ControlsInput, type Input } from '../../../shared/src/protocol/input.ts';

/** A key or a flick moves a control by more than this in a tick, and is sent at once. */
const SUDDEN_CHANGE = 0.15;
/** A stick or an assist moves a little all the time, and is sent this often. */
const GRADUAL_EVERY_TICKS = 3;
/** A room takes a driver who says nothing for a second to be away. */
const UNCHANGED_EVERY_TICKS = 6;

/** Sends a driver's controls only as they change, because messages cost a room more than its physics does. */
export class InputSender {
  private readonly send: (input: Input) => void;
  /** Its fields round a value as the wire does. */
  private readonly wanted = new ControlsInput();
  private last: Input | undefined;

  constructor(send: (input: Input) => void) {
    this.send = send;
  }

  /** Call for every tick. Gives the controls that the room will use in it, which are the last that were sent. */
  offer(controls: Readonly<Controls>, tick: number): Input {
    copyControls(controls, this.wanted);
    if (this.last && !isDue(this.wanted, this.last, tick)) return { ...this.last, tick };
    const { steer, throttle, brake, handbrake, reset, item } = this.wanted;
    this.last = { tick, steer, throttle, brake, handbrake, reset, item };
    this.send(this.last);
    return this.last;
  }
}

function isDue(wanted: Controls, last: Input, tick: number): boolean {
  // A room holds the handbrake, but takes a reset or an item for one tick only.
  if (wanted.reset || wanted.item || last.reset || last.item || wanted.handbrake !== last.handbrake) return true;
  const change = Math.max(
    Math.abs(wanted.steer - last.steer),
    Math.abs(wanted.throttle - last.throttle),
    Math.abs(wanted.brake - last.brake),
  );
  const waitedTicks = tick - last.tick;
  // The clock has been set back.
  if (waitedTicks <= 0) return true;
  return change > SUDDEN_CHANGE || waitedTicks >= (change > 0 ? GRADUAL_EVERY_TICKS : UNCHANGED_EVERY_TICKS);
}
