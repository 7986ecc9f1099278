import { once } from 'node:events';
import { Protocol } from '@colyseus/core';
import { WebSocket } from 'ws';
import { matchmake } from './requests.ts';

/** A socket in a room with no SDK on it, for what the SDK would never send. It has confirmed its join. */
export async function rawSocket(url: string, path: string, options: object = {}) {
  const response = await matchmake(url, path, options);
  const { processId, roomId, sessionId } = (await response.json()) as Record<string, string>;
  const socket = new WebSocket(`${url.replace('http', 'ws')}/${processId}/${roomId}?sessionId=${sessionId}`);
  const closed = new Promise<[number, string]>((resolve) => {
    socket.on('error', () => undefined).on('close', (code, reason) => resolve([code, String(reason)]));
  });
  await once(socket, 'message');
  socket.send(Uint8Array.of(Protocol.JOIN_ROOM));
  return { socket, closed, roomId };
}

/** A request with no payload. Its type must be under 32 bytes. */
export const requestFrame = (type: string) =>
  Uint8Array.of(Protocol.ROOM_REQUEST, 1, 0xa0 | type.length, ...Buffer.from(type));
