import { schema, t, type SchemaType } from '@colyseus/schema';
import { TICK_RATE } from '../physics/car.ts';
import type { Controls } from '../physics/controls.ts';

/** How far apart by the clock a room's ticks are. */
export const TICK_MS = 1000 / TICK_RATE;

/** Controls, and the room's tick that they are for. */
export type Input = Controls & { tick: number };

/** `Controls` on the wire: all that a client can say about its car. The server's frame check knows each field's size. */
export const ControlsInput = schema(
  {
    /** The room tick these are meant for. Left at 0, they apply as soon as they arrive. */
    tick: t.uint32().default(0),
    steer: t.quantized({ min: -1, max: 1, bits: 8 }).default(0),
    throttle: t.quantized({ min: 0, max: 1, bits: 8 }).default(0),
    brake: t.quantized({ min: 0, max: 1, bits: 8 }).default(0),
    handbrake: t.boolean().default(false),
    reset: t.boolean().default(false),
    item: t.boolean().default(false),
    /** A room buffers a clone of every input. A plain copy does as well, without the cost of tracking changes. */
    clone(): object {
      const { tick, steer, throttle, brake, handbrake, reset, item } = this;
      return { tick, steer, throttle, brake, handbrake, reset, item };
    },
  },
  'ControlsInput',
);
export type ControlsInput = SchemaType<typeof ControlsInput>;
