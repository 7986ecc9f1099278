import { Client, ErrorCode } from '@colyseus/sdk';
import {
  BAD_OPTIONS,
  BANNED,
  RACE_ROOM,
  ROOM_FULL,
  ROOM_GONE,
  ROOM_LOCKED,
  SHOWCASE_ROOM,
  TRY_LATER,
  type CreateOptions,
} from '../../../shared/src/protocol/messages.ts';
import { LOBBY_ROAM_ROOM, ROAM_ROOM, type RoamOptions } from '../../../shared/src/protocol/roam.ts';
import { RoomState } from '../../../shared/src/protocol/state.ts';
import { TRIAL_ROOM } from '../../../shared/src/protocol/trial.ts';
import { isFinal } from './connection.ts';
import { leaveOriginalTabAlone } from './duplicate-tab.ts';
import { JoinError, withPage, type JoinRequest } from './join-request.ts';
import { ServerConnection, type ServerRoom } from './server-connection.ts';
import { Session } from './session.ts';
import { keepSeatToken, recallSeatToken } from './tab-memory.ts';

const JOIN_TIMEOUT_MS = 20_000;

/** Joins a room on a server. Rejects with a `JoinError`. */
export async function connect(request: JoinRequest, serverUrl: string = location.origin): Promise<Session> {
  await leaveOriginalTabAlone();
  const joining = enter(new Client(serverUrl), withPage(request)).then(firstState);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeout = new Promise<never>(
    (_, reject) => (timer = setTimeout(reject, JOIN_TIMEOUT_MS, new Error('timeout'))),
  );
  try {
    const room = await Promise.race([joining, timeout]);
    const session = new Session(new ServerConnection(room));
    const seatKey =
      request.kind === 'roam' ? roamKey(request.options) : (careerKey(request) ?? raceKey(room.roomId, request));
    rememberSeat(seatKey, room.reconnectionToken, session);
    return session;
  } catch (error) {
    // A join that lands after all must not keep a seat that nobody sees.
    joining.then((late) => late.leave()).catch(() => undefined);
    throw explain(error as Error & { code?: number });
  } finally {
    clearTimeout(timer);
  }
}

async function enter(client: Client, request: JoinRequest): Promise<ServerRoom> {
  switch (request.kind) {
    case 'showcase':
      return client.joinOrCreate<RoomState>(SHOWCASE_ROOM, {}, RoomState);
    case 'create':
      return (
        (await resume(client, careerKey(request))) ?? client.create<RoomState>(RACE_ROOM, request.options, RoomState)
      );
    case 'trial':
      return client.create<RoomState>(TRIAL_ROOM, request.options, RoomState);
    case 'quick': {
      const options: CreateOptions = { ...request.options, start: 'timer', open: true };
      return client.joinOrCreate<RoomState>(RACE_ROOM, options, RoomState).catch((error: { code?: number }) => {
        if (error.code !== ROOM_FULL && error.code !== BANNED) throw error as Error;
        return client.create<RoomState>(RACE_ROOM, options, RoomState);
      });
    }
    case 'roam': {
      const name = request.options.lobbyId ? LOBBY_ROAM_ROOM : ROAM_ROOM;
      return (
        (await resume(client, roamKey(request.options))) ??
        client.joinOrCreate<RoomState>(name, request.options, RoomState)
      );
    }
    case 'join': {
      const resumed = await resume(client, raceKey(request.roomId, request));
      if (resumed) return resumed;
      if (!/^[\w-]{1,64}$/.test(request.roomId)) throw new JoinError('gone', 'That is not a room link.');
      return client.joinById<RoomState>(request.roomId, request.options, RoomState);
    }
  }
}

async function resume(client: Client, seatKey: string | undefined): Promise<ServerRoom | undefined> {
  const token = seatKey && recallSeatToken(seatKey);
  return token ? client.reconnect<RoomState>(token, RoomState).catch(() => undefined) : undefined;
}

function raceKey(roomId: string, { seat }: JoinRequest): string {
  return seat ? `${roomId}#${seat}` : roomId;
}

/** A roam's address does not name its room, so the seat is remembered by where it is. */
function roamKey({ trackId, lobbyId = '' }: RoamOptions): string {
  return `${lobbyId}@${trackId}`;
}

/** Nor does a career's. */
function careerKey(request: JoinRequest): string | undefined {
  return request.kind === 'create' && request.options.career ? `career@${request.options.career}` : undefined;
}

function firstState(room: ServerRoom): Promise<ServerRoom> {
  return new Promise((resolve, reject) => {
    if (room.state.trackId) resolve(room);
    room.onStateChange.once(() => resolve(room));
    room.onLeave.once(() => reject(new Error('closed')));
  });
}

/** So that a reload gets the same seat back. */
function rememberSeat(seatKey: string, token: string, session: Session): void {
  keepSeatToken(seatKey, token);
  // Not once the server answers: this tab could by then have taken back the seat that it is giving up.
  session.link.subscribe((link) => isFinal(link) && keepSeatToken(seatKey, undefined));
}

function explain(error: Error & { code?: number }): JoinError {
  if (error instanceof JoinError) return error;
  if (error.code === ROOM_FULL) return new JoinError('full', error.message);
  if (error.code === BANNED) return new JoinError('banned', error.message);
  if (error.code === BAD_OPTIONS) return new JoinError('refused', error.message);
  if (error.code === TRY_LATER) return new JoinError('busy', error.message);
  if (error.code === ROOM_LOCKED) return new JoinError('refused', error.message);
  if (error.code === ROOM_GONE || error.code === ErrorCode.MATCHMAKE_EXPIRED) {
    return new JoinError('gone', 'This room has closed.');
  }
  return new JoinError('unreachable', 'The server cannot be reached.');
}
