import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { hashSecret } from '../../server/src/store/player-keys.ts';
import { DATABASE_FILE, openStore } from '../../server/src/store/store.ts';
import type { Pattern } from '../../shared/src/protocol/players.ts';
import type { PlayerAnswer, RecoveryKey } from '../../shared/src/protocol/records.ts';
import { hairpin } from '../support/cli.ts';
import { testClients, until } from '../support/clients.ts';
import { newToken } from '../support/records.ts';
import { startTestServer, storeTrack, temporaryFolder, type TestServer } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';

const dataDir = temporaryFolder();
const ada = newToken();
const BASIC = `Basic ${btoa('guest:password')}`;
let server: TestServer;
const { enter, leaveAll } = testClients(() => server.url);

beforeAll(async () => {
  const store = await openStore(dataDir);
  await store.careers.put({ keyHash: hashSecret(ada), name: 'Ada' }, 'first-gear', { version: 1, place: 2, table: [] });
  await store.close();
  server = await startTestServer({ dataDir });
});
afterAll(async () => {
  leaveAll();
  await server.close();
  rmSync(dataDir, { recursive: true });
});

/** As a page behind a proxy that asks for a password. */
function call(route: string, token: string, body?: object, headers = {}) {
  const [method, path] = route.split(' ');
  return fetch(`${server.url}/api/players/me${path ?? ''}`, {
    method,
    body: body && JSON.stringify(body),
    headers: { authorization: BASIC, 'hairpin-token': token, ...headers },
  });
}
const nameIn = async (response: Promise<Response>) => ((await (await response).json()) as PlayerAnswer).name;

test('the game’s own header signs, whatever a proxy has put in Authorization', async () => {
  for (const authorization of [BASIC, 'Bearer a.proxy.token', `Bearer ${newToken()}`]) {
    expect(await nameIn(call('GET', ada, undefined, { authorization }))).toBe('Ada');
  }
  expect(await (await call('GET', 'short')).json()).toMatchObject({ error: { code: 'bad_token' } });
});

test('a cookie that scripts cannot read brings a player back to a new token, and signs nothing', async () => {
  const setCookie = (await call('POST /visit', ada)).headers.get('set-cookie')!;
  expect(setCookie).toMatch(/Max-Age=34560000; Path=\/api\/players\/me\/visit; .*HttpOnly; SameSite=Strict$/);
  const cookie = setCookie.split(';')[0];
  expect((await fetch(`${server.url}/api/players/me/visit`, { method: 'POST', headers: { cookie } })).status).toBe(401);
  expect(await nameIn(call('POST /visit', newToken(), { isNew: false }, { cookie }))).toBe('');

  const fresh = newToken();
  expect(await nameIn(call('POST /visit', fresh, { isNew: true }, { cookie }))).toBe('Ada');
  expect(await (await call('GET /career', fresh)).json()).toEqual({
    cups: { 'first-gear': { place: 2, racesRun: 0 } },
    patterns: ['dots'],
  });
  for (const junk of ['hairpin=%', `hairpin=${newToken()}`])
    expect(await nameIn(call('POST /visit', newToken(), { isNew: true }, { cookie: junk }))).toBe('');
  const behindTls = await call('POST /visit', ada, {}, { origin: 'https://race.example.com:8443' });
  expect(behindTls.headers.get('set-cookie')).toMatch(/^hairpin8443=.*Secure/);
});

test('a saved key works on any number of devices, however it is typed', async () => {
  const { key } = (await (await call('POST /key', ada)).json()) as RecoveryKey;
  expect(key).toMatch(/^(\w{4}-){5}\w{4}$/);
  for (const code of [key, ` ${key.toLowerCase().replaceAll('-', ' ')}\n`])
    expect(await nameIn(call('POST /move', newToken(), { code }))).toBe('Ada');
});

test('no request claims a trophy, or wears its livery', async () => {
  const cheat = newToken();
  for (const method of ['PUT', 'POST'])
    expect((await call(`${method} /career`, cheat, { cups: { crown: { place: 1 } } })).status).toBe(404);
  const trackId = await storeTrack(server.url, ovalData());
  const worn = async (kind: 'create' | 'trial', token: string | undefined, pattern: Pattern) => {
    const session = await enter({
      kind,
      options: { trackId, token, pattern, number: 1, ...(kind === 'create' && { start: 'now', bots: 0 }) },
    });
    return (await until(() => session.frame(performance.now()).cars.at(0))).pattern;
  };
  const patterns = [
    worn('create', ada, 'dots'),
    worn('trial', ada, 'dots'),
    worn('create', ada, 'laurel'),
    worn('trial', cheat, 'dots'),
    worn('create', undefined, 'dots'),
  ];
  expect(await Promise.all(patterns)).toEqual(['dots', 'dots', 'flashes', 'flashes', 'flashes']);
});

test('a backup has the career', async () => {
  const copy = temporaryFolder();
  expect((await hairpin('backup', join(copy, DATABASE_FILE), '--data', dataDir)).code).toBe(0);
  const store = await openStore(copy);
  expect(await store.careers.find(hashSecret(ada))).toMatchObject({ 'first-gear': { place: 2 } });
  await store.close();
  rmSync(copy, { recursive: true });
});
