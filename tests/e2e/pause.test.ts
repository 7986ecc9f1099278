import { afterAll, beforeAll, expect, test } from '@jest/globals';
import type { Browser } from 'playwright-core';
import { matchMaker } from '@colyseus/core';
import { FEW_FRAMES, launchBrowser } from '../support/browser.ts';
import { until } from '../support/clients.ts';
import { startTestServer, storeTrack, type TestServer } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';

const KEEP_WAKE_LOCKS = `if (navigator.wakeLock) {
  const request = navigator.wakeLock.request.bind(navigator.wakeLock);
  window.wakeLocks = [];
  navigator.wakeLock.request = () => request().then((lock) => (wakeLocks.push(lock), lock));
}`;

let server: TestServer;
let browser: Browser;

beforeAll(async () => {
  const options = { clientDir: process.env.CLIENT_DIR, timings: { gridS: 90 } };
  [server, browser] = await Promise.all([startTestServer(options), launchBrowser()]);
});
afterAll(async () => {
  await browser.close();
  await server.close();
});

test('the menu, a hidden tab and a reload each pause a race alone, which goes on after a count and keeps the screen awake', async () => {
  const trackId = await storeTrack(server.url, ovalData(600, 40));
  const page = await browser.newPage({
    reducedMotion: 'reduce',
    viewport: { width: 700, height: 420 },
    permissions: ['screen-wake-lock'],
  });
  page.setDefaultTimeout(90_000);
  await page.addInitScript(FEW_FRAMES);
  await page.addInitScript(KEEP_WAKE_LOCKS);
  await page.goto(`${server.url}/new?mode=race&bots=2&track=${trackId}`);
  await page.waitForURL(/\/race\//);
  const { state } = matchMaker.getLocalRoomById(page.url().split('/').at(-1)!);
  const raceTicks = () => state.tick - state.startTick;
  const goesOn = async () => {
    const fromTicks = raceTicks();
    await until(() => state.phase === 'race' && !state.paused && raceTicks() > fromTicks + 10);
  };
  const standsStill = async () => {
    await until(() => state.paused);
    const [ticks, tick] = [raceTicks(), state.tick];
    await until(() => state.tick > tick + 60);
    expect(raceTicks()).toBe(ticks);
  };
  const setHidden = (value: boolean) =>
    page.evaluate(`Object.defineProperty(document, 'hidden', { value: ${value}, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'))`);
  await until(() => state.phase === 'race');
  await goesOn();

  await page.keyboard.press('Escape');
  await page.getByText('The race is paused,').waitFor();
  await standsStill();
  await page.keyboard.press('Escape');
  await page.locator('.moment', { hasText: 'Get ready' }).waitFor();
  await goesOn();
  await page.locator('.lap-clock .uncounted').waitFor();
  await page.getByText('No record on this lap').waitFor({ state: 'detached' });

  await setHidden(true);
  await standsStill();
  await setHidden(false);
  await goesOn();

  await page.goto('about:blank');
  await standsStill();
  await page.goBack();
  await goesOn();
  expect(state.players.size).toBe(1);

  await until(() => page.evaluate('wakeLocks.some((lock) => !lock.released)'));
  await page.keyboard.press('Escape');
  await page.getByRole('link', { name: 'Leave' }).click();
  await until(() => page.evaluate('wakeLocks.length > 0 && wakeLocks.every((lock) => lock.released)'));
}, 300_000);
