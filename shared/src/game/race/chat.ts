import { z } from 'zod';
import { TICK_S } from '../../physics/car.ts';
import { MAX_CHAT_LENGTH, type ChatLine } from '../../protocol/chat.ts';
import type { Profile } from '../../protocol/players.ts';
import type { RoomState } from '../../protocol/state.ts';
import { shownText } from '../../text/checks.ts';
import { command } from '../command.ts';
import { RefusalError } from '../refusal.ts';
import { distinctName } from '../seats.ts';
import { TokenBucket } from '../token-bucket.ts';

/** From one client, and from all spectators together, of whom there may be two hundred. */
const LINES = { perSecond: 0.5, burst: 5 };
const SPECTATORS_LINES = { perSecond: 2, burst: 10 };

const chatMessage = z.object({ text: shownText(MAX_CHAT_LENGTH).refine(Boolean, 'Say something') });

/** Passes lines on to everyone in a room, and keeps none. */
export class Chat {
  readonly command = command(chatMessage, (senderId, { text }) => this.say(senderId, text));

  private readonly state: RoomState;
  private readonly profiles: ReadonlyMap<string, Partial<Profile>>;
  private readonly broadcast: (line: ChatLine) => void;
  private readonly buckets = new Map<string, TokenBucket>();
  private readonly spectatorsBucket = new TokenBucket(SPECTATORS_LINES);

  constructor(state: RoomState, profiles: Chat['profiles'], broadcast: Chat['broadcast']) {
    this.state = state;
    this.profiles = profiles;
    this.broadcast = broadcast;
  }

  forget(sessionId: string): void {
    this.buckets.delete(sessionId);
  }

  private say(sessionId: string, text: string): void {
    const { settings, players, tick } = this.state;
    if (!settings.chat) throw new RefusalError('chat_off', 'Chat is off in this room.');
    const player = players.get(sessionId);
    const bucket = this.buckets.get(sessionId) ?? new TokenBucket(LINES);
    this.buckets.set(sessionId, bucket);
    if (!bucket.take(tick * TICK_S) || !(player || this.spectatorsBucket.take(tick * TICK_S))) {
      throw new RefusalError('too_fast', 'That is a lot of chat. Wait a few seconds.');
    }
    // A spectator cannot speak under a driver's name.
    const taken = Array.from(players.values(), ({ name }) => name);
    const name = player?.name ?? distinctName(this.profiles.get(sessionId)?.name || 'Spectator', taken);
    this.broadcast({ sessionId, name, text });
  }
}
