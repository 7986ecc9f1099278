import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import { connect, type Socket } from 'node:net';
import { pipeline } from 'node:stream';
import type { Member } from './cluster.ts';

/** The receiving process's secret, then the client's address. */
const RELAY_HEADER = 'x-hairpin-relay';
const CONNECT_MS = 2000;

/**
 * Passes a WebSocket that has come to the wrong process on to the right one, so that any load balancer will do.
 * Resolves to false if nothing listens there any more, and rejects if that is not known.
 */
export async function relay(
  request: IncomingMessage,
  socket: Socket,
  head: Buffer,
  { host, port, secret }: Member,
  address: string,
): Promise<boolean> {
  const onward = connect({ host, port, noDelay: true });
  try {
    await once(onward, 'connect', { signal: AbortSignal.timeout(CONNECT_MS) });
  } catch (error) {
    onward.destroy();
    if ((error as NodeJS.ErrnoException).code === 'ECONNREFUSED') return false;
    throw error;
  }
  const headers = Object.entries({ ...request.headers, [RELAY_HEADER]: `${secret} ${address}` });
  const lines = headers.map(([name, value]) => `${name}: ${String(value)}\r\n`);
  onward.write(`GET ${request.url} HTTP/1.1\r\n${lines.join('')}\r\n`, 'latin1');
  onward.write(head);
  pipeline(socket, onward, () => onward.destroySoon());
  pipeline(onward, socket, () => socket.destroySoon());
  return true;
}

/** The client's address, if another process of the cluster has relayed this request. */
export function relayedAddress(request: IncomingMessage, secret: string): string | undefined {
  const [claimed, address] = String(request.headers[RELAY_HEADER]).split(' ');
  return claimed === secret ? address : undefined;
}
