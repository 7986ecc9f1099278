import { Client, ErrorCode } from '@colyseus/sdk';
import {
  BAD_OPTIONS,
  RACE_ROOM,
  RECONNECT_WINDOW_S,
  ROOM_FULL,
  SHOWCASE_ROOM,
  type CreateOptions,
  type JoinOptions,
} from '../../../shared/src/protocol/messages.ts';
import { RoomState } from '../../../shared/src/protocol/state.ts';
import type { RaceConnection } from './prediction.ts';
import { keepSeatToken, recallSeatToken } from './seat-token.ts';
import { Session } from './session.ts';

/** `join` takes back the seat that this tab held in the room before a reload, if there is one. */
export type JoinRequest =
  | { kind: 'quick'; options: JoinOptions }
  | { kind: 'create'; options: CreateOptions }
  | { kind: 'join'; roomId: string; options: JoinOptions }
  | { kind: 'showcase' };

/** For `refused`, the message is the server's reason. */
export class JoinError extends Error {
  readonly kind: 'full' | 'gone' | 'refused' | 'unreachable';

  constructor(kind: JoinError['kind'], message: string) {
    super(message);
    this.kind = kind;
  }
}

const JOIN_TIMEOUT_MS = 20_000;
const RETRY_EVERY_MS = 1000;

export async function connect(request: JoinRequest, serverUrl: string = location.origin): Promise<Session> {
  const joining = enter(new Client(serverUrl), request).then(firstState);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeout = new Promise<never>(
    (_, reject) => (timer = setTimeout(reject, JOIN_TIMEOUT_MS, new Error('timeout'))),
  );
  try {
    return new Session(holdSeat(await Promise.race([joining, timeout])));
  } catch (error) {
    // A join that lands after all must not keep a seat that nobody sees.
    joining.then((late) => late.leave()).catch(() => undefined);
    throw explain(error as Error & { code?: number });
  } finally {
    clearTimeout(timer);
  }
}

async function enter(client: Client, request: JoinRequest): Promise<RaceConnection> {
  switch (request.kind) {
    case 'showcase':
      return client.joinOrCreate(SHOWCASE_ROOM, {}, RoomState);
    case 'create':
      return client.create(RACE_ROOM, request.options, RoomState);
    case 'quick': {
      const options: CreateOptions = { ...request.options, start: 'timer', open: true };
      return client.joinOrCreate(RACE_ROOM, options, RoomState).catch((error: { code?: number }) => {
        if (error.code !== ROOM_FULL) throw error as Error;
        return client.create(RACE_ROOM, options, RoomState);
      });
    }
    case 'join': {
      const token = recallSeatToken(request.roomId);
      const resumed = token ? await client.reconnect(token, RoomState).catch(() => undefined) : undefined;
      if (resumed) return resumed;
      if (!/^[\w-]{1,64}$/.test(request.roomId)) throw new JoinError('gone', 'That is not a room link.');
      return client.joinById(request.roomId, request.options, RoomState);
    }
  }
}

function firstState(connection: RaceConnection): Promise<RaceConnection> {
  return new Promise((resolve, reject) => {
    if (connection.state.trackId) resolve(connection);
    connection.onStateChange.once(() => resolve(connection));
    connection.onLeave.once(() => reject(new Error('closed')));
  });
}

/** Retries for as long as the server keeps the seat, and remembers it across a reload. */
function holdSeat(connection: RaceConnection): RaceConnection {
  Object.assign(connection.reconnection, {
    minUptime: 0,
    maxDelay: RETRY_EVERY_MS,
    maxRetries: (1000 * RECONNECT_WINDOW_S) / RETRY_EVERY_MS + 5,
  });
  const remember = (): void => keepSeatToken(connection.roomId, connection.reconnectionToken);
  remember();
  // The SDK sets the new token just after it reports the reconnection.
  connection.onReconnect(() => queueMicrotask(remember));
  connection.onLeave(() => keepSeatToken(connection.roomId, undefined));
  return connection;
}

function explain(error: Error & { code?: number }): JoinError {
  if (error instanceof JoinError) return error;
  if (error.code === ROOM_FULL) return new JoinError('full', error.message);
  if (error.code === BAD_OPTIONS) return new JoinError('refused', error.message);
  if (error.code === ErrorCode.MATCHMAKE_INVALID_ROOM_ID || error.code === ErrorCode.MATCHMAKE_EXPIRED) {
    return error.message.endsWith('is locked')
      ? new JoinError('refused', 'This room has as many people as it can hold.')
      : new JoinError('gone', 'This room has closed.');
  }
  return new JoinError('unreachable', 'The server cannot be reached.');
}
