import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { FEW_FRAMES, launchBrowser, seriousFindings } from '../support/browser.ts';
import { until, testClients } from '../support/clients.ts';
import { startTestServer, storeTrack, type TestServer } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';

let server: TestServer;
let browser: Browser;
let trackId: string;
const others = testClients(() => server.url);

beforeAll(async () => {
  // The offer goes by the race's clock, so a long countdown keeps it up for a slow page.
  server = await startTestServer({ clientDir: process.env.CLIENT_DIR, timings: { countdownS: 10 } });
  [browser, trackId] = await Promise.all([launchBrowser(), storeTrack(server.url, ovalData(120, 30, 16))]);
});
afterEach(async () => {
  others.leaveAll();
  await Promise.all(browser.contexts().map((context) => context.close()));
});
afterAll(async () => {
  await browser.close();
  await server.close();
});

async function firstRace(options: BrowserContextOptions = {}) {
  const page = await browser.newPage({ reducedMotion: 'reduce', viewport: { width: 480, height: 320 }, ...options });
  page.setDefaultTimeout(90_000);
  await page.addInitScript(FEW_FRAMES);
  await page.goto(`${server.url}/new?mode=race&laps=1&bots=0&track=${trackId}`);
  await offer(page).waitFor();
  return page;
}

const offer = (page: Page) => page.getByRole('region', { name: 'Assists' });
const switchedOn = (page: Page, name: string) => offer(page).getByRole('switch', { name, checked: true }).waitFor();

test('the first race offers help by key and gamepad, once, and the throttle alone then gets round', async () => {
  const page = await firstRace();
  await page.keyboard.press('Digit1');
  await switchedOn(page, 'Braking help');
  await page.evaluate(`{
    const buttons = Array.from({ length: 17 }, (_, i) => ({ pressed: i === 13, value: +(i === 13) }));
    navigator.getGamepads = () => [{ mapping: 'standard', axes: [0, 0], buttons }];
  }`);
  await switchedOn(page, 'Steering help');
  await page.keyboard.down('ArrowUp');

  await page.waitForURL(/\/race\//);
  const roomId = page.url().split('/').at(-1)!;
  const watcher = await others.enter({ kind: 'join', roomId, options: { role: 'spectator' } });
  await offer(page).waitFor({ state: 'detached' });
  await until(() => watcher.room.value.entrants[0].finishS);
  await page.keyboard.up('ArrowUp');

  await page.getByRole('button', { name: 'Next race' }).click();
  await page.getByText('Get ready').waitFor();
  expect(await offer(page).count()).toBe(0);
}, 240_000);

test('on touch it offers the throttle too, and the car then drives off by itself', async () => {
  const page = await firstRace({ viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true });
  await offer(page).getByText('Automatic throttle').tap();
  await switchedOn(page, 'Automatic throttle');
  expect(await seriousFindings(page)).toEqual([]);
  await page
    .getByRole('group', { name: 'Speed' })
    .getByText(/^\d\d+$/)
    .waitFor();
}, 240_000);
