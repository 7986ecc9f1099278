import { afterAll, beforeAll, expect, test } from '@jest/globals';
import type { Browser, BrowserContextOptions } from 'playwright-core';
import { ASSISTED, launchBrowser, seriousFindings } from '../support/browser.ts';
import { until } from '../support/clients.ts';
import { startTestServer, storeTrack, type TestServer } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';

let server: TestServer;
let browser: Browser;

beforeAll(async () => {
  const options = { clientDir: process.env.CLIENT_DIR, starterTracks: true, timings: { gridS: 90 } };
  [server, browser] = await Promise.all([startTestServer(options), launchBrowser()]);
});
afterAll(async () => {
  await browser.close();
  await server.close();
});

async function open(path: string, options: BrowserContextOptions = {}) {
  const page = await browser.newPage({ reducedMotion: 'reduce', viewport: { width: 800, height: 480 }, ...options });
  page.setDefaultTimeout(120_000);
  await page.addInitScript(ASSISTED);
  await page.goto(server.url + path);
  return page;
}

test('a host picks a short kart track, mirrors it, races it, and takes up the track made for them', async () => {
  const page = await open('/new?mode=private&laps=1&bots=0&theme=desert&bridge=never');
  const track = page.getByRole('region', { name: 'Track' });
  await page.getByLabel('Track style').selectOption('kart');
  await page.getByLabel('Track length').selectOption('short');
  await track.getByText('600 m').or(track.getByText('0.60 km')).waitFor();
  await page.getByText('Kart, to suit the track').waitFor();
  await track.getByRole('button', { name: 'Mirror the track' }).click();
  await track.getByRole('heading', { name: /\(mirror\)$/ }).waitFor();
  await page.getByRole('button', { name: 'Start race' }).click();

  await page.getByText(/^You lose most time in/).waitFor();
  const offered = page.getByRole('button', { name: /Full of/ });
  await page.getByRole('button', { name: /^Practise/ }).click();
  await offered.and(page.locator('[aria-pressed=true]')).waitFor();
  expect(await seriousFindings(page)).toEqual([]);
  await page.close();
}, 400_000);

test('a new gallery leads to a track’s page, which names its places to pass and leads to its reverse', async () => {
  const page = await open('/tracks');
  await page.locator('.track-card', { hasText: 'Rally' }).first().click();
  await page.getByText(/^Turns \d+, \d+/).waitFor();
  expect(await page.getByRole('radio', { name: 'Rally' }).isChecked()).toBe(true);
  await page.getByRole('button', { name: 'Reverse' }).click();
  await page.getByRole('heading', { name: /\(reverse\)$/ }).waitFor();
  expect(await seriousFindings(page)).toEqual([]);
  await page.close();
});

test('no page is wider than a small phone, and a swipe that starts on a track’s map scrolls its page', async () => {
  const page = await open('/', { viewport: { width: 320, height: 568 }, hasTouch: true });
  const overflowPx = () => page.evaluate('document.documentElement.scrollWidth - innerWidth');
  const link = (name: string | RegExp) => page.getByRole('link', { name }).first();
  await link(/^Race bots/).waitFor();
  expect(await overflowPx()).toBe(0);
  for (const [name, content] of [
    [/^Career$/, 'First Gear Cup'],
    [/^You$/, 'No best laps yet'],
    [/^Tracks$/, 'Rabensteinring'],
    [/^Rabensteinring/, 'Platinum'],
  ] as const) {
    await link(name).tap();
    await page.getByText(content).first().waitFor();
    expect([content, await overflowPx()]).toEqual([content, 0]);
  }

  const map = (await page.getByRole('application', { name: 'Map of the track' }).boundingBox())!;
  const finger = await page.context().newCDPSession(page);
  for (let step = 0; step < 8; step++) {
    const touchPoints = [{ x: 100, y: map.y + 60 - 20 * step }];
    await finger.send('Input.dispatchTouchEvent', { type: step ? 'touchMove' : 'touchStart', touchPoints });
  }
  await until(() => page.evaluate('scrollY > 50'));
  await page.close();
});

test('a phone hands a link to its share sheet, and copies it only if the sheet fails', async () => {
  const page = await browser.newPage({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });
  // A headless browser has no share sheet. This one is closed by its user the first time, and is refused the second.
  await page.addInitScript(`
    shared = [];
    navigator.share = async ({ url }) => {
      throw new DOMException('', shared.push(url) === 1 ? 'AbortError' : 'NotAllowedError');
    };`);
  await page.goto(`${server.url}/track/${await storeTrack(server.url, ovalData())}`);
  const share = page.getByRole('button', { name: 'Share' });
  await share.tap();
  await share.tap();
  await page.getByRole('button', { name: 'Copied' }).waitFor();
  expect(await page.evaluate('shared')).toEqual(Array(2).fill(page.url()));
  await page.close();
});
