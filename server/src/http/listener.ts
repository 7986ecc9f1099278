import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { lanUrls } from './lan-urls.ts';

/** So that a request which is never finished does not hold its connection. */
const TIMEOUTS = { headersTimeout: 15_000, requestTimeout: 60_000, connectionsCheckingInterval: 5000 };
/** Longer than a proxy's own, so that it never sends a request down a connection that is being closed. */
const KEEP_ALIVE_MS = 65_000;
/**
 * For the answers and goodbyes that are under way when the port closes. A socket that is ended before its client has
 * answered is reset by that client's next input, and the goodbye is lost.
 */
const LAST_WORDS_MS = 2000;
const IDLE_CHECK_MS = 20;

/** The one port, and the connections to it. */
export class Listener {
  readonly http: Server = createServer({
    ...TIMEOUTS,
    keepAliveTimeout: KEEP_ALIVE_MS,
    // Some clients, such as Java's, offer HTTP/2 as an upgrade with an ordinary request.
    shouldUpgradeCallback: ({ headers }) => headers.upgrade?.toLowerCase() === 'websocket',
  });
  /** The server's own list leaves out those that have become WebSockets. */
  readonly #connections = new Set<Socket>();

  constructor() {
    this.http.on('connection', (socket) => {
      this.#connections.add(socket.once('close', () => this.#connections.delete(socket)));
    });
  }

  get url(): string {
    const { address, family, port } = this.http.address() as AddressInfo;
    if (address === '0.0.0.0' || address === '::') return `http://localhost:${port}`;
    return `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`;
  }

  /** Looked up each time, as a laptop changes networks. */
  get lanUrls(): string[] {
    return lanUrls(this.http.address() as AddressInfo);
  }

  async listen(port: number, host: string): Promise<AddressInfo> {
    await once(this.http.listen(port, host), 'listening');
    return this.http.address() as AddressInfo;
  }

  /** Resolves once no connection is left. */
  async close(): Promise<void> {
    const endMs = performance.now() + LAST_WORDS_MS;
    const timer = setInterval(() => {
      this.http.closeIdleConnections();
      const isLate = performance.now() > endMs;
      // A browser opens connections ahead of need, which Node does not count as idle.
      for (const socket of this.#connections) if (isLate || socket.bytesRead === 0) socket.destroy();
    }, IDLE_CHECK_MS);
    await once(this.http.close(), 'close');
    clearInterval(timer);
  }
}
