import { Decoder } from '@colyseus/schema';
import { signal } from '@preact/signals';
import type { Input } from '../../../../shared/src/protocol/input.ts';
import { RoomState } from '../../../../shared/src/protocol/state.ts';
import { isFinal, type Connection, type Link } from '../../net/connection.ts';
import { JoinError, withPage, type JoinRequest } from '../../net/join-request.ts';
import type { PageMessage, Port, RoomMessage } from './messages.ts';

type PagePort = Port<PageMessage, RoomMessage>;
type Answer = Extract<RoomMessage, { type: 'answer' }>;

/** A room in the page's worker. */
export class LocalConnection implements Connection {
  readonly roomId: string;
  readonly sessionId: string;
  readonly isShowcase: boolean;
  readonly state = new RoomState();
  readonly link = signal<Link>('live');
  private readonly port: PagePort;
  private readonly decoder = new Decoder(this.state);
  private readonly onPatches = new Set<() => void>();
  private readonly onAnswers = new Map<number, (answer: Answer) => void>();
  private onPong: ((roundTripMs: number) => void) | undefined;
  private lastRequestId = 0;

  /** The other end of the port belongs to `LocalRooms`. Rejects with a `JoinError`. */
  static open(port: PagePort, request: JoinRequest, newRoomId?: string): Promise<LocalConnection> {
    return new Promise((resolve, reject) => {
      port.onmessage = ({ data }) => {
        if (data.type === 'joined') resolve(new LocalConnection(port, data, request.kind === 'showcase'));
        if (data.type === 'refused') reject(new JoinError(data.kind, data.message));
      };
      port.postMessage({ type: 'join', request: withPage(request), newRoomId });
    });
  }

  private constructor(port: PagePort, joined: Extract<RoomMessage, { type: 'joined' }>, isShowcase: boolean) {
    this.port = port;
    this.roomId = joined.roomId;
    this.sessionId = joined.sessionId;
    this.isShowcase = isShowcase;
    this.decoder.decode(joined.state);
    port.onmessage = ({ data }) => this.hear(data);
  }

  onPatch(listener: () => void): void {
    this.onPatches.add(listener);
  }

  /** Everyone in the room is at this screen, so it has no chat. */
  onChat(): void {}

  request(name: string, message?: unknown): Promise<unknown> {
    if (isFinal(this.link.peek())) return Promise.reject(new Error('The room has closed.'));
    const id = ++this.lastRequestId;
    this.port.postMessage({ type: 'request', id, name, message });
    return new Promise((resolve, reject) => {
      this.onAnswers.set(id, ({ result, refusal: reason }) => {
        this.onAnswers.delete(id);
        if (reason) reject(Object.assign(new Error(reason.message), { reason }));
        else resolve(result);
      });
    });
  }

  ping(onAnswer: (roundTripMs: number) => void): void {
    this.onPong = onAnswer;
    this.port.postMessage({ type: 'ping', sentMs: performance.now() });
  }

  sendInput(input: Input): void {
    this.port.postMessage({ type: 'input', input });
  }

  leave(): void {
    this.port.postMessage({ type: 'leave' });
    this.end('left');
  }

  private hear(message: RoomMessage): void {
    if (message.type === 'patch') {
      this.decoder.decode(message.patch);
      this.onPatches.forEach((listener) => listener());
    }
    if (message.type === 'answer') this.onAnswers.get(message.id)?.(message);
    if (message.type === 'pong') this.onPong?.(Math.round(performance.now() - message.sentMs));
    if (message.type === 'ended') this.end(message.link);
  }

  private end(link: Link): void {
    if (isFinal(this.link.peek())) return;
    this.link.value = link;
    this.port.close();
    const refusal = { code: 'no_answer', message: 'The room has closed.' };
    this.onAnswers.forEach((settle, id) => settle({ type: 'answer', id, refusal }));
  }
}
