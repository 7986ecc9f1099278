// `#connect` in the static build.
import { transfer } from 'comlink';
import type { CreateOptions } from '../../../shared/src/protocol/messages.ts';
import { isFinal } from '../net/connection.ts';
import { JoinError, type JoinRequest } from '../net/join-request.ts';
import type { RoomView } from '../net/room-view.ts';
import { Session } from '../net/session.ts';
import { keepRoom, recallRoom } from '../net/tab-memory.ts';
import { askHost } from './ask-host.ts';
import { LocalConnection } from './rooms/local-connection.ts';

/** Joins a room in the page's worker. Rejects with a `JoinError`. */
export async function connect(request: JoinRequest): Promise<Session> {
  const session = new Session(await enter(request).catch((error: JoinError) => reopen(request, error)));
  if (!request.seat && !session.room.peek().cup?.career && ['create', 'quick', 'join'].includes(request.kind))
    remember(session);
  return session;
}

async function enter(request: JoinRequest, newRoomId?: string): Promise<LocalConnection> {
  const { port1, port2 } = new MessageChannel();
  await askHost((host) => host.accept(transfer(port2, [port2]))).catch(() => {
    throw new JoinError('unreachable', 'Part of the game could not be loaded.');
  });
  return LocalConnection.open(port1, request, newRoomId);
}

/** A reload ends the worker and its rooms, so the room that this tab was in opens again at the same address. */
function reopen(request: JoinRequest, error: JoinError): Promise<LocalConnection> {
  if (request.kind !== 'join' || request.seat || error.kind !== 'gone') throw error;
  const last = recallRoom(request.roomId);
  if (!last) throw error;
  return enter({ kind: 'create', options: { ...last, ...request.options } }, request.roomId);
}

function remember({ room, link }: Session): void {
  const stop = room.subscribe((view) => keepRoom(view.id, optionsToReopen(view)));
  link.subscribe((now) => {
    if (!isFinal(now)) return;
    stop();
    keepRoom(room.peek().id, undefined);
  });
}

/** A race starts again from its grid. With guests it waits in the lobby, for them to take their seats. */
function optionsToReopen({ name, settings, trackId, phase, players }: RoomView): CreateOptions {
  const isUnderWay = phase !== 'lobby' && phase !== 'results';
  return { ...settings, roomName: name, trackId, ...(isUnderWay && players.length <= 1 && { start: 'now' }) };
}
