import type { IncomingMessage, Server } from 'node:http';
import type { Socket } from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { CloseCode, getMessageBytes, matchMaker, Protocol, type Room } from '@colyseus/core';
import { WebSocketTransport } from '@colyseus/ws-transport';
import type { Logger } from 'pino';
import { ROOM_GONE, TRY_LATER } from '../../../shared/src/protocol/messages.ts';
import type { Cluster } from '../cluster/cluster.ts';
import { relay, relayedAddress } from '../cluster/relay.ts';
import type { Limits } from '../limits.ts';
import type { Metrics } from '../metrics.ts';
import { GuardedSocket, type DropReason } from './guarded-socket.ts';

interface SocketParts {
  name: string;
  limits: Limits;
  addressOf: (request: IncomingMessage) => string;
  cluster: Cluster | undefined;
  metrics: Metrics;
  log: Logger;
}

const MAX_FRAME_BYTES = 4096;
/** For a client to answer a close, before its socket is simply ended. */
const CLOSE_MS = 2000;
const ROOM_PATH = /^\/([\w-]{1,64})\/([\w-]{1,64})\?/;

/** Takes each WebSocket to its room, here or in another process, or turns it away with the reason. */
export class Sockets extends WebSocketTransport {
  readonly #parts: SocketParts;
  readonly #byAddress = new Map<string, Set<Socket>>();

  constructor(http: Server, parts: SocketParts) {
    const options = { noServer: true, maxPayload: MAX_FRAME_BYTES, WebSocket: GuardedSocket, closeTimeout: CLOSE_MS };
    super(options);
    this.#parts = parts;
    // Attached for its pings, which find dead clients.
    this.attachToServer(http, { filter: () => false });
    http.on('upgrade', (request: IncomingMessage, socket: Socket, head: Buffer) => {
      socket.on('error', () => socket.destroy());
      this.#route(request, socket, head).catch((error: unknown) => {
        // The client tries again.
        parts.log.debug({ err: error }, 'socket not routed');
        socket.destroy();
      });
    });
    parts.metrics.gauge('sockets', 'Open WebSockets.', () => this.wss.clients.size);
  }

  /** Why this address may not open another socket, if it may not. */
  refusalFor(address: string): string | undefined {
    const most = this.#parts.limits.maxSocketsPerAddress;
    if ((this.#byAddress.get(address)?.size ?? 0) < most) return undefined;
    return `At most ${most} connections can be open from one address. Close another tab of the game first.`;
  }

  async #route(request: IncomingMessage, socket: Socket, head: Buffer): Promise<void> {
    const { name, cluster, addressOf, metrics } = this.#parts;
    const relayedFor = cluster && relayedAddress(request, cluster.secret);
    const address = relayedFor ?? addressOf(request);
    const accept = (take: (client: GuardedSocket) => void): void =>
      this.wss.handleUpgrade(request, socket, head, (client) => take(this.#watched(client as GuardedSocket)));

    const refusal = this.refusalFor(address);
    if (refusal) {
      metrics.refusals.inc({ code: 'too_many_connections' });
      return accept((client) => turnAway(client, TRY_LATER, refusal, CloseCode.WITH_ERROR));
    }
    this.#count(address, socket);

    const [, processName = name, roomId = ''] = ROOM_PATH.exec(request.url ?? '') ?? [];
    const room = matchMaker.getLocalRoomById(roomId);
    if (room?.roomId === roomId) {
      await dropOldSocket(room, request);
      return accept((client) => this.wss.emit('connection', client, request));
    }
    const peer = processName === name || relayedFor !== undefined ? undefined : await cluster?.find(processName);
    if (peer && (await relay(request, socket, head, peer, address))) return;
    // This is what the players of a killed process find, and it stops them from trying again.
    accept((client) => turnAway(client, ROOM_GONE, 'This room has closed.', CloseCode.SERVER_SHUTDOWN));
  }

  #count(address: string, socket: Socket): void {
    const open = this.#byAddress.get(address) ?? new Set();
    this.#byAddress.set(address, open.add(socket));
    socket.once('close', () => {
      open.delete(socket);
      if (open.size === 0) this.#byAddress.delete(address);
    });
  }

  #watched(client: GuardedSocket): GuardedSocket {
    const { metrics, log } = this.#parts;
    return client
      .on('error', () => metrics.droppedSockets.inc({ reason: 'bad_frame' }))
      .on('dropped', (reason: DropReason, cause: unknown) => {
        metrics.droppedSockets.inc({ reason });
        log.debug({ reason, err: cause }, 'socket dropped');
      });
  }
}

/** A client may be back before its old socket is known to be dead. Colyseus would keep it waiting for the pings to fail. */
async function dropOldSocket(room: Room, { url = '' }: IncomingMessage): Promise<void> {
  const token = new URLSearchParams(url.slice(url.indexOf('?'))).get('reconnectionToken');
  if (token && room.checkReconnectionToken(token)) await nextTurn();
}

/** A browser cannot read a refused handshake, so the reason goes over the socket. */
function turnAway(client: GuardedSocket, code: number, message: string, closeCode: number): void {
  client.send(getMessageBytes[Protocol.ERROR](code, message));
  client.close(closeCode);
}
