import { once } from 'node:events';
import { get } from 'node:http';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { expect, test } from '@jest/globals';
import { Listener } from '../../../../server/src/http/listener.ts';

test('a request that offers HTTP/2 is answered as an ordinary one', async () => {
  const listener = new Listener();
  listener.http.on('request', (_, response) => response.end('plain')).on('upgrade', (_, socket) => socket.destroy());
  await listener.listen(0, '127.0.0.1');
  const [response] = await once(get(listener.url, { headers: { connection: 'Upgrade', upgrade: 'h2c' } }), 'response');
  expect(await text(response)).toBe('plain');
  await listener.close();
});

test('closing lets an answer under way finish, and ends a connection that never will', async () => {
  const listener = new Listener();
  const { port } = await listener.listen(0, '127.0.0.1');
  connect(port, '127.0.0.1')
    .on('error', () => undefined)
    .write('GET / HTTP/1.1\r\nHost: a\r\n\r\n');
  const [stuck] = await once(listener.http, 'request');
  const answer = fetch(listener.url).then((response) => response.text());
  const [, response] = await once(listener.http, 'request');
  const closing = listener.close();
  setImmediate(() => response.end('whole'));
  expect(await answer).toBe('whole');
  await closing;
  expect(stuck.socket.destroyed).toBe(true);
});
