import { Room, ServerError, type Client } from '@colyseus/core';
import type { ZodType } from 'zod';
import { TICK_RATE } from '../../../shared/src/physics/car.ts';
import { ControlsInput } from '../../../shared/src/protocol/input.ts';
import { BAD_OPTIONS } from '../../../shared/src/protocol/messages.ts';
import type { Profile } from '../../../shared/src/protocol/players.ts';
import { RoomState } from '../../../shared/src/protocol/state.ts';
import { describeIssue } from '../http/errors.ts';
import { refusalOf, RefusalError } from './refusal.ts';
import { MOST_LEAD_TICKS } from './remote-pilot.ts';
import type { RoomServices } from './services.ts';

const TICKS_PER_PATCH = 3;

export type Visitor = Client<{ userData: Partial<Profile> }>;

/** What every kind of room does alike: checked options and messages, inputs, the tick, and patches. */
export abstract class GameRoom<Metadata = undefined> extends Room<{
  state: RoomState;
  input: ControlsInput;
  metadata: Metadata;
  client: Visitor;
}> {
  override state = new RoomState();
  override inputs = this.defineInput(ControlsInput, { bufferMaxSize: MOST_LEAD_TICKS });
  /** Far above a driver's 60, as everything sent during a stall arrives at once. */
  override maxMessagesPerSecond = 1200;
  protected abstract readonly services: RoomServices;

  /** Advances the room to `state.tick`. */
  protected abstract tick(): void;

  /** Brings the synced state up to date, ahead of a patch. */
  protected abstract publish(): void;

  protected startTicking(): void {
    this.setFixedTimestep(() => {
      // With no seat to keep warm, a room goes on only while it is watched.
      if (this.clients.length === 0 && this.state.players.size === 0) return;
      this.state.tick++;
      this.tick();
      if (this.state.tick % TICKS_PER_PATCH !== 0) return;
      this.publish();
      this.broadcastPatch();
    }, TICK_RATE);
    // Patches go out from the tick, so that each is the same number of ticks after the last.
    this.patchRate = null;
  }

  /** Handles a message. Its result answers a request, and a `RefusalError` or a bad message refuses it. */
  protected answer<Message>(
    type: string,
    schema: ZodType<Message>,
    handle: (client: Visitor, message: Message) => unknown,
  ): void {
    this.onMessage(type, async (client: Visitor, unchecked: unknown, reply) => {
      try {
        const { data, error } = schema.safeParse(unchecked);
        if (error) throw new RefusalError('bad_message', describeIssue(error));
        return await handle(client, data);
      } catch (error) {
        return reply.reject(refusalOf(error, this.services.log));
      }
    });
  }

  /** Does the part of creating or joining that may be refused, and tells the client why under this code. */
  protected async refusing(code: number, work: () => void | Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      throw new ServerError(code, refusalOf(error, this.services.log).message);
    }
  }
}

/** For a room's static `onAuth`, which runs before a room is found or made, so that bad options cost nothing. */
export function checkOptions(schema: ZodType, options: unknown): Promise<boolean> {
  const { error } = schema.safeParse(options);
  return error ? Promise.reject(new ServerError(BAD_OPTIONS, describeIssue(error))) : Promise.resolve(true);
}
