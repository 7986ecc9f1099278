import { afterAll, beforeAll, expect, test } from '@jest/globals';
import type { Browser } from 'playwright-core';
import { FEW_FRAMES, launchBrowser, seriousFindings } from '../support/browser.ts';
import { FAKE_PADS, setPad, tapPad } from '../support/fake-pads.ts';
import { startTestServer, storeTrack, type TestServer } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';

const LEFT_BUMPER = 4;

// The assists drive. The page itself follows the signs to the pits, once, as a test outside it would be late.
const DRIVER = `
  localStorage.setItem('hairpin.assists', '{"braking":true,"steering":true,"throttle":true}');
  window.said = new Set();
  let held;
  new MutationObserver(() => {
    const notes = [...document.querySelectorAll('.hud-note')].map((note) => note.textContent.trim());
    for (const note of notes) said.add(note);
    const hasStopped = [...said].some((note) => note.startsWith('Pit stop'));
    const side = hasStopped ? undefined : /on the (left|right)( in (50|100) m|:)/.exec(notes.join())?.[1];
    const code = { left: 'ArrowLeft', right: 'ArrowRight' }[side];
    if (code === held) return;
    dispatchEvent(new KeyboardEvent(code ? 'keydown' : 'keyup', { code: code ?? held }));
    held = code;
  }).observe(document, { childList: true, characterData: true, subtree: true });`;

let server: TestServer;
let browser: Browser;

beforeAll(async () => {
  const options = { clientDir: process.env.CLIENT_DIR, timings: { countdownS: 3, gridS: 90 } };
  [server, browser] = await Promise.all([startTestServer(options), launchBrowser()]);
});
afterAll(async () => {
  await browser.close();
  await server.close();
});

test('a host sets up an endurance race in the rain, picks tyres, drives into the pits and reads the lap chart', async () => {
  const trackId = await storeTrack(server.url, ovalData(200, 36, 16));
  const page = await browser.newPage({ reducedMotion: 'reduce', viewport: { width: 800, height: 480 } });
  page.setDefaultTimeout(150_000);
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  for (const script of [FEW_FRAMES, FAKE_PADS, DRIVER]) await page.addInitScript(script);

  await page.goto(`${server.url}/new?mode=private&bots=2&weather=wet&rules=endurance&laps=2&track=${trackId}`);
  await page.getByText('Touring', { exact: true }).click();
  await page.getByText(/heavy/i).waitFor();
  await page.getByLabel('Pattern').selectOption('chequers');
  await page.getByLabel('Number').selectOption('44');
  expect(await seriousFindings(page)).toEqual([]);
  await page.getByRole('button', { name: /Start/ }).click();

  const tyres = page.getByRole('group', { name: 'Tyres' });
  const nextStop = (compound: string) => tyres.getByRole('button', { name: `Next stop ${compound} tyres` });
  await tyres.getByText(/^9\d%$/).waitFor();
  await nextStop('Wet').waitFor();
  await page.keyboard.press('KeyT');
  await nextStop('Soft').waitFor();
  await setPad(page, 0, []);
  await tapPad(page, 0, LEFT_BUMPER);
  await nextStop('Hard').waitFor();
  await setPad(page, 0, null);

  const results = page.getByRole('region', { name: 'Results' });
  const ownRow = results.getByRole('row').filter({ has: page.getByText('44', { exact: true }) });
  await ownRow.waitFor();
  expect(await page.evaluate<string[]>('[...said]')).toContain('Pit stop for hard tyres');
  expect(await ownRow.locator('.tyre-mark').allTextContents()).toEqual(['W', 'H']);

  await results.getByRole('button', { name: 'Lap chart' }).click();
  const lines = await results.getByRole('figure').getByRole('listitem').allTextContents();
  expect(lines).toEqual(Array(3).fill(expect.stringMatching(/from the grid on: [1-3], [1-3], [1-3]$/)));
  expect(await seriousFindings(page)).toEqual([]);
  expect(problems).toEqual([]);
}, 300_000);
