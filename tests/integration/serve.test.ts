import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { connect } from '../../client/src/net/connect.ts';
import { CLI, hairpin } from '../support/cli.ts';
import { until } from '../support/clients.ts';
import { spawnServer, temporaryFolder } from '../support/server.ts';

let server: Awaited<ReturnType<typeof spawnServer>>;
beforeAll(async () => void (server = await spawnServer()));
afterAll(() => server.close());

test('prints a loopback URL that is healthy', async () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  expect(await (await fetch(`${server.url}/healthz`)).json()).toMatchObject({ status: 'ok' });
});

test.each(['/api/nothing', '/api/themes/nothing', '/api/themes/%zz'])(
  '%s is a 4xx with a code and a message',
  async (path) => {
    const response = await fetch(server.url + path);
    expect(Math.floor(response.status / 100)).toBe(4);
    expect(await response.json()).toEqual({ error: { code: expect.any(String), message: expect.any(String) } });
  },
);

test('a port in use is one clear line', async () => {
  const { port } = new URL(server.url);
  expect(await hairpin('serve', '--port', port, '--data', temporaryFolder())).toEqual({
    code: 2,
    stdout: '',
    stderr: `error: port ${port} is already in use. Choose another with --port.\n`,
  });
});

test('a data folder that is a file is one clear line', async () => {
  const file = join(temporaryFolder(), 'file');
  writeFileSync(file, '');
  const { code, stderr } = await hairpin('serve', '--port', '0', '--data', file);
  expect([code, stderr.trim().split('\n')]).toEqual([2, [expect.stringContaining(file)]]);
});

test.each([[['serve', '--port', '70000']], [['--port', 'x']], [['serve', '--speed']], [['drive']]])(
  '%j is one clear line',
  async (args) => {
    expect(await hairpin(...args)).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(/^error: .+\n$/) });
  },
);

test('--help lists the commands', async () => {
  const { code, stdout } = await hairpin('--help');
  expect(code).toBe(0);
  for (const command of ['serve', 'generate', 'validate', 'race', 'line', 'world', 'range']) {
    expect(stdout).toMatch(new RegExp(`^  ${command} `, 'm'));
  }
});

test('runs under node --watch, as in development, with its store and its workers', async () => {
  const watched = await spawnServer([process.execPath, '--watch', CLI]);
  try {
    const response = await fetch(`${watched.url}/api/tracks`, { method: 'POST', body: '{"seed": "a"}' });
    expect(await response.json()).toMatchObject({ id: expect.any(String), seed: 'a' });
  } finally {
    await watched.close();
  }
});

test('SIGTERM tells clients that the room has closed, and exits cleanly', async () => {
  const session = await connect({ kind: 'create', options: {} }, server.url);
  expect(await server.close()).toBe(0);
  expect(await until(() => session.link.value !== 'live' && session.link.value)).toBe('closed');
});
