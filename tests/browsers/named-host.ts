import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { connect, type AddressInfo } from 'node:net';

/** Not localhost, which browsers treat as secure. A friend on the network gets no more than this. */
const HOST = 'hairpin.test';
export const ORIGIN = `http://${HOST}`;
const PROBE_PATH = '/probe.js';

/** A browser's proxy that leads `ORIGIN` to the game and refuses all else. Each page runs `probe` before its own scripts. */
export async function startNamedHost(gameUrl: string, probe: string) {
  const { hostname, port } = new URL(gameUrl);
  const proxy = createServer((incoming, response) => {
    if (!incoming.url.startsWith(`${ORIGIN}/`)) return response.writeHead(403).end();
    const path = incoming.url.slice(ORIGIN.length);
    if (path === PROBE_PATH) return response.setHeader('content-type', 'text/javascript').end(probe);
    const headers = { ...incoming.headers, 'accept-encoding': 'identity' };
    const outgoing = request({ hostname, port, path, method: incoming.method, headers }, async (answer) => {
      let body = Buffer.concat(await answer.toArray());
      if (answer.headers['content-type']?.startsWith('text/html')) {
        body = Buffer.from(String(body).replace('<script', `<script src="${PROBE_PATH}"></script><script`));
        answer.headers['content-length'] = String(body.length);
      }
      response.writeHead(answer.statusCode, answer.headers).end(body);
    });
    incoming.pipe(outgoing).on('error', () => response.destroy());
  });
  function tunnel(socket, isToGame: boolean) {
    const game = isToGame ? connect(Number(port), hostname) : undefined;
    for (const end of [socket, game]) end?.on('error', () => socket.destroy());
    socket.on('close', () => game?.destroy());
    if (game) socket.pipe(game).pipe(socket);
    else socket.destroy();
    return game;
  }
  // For a WebSocket, Firefox asks for a tunnel, and WebKit sends the request itself.
  proxy.on('connect', ({ url }, socket) => {
    if (tunnel(socket, url === `${HOST}:80`)) socket.write('HTTP/1.1 200 OK\r\n\r\n');
  });
  proxy.on('upgrade', ({ url, headers }, socket) => {
    const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
    tunnel(socket, headers.host === HOST)?.write(
      `GET ${url.replace(/^\w+:\/\/[^/]+/, '')} HTTP/1.1\r\n${lines.join('')}\r\n`,
    );
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  return {
    address: `127.0.0.1:${(proxy.address() as AddressInfo).port}`,
    close: () => void proxy.close().closeAllConnections(),
  };
}
