import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { connect as connectSocket, type AddressInfo } from 'node:net';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import type { Browser, Page } from 'playwright-core';
import { hashSecret } from '../../server/src/store/player-keys.ts';
import { openStore } from '../../server/src/store/store.ts';
import { ASSISTED, FEW_FRAMES, launchBrowser, seriousFindings } from '../support/browser.ts';
import { newToken } from '../support/records.ts';
import { spawnServer, startTestServer, temporaryFolder, type TestServer } from '../support/server.ts';

let browser: Browser;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser.close());

async function newPage(options = {}) {
  const context = await browser.newContext({
    reducedMotion: 'reduce',
    viewport: { width: 720, height: 420 },
    ...options,
  });
  context.setDefaultTimeout(240_000);
  for (const script of [FEW_FRAMES, ASSISTED]) await context.addInitScript(script);
  return context.newPage();
}
const tokenOf = (page: Page) => page.evaluate<string>(`JSON.parse(localStorage['hairpin.token'])`);
const nextUp = (page: Page) => page.getByRole('region', { name: 'Next up' });

test('a career goes on from its second race after the server is killed and the tab is closed', async () => {
  const dataDir = temporaryFolder();
  const serve = (port = '0') => spawnServer(undefined, { HAIRPIN_DATA: dataDir, HAIRPIN_PORT: port });
  let server = await serve();
  try {
    const page = await newPage();
    await page.goto(server.url);
    await page.getByRole('link', { name: 'Career' }).click();
    await nextUp(page).getByText('Driving lesson').waitFor();
    expect(await seriousFindings(page)).toEqual([]);
    const summaries = await page.getByRole('list', { name: 'Cups' }).locator('p.muted').allTextContents();
    expect(summaries.slice(0, 3)).toEqual(['classic races', 'party', 'rain, elimination, party']);
    await page.getByRole('link', { name: /First Gear Cup/ }).click();
    await page.getByText('Teacosy, your rival').waitFor();
    expect(await seriousFindings(page)).toEqual([]);
    await page.getByRole('button', { name: 'Start race' }).click();
    await page.getByText('Saved', { exact: true }).waitFor();
    await page.getByRole('button', { name: 'Cup', exact: true }).click();
    const rowsOf = (on: Page) => on.getByRole('table', { name: 'Cup table' }).getByRole('row').allTextContents();
    await page.getByRole('table', { name: 'Cup table' }).waitFor();
    const table = await rowsOf(page);
    expect(table).toHaveLength(9);

    await server.close('SIGKILL');
    const later = await page.context().newPage();
    await page.close();
    server = await serve(new URL(server.url).port);
    await later.goto(`${server.url}/career`);
    await nextUp(later).getByText('Race 2 of 3').waitFor();
    await later.getByRole('link', { name: 'Continue' }).click();
    await later.getByRole('heading', { name: 'Race 2 of 3' }).waitFor();
    expect(await rowsOf(later)).toEqual(table);
    await later.reload();
    await later.getByRole('button', { name: 'Start race' }).click();
    await later.getByRole('list', { name: 'Timing tower' }).waitFor();
    await later.context().close();
  } finally {
    await server.close();
    rmSync(dataDir, { recursive: true });
  }
}, 500_000);

describe('behind a proxy that asks for a password', () => {
  const httpCredentials = { username: 'guest', password: 'secret' };
  const PASSWORD = `Basic ${btoa('guest:secret')}`;
  const dataDir = temporaryFolder();
  const token = newToken();
  let server: TestServer;
  let isLocked = false;
  let url: string;

  const proxy = createServer((asked, answer) => {
    if (isLocked && asked.url!.startsWith('/api')) return answer.writeHead(401).end('<h1>Sign in</h1>');
    if (asked.headers.authorization !== PASSWORD) return answer.writeHead(401, { 'www-authenticate': 'Basic' }).end();
    const { method, headers } = asked;
    asked.pipe(
      request(server.url + asked.url, { method, headers }, (got) =>
        got.pipe(answer.writeHead(got.statusCode!, got.headers)),
      ),
    );
  }).on('upgrade', ({ url: path, headers }, socket) => {
    const onward = connectSocket(Number(new URL(server.url).port), '127.0.0.1');
    onward.write(
      `GET ${path} HTTP/1.1\r\n${Object.entries(headers)
        .map((header) => `${header.join(': ')}\r\n`)
        .join('')}\r\n`,
    );
    socket
      .on('error', () => onward.destroy())
      .pipe(onward.on('error', () => socket.destroy()))
      .pipe(socket);
  });

  beforeAll(async () => {
    const store = await openStore(dataDir);
    await store.careers.put({ keyHash: hashSecret(token), name: 'Ada' }, 'first-gear', {
      version: 1,
      place: 1,
      table: [],
    });
    await store.close();
    server = await startTestServer({ dataDir, clientDir: process.env.CLIENT_DIR });
    await once(proxy.listen(0, '127.0.0.1'), 'listening');
    url = `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`;
  });
  afterAll(async () => {
    proxy.close().closeAllConnections();
    await server.close();
    rmSync(dataDir, { recursive: true });
  });

  test('a player outlasts its 401, cleared storage and the loss of their device, but not their own deletion', async () => {
    const localStorage = [{ name: 'hairpin.token', value: JSON.stringify(token) }];
    const page = await newPage({
      httpCredentials,
      storageState: { cookies: [], origins: [{ origin: url, localStorage }] },
    });
    const hasTrophy = (on: Page) => on.getByText('1 of 12 trophies').waitFor();
    await page.goto(`${url}/career`);
    await hasTrophy(page);

    isLocked = true;
    await page.goto(`${url}/player`);
    await page.getByText('This site wants you to sign in again').waitFor();
    isLocked = false;
    expect([await tokenOf(page), await page.getByLabel('Your name').inputValue()]).toEqual([token, 'Ada']);

    // What Safari does after a week. The room that the link opens is already the old player's.
    await page.evaluate('localStorage.clear()');
    await page.goto(`${url}/career/funfair`);
    await page.getByLabel('Pattern').selectOption('dots');
    expect([(await tokenOf(page)) === token, await page.getByLabel('Your name').inputValue()]).toEqual([false, 'Ada']);
    await page.getByRole('link', { name: 'Leave' }).click();
    await page.getByRole('button', { name: 'Save a key' }).click();
    await page.getByRole('button', { name: 'Make a key' }).click();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'Download' }).click(),
    ]);
    const key = readFileSync(await download.path(), 'utf8').split('\n')[2];

    const other = await newPage({ httpCredentials });
    await other.goto(`${url}/player`);
    await other.getByRole('button', { name: 'Enter a code or key' }).click();
    await other.getByRole('textbox', { name: 'Code' }).fill(key);
    await other.getByRole('button', { name: 'Move here' }).click();
    await other.getByText('Your records are on this device now').waitFor();
    await other.getByRole('link', { name: 'Career' }).click();
    await hasTrophy(other);

    await other.getByRole('link', { name: 'You', exact: true }).click();
    await other.getByRole('button', { name: 'Delete my data' }).click();
    await other.getByRole('button', { name: 'Delete everything' }).click();
    await other.getByText('Your data is deleted').waitFor();
    await page.reload();
    await page.getByText('0 of 12 trophies').waitFor();
    for (const each of [page, other]) await each.context().close();
  }, 300_000);
});
