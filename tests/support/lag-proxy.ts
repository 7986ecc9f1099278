import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { randomStream } from '../../shared/src/geometry/random.ts';

/**
 * A loopback TCP proxy that makes a bad connection. Each way adds half the round trip, give or take half the jitter,
 * and keeps bytes in order as TCP does.
 */
export async function startLagProxy(serverUrl: string, roundTripMs = 0, jitterMs = 0) {
  const random = randomStream('lag', 'proxy');
  const sockets = new Set<Socket>();
  const stranded = new WeakSet<Socket>();
  let stalledUntilMs = 0;
  let isDown = false;
  let isStranding = false;
  let bytesDown = 0;

  const relay = (from: Socket, to: Socket, count: (bytes: number) => void) => {
    const queue: { dueMs: number; chunk: Buffer | null }[] = [];
    const flush = () => {
      const dueMs = () => Math.max(queue[0].dueMs, stalledUntilMs);
      while (queue.length > 0 && dueMs() <= performance.now()) {
        const { chunk } = queue.shift()!;
        if (chunk) to.write(chunk);
        else to.end();
      }
      if (queue.length > 0 && !to.destroyed) setTimeout(flush, Math.max(0, dueMs() - performance.now()));
    };
    const enqueue = (chunk: Buffer | null) => {
      if (stranded.has(from)) return;
      count(chunk?.length ?? 0);
      const dueMs = performance.now() + roundTripMs / 2 + (random() - 0.5) * jitterMs;
      if (queue.push({ dueMs, chunk }) === 1) flush();
    };
    sockets.add(from.setNoDelay());
    if (isStranding) stranded.add(from);
    from.on('data', enqueue).on('end', () => enqueue(null));
    from.on('error', () => to.destroy()).on('close', () => sockets.delete(from));
  };

  const proxy = createServer({ allowHalfOpen: true }, (client) => {
    if (isDown) return void client.destroy();
    const server = connect({ port: Number(new URL(serverUrl).port), host: '127.0.0.1', allowHalfOpen: true });
    relay(client, server, () => undefined);
    relay(server, client, (bytes) => (bytesDown += bytes));
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const cut = () => {
    isDown = true;
    sockets.forEach((socket) => socket.destroy());
  };
  return {
    url: `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`,
    bytesDown: () => bytesDown,
    /** Holds everything, both ways, and then lets it through at once. */
    stall: (ms: number) => void (stalledUntilMs = performance.now() + ms),
    /** Every connection, and each new one until `mend`, loses all that is sent on it and is never closed. */
    strand() {
      isStranding = true;
      sockets.forEach((socket) => stranded.add(socket));
    },
    /** Breaks every connection, and refuses new ones until `mend`. */
    cut,
    mend: () => void (isDown = isStranding = false),
    close() {
      cut();
      proxy.close();
    },
  };
}
