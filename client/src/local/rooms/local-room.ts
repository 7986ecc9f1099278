import { Encoder } from '@colyseus/schema';
import type { Game, Joining } from '../../../../shared/src/game/game.ts';
import type { GameHost } from '../../../../shared/src/game/host.ts';
import { MOST_LEAD_TICKS, type InputQueue } from '../../../../shared/src/game/input-reader.ts';
import { RefusalError } from '../../../../shared/src/game/refusal.ts';
import type { Input } from '../../../../shared/src/protocol/input.ts';
import type { Refusal } from '../../../../shared/src/protocol/messages.ts';
import type { PageMessage, Port, RoomMessage } from './messages.ts';

export type RoomPort = Port<RoomMessage, PageMessage>;

interface Client {
  port: RoomPort;
  inputs: Input[];
}

/** Hosts a `Game` for the page: carries its messages, inputs and patches. */
export class LocalRoom {
  private readonly id: string;
  private readonly game: Game;
  private readonly host: GameHost;
  private readonly encoder: Encoder;
  private readonly clients = new Map<string, Client>();
  private joined = 0;

  constructor(id: string, game: Game, host: GameHost) {
    this.id = id;
    this.game = game;
    this.host = host;
    this.encoder = new Encoder(game.state);
  }

  /** Throws a `RefusalError` if the game has no place. */
  join(port: RoomPort, joining: Joining): void {
    const sessionId = `local-${++this.joined}`;
    this.game.join(sessionId, joining);
    // The others get what has changed so far, so that the next patch suits the newcomer's whole state too.
    this.sendPatch();
    this.clients.set(sessionId, { port, inputs: [] });
    port.postMessage({ type: 'joined', roomId: this.id, sessionId, state: copyOf(this.encoder.encodeAll()) });
    port.onmessage = ({ data }) => void this.hear(sessionId, data);
  }

  kick(sessionId: string): void {
    this.remove(sessionId, 'kicked');
  }

  /** False once the room has closed. */
  tick(): boolean {
    try {
      if (this.clients.size > 0 && !this.game.hasExpired) {
        if (this.game.advance((sessionId) => this.inputsOf(sessionId))) this.sendPatch();
        return true;
      }
      this.game.close?.();
    } catch (error) {
      this.host.logError(error, 'a room threw, and is closed');
    }
    for (const { port } of this.clients.values()) port.postMessage({ type: 'ended', link: 'closed' });
    this.clients.clear();
    return false;
  }

  private async hear(sessionId: string, message: PageMessage): Promise<void> {
    const client = this.clients.get(sessionId);
    if (!client) return;
    const { port, inputs } = client;
    if (message.type === 'input' && inputs.push(message.input) > MOST_LEAD_TICKS) inputs.shift();
    if (message.type === 'ping') port.postMessage({ type: 'pong', sentMs: message.sentMs });
    if (message.type === 'leave') this.remove(sessionId);
    if (message.type !== 'request') return;
    try {
      const { commands } = this.game;
      if (!Object.hasOwn(commands, message.name))
        throw new RefusalError('bad_message', 'This room has no such message.');
      const result = await commands[message.name](sessionId, message.message);
      port.postMessage({ type: 'answer', id: message.id, result });
    } catch (error) {
      port.postMessage({ type: 'answer', id: message.id, refusal: refusalOf(error, this.host) });
    }
  }

  private remove(sessionId: string, link?: 'kicked'): void {
    if (link) this.clients.get(sessionId)?.port.postMessage({ type: 'ended', link });
    this.clients.delete(sessionId);
    this.game.leave(sessionId);
  }

  private inputsOf(sessionId: string): InputQueue {
    const inputs = this.clients.get(sessionId)?.inputs ?? [];
    return { size: inputs.length, peek: () => [...inputs], next: () => inputs.shift() };
  }

  private sendPatch(): void {
    const patch = copyOf(this.encoder.encode());
    this.encoder.discardChanges();
    for (const { port } of this.clients.values()) port.postMessage({ type: 'patch', patch });
  }
}

export function refusalOf(error: unknown, host: GameHost): Refusal {
  if (error instanceof RefusalError) return { code: error.code, message: error.message };
  host.logError(error, 'a room could not do as asked');
  return { code: 'internal', message: 'Something went wrong. Try again.' };
}

/** The encoder gives a view of its whole buffer, all of which a message would copy. */
function copyOf(bytes: Uint8Array): Uint8Array {
  return new Uint8Array(bytes);
}
