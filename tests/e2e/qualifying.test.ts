import { afterAll, beforeAll, expect, test } from '@jest/globals';
import type { Browser } from 'playwright-core';
import { FEW_FRAMES, launchBrowser, seriousFindings } from '../support/browser.ts';
import { startTestServer, storeTrack, type TestServer } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';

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

test('a flying lap sets the grid of a matched race, whose results show rivals and a level', async () => {
  const trackId = await storeTrack(server.url, ovalData(200, 36, 16));
  const page = await browser.newPage({ reducedMotion: 'reduce', viewport: { width: 700, height: 420 } });
  page.setDefaultTimeout(120_000);
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  await page.addInitScript(FEW_FRAMES);
  // The assists drive. Banners and notes are brief, so the page itself looks out for them.
  await page.addInitScript(`
    localStorage.setItem('hairpin.assists', '{"braking":true,"steering":true,"throttle":true}');
    window.said = new Set();
    new MutationObserver(() => {
      for (const { textContent } of document.querySelectorAll('.moment strong, .hud-note')) said.add(textContent.trim());
    }).observe(document, { childList: true, characterData: true, subtree: true });`);
  await page.goto(`${server.url}/new?mode=race&laps=1&bots=3&grid=qualifying&track=${trackId}`);
  await page.getByRole('group', { name: 'Qualifying' }).waitFor();
  await page.getByRole('group', { name: 'Lap', exact: true }).waitFor();
  const beforeRace = await page.evaluate<string[]>('[...said]');
  expect(beforeRace.filter((text) => /^(You win|Finished)/.test(text))).toEqual([]);
  const place = beforeRace.findLast((text) => /^(Pole position|Qualified)/.test(text))!;
  const onGrid = `You start ${place === 'Pole position' ? 'on pole' : place.split(' ')[1]} · `;
  expect(beforeRace).toContainEqual(expect.stringContaining(onGrid));
  await page.getByRole('list', { name: 'Timing tower' }).getByRole('img', { name: 'Your rival' }).first().waitFor();

  const results = page.getByRole('region', { name: 'Results' });
  await results.getByText(/You beat|beat you/).waitFor();
  const level = await results.getByText(/^Level \d+$/).textContent();
  await results.getByText('First in this car!').waitFor();
  expect(await results.getByRole('table').textContent()).not.toMatch(/(novice|club|pro|expert) bot/);
  expect(await seriousFindings(page)).toEqual([]);

  await results.getByText('Saved', { exact: true }).waitFor();
  await page.goto(`${server.url}/player`);
  await page.getByText(level!, { exact: true }).waitFor();
  expect(problems).toEqual([]);
}, 300_000);
