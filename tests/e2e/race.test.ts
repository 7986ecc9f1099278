import { afterAll, beforeAll, expect, test } from '@jest/globals';
import type { Browser } from 'playwright-core';
import { connect } from '../../client/src/net/connect.ts';
import { launchBrowser } from '../support/browser.ts';
import { until } from '../support/clients.ts';
import { driveByKeys } from '../support/key-driver.ts';
import { spawnServer, storeTrack } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';

let server: Awaited<ReturnType<typeof spawnServer>>;
let browser: Browser;
const problems: string[] = [];

beforeAll(async () => {
  [server, browser] = await Promise.all([spawnServer(), launchBrowser()]);
});
afterAll(async () => {
  await browser.close();
  await server.close();
});

/** A browser of its own, small so that software WebGL leaves the machine time to drive. */
async function visit(path: string, name: string) {
  const context = await browser.newContext({ viewport: { width: 480, height: 320 }, reducedMotion: 'reduce' });
  const page = await context.newPage();
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  await page.goto(server.url + path);
  await page.waitForURL(/\/race\//);
  await page.getByRole('textbox', { name: /name/i }).fill(name);
  return page;
}

test('two pages meet in a lobby, drive a lap by key to the results, and race again on a new track', async () => {
  const trackId = await storeTrack(server.url, ovalData(200, 36, 20));
  const ada = await visit(`/new?mode=private&track=${trackId}`, 'Ada');
  const invite = new URL(ada.url()).pathname;
  const ben = await visit(invite, 'Ben');
  const roomId = invite.split('/')[2];
  const watcher = await connect({ kind: 'join', roomId, options: { role: 'spectator' } }, server.url);
  await ada.getByText('Ben', { exact: true }).first().waitFor();

  await ada.getByText('More settings').click();
  for (const [setting, wanted] of [
    ['laps', 1],
    ['bots', 0],
  ] as const) {
    for (let value = watcher.room.value.settings[setting] - 1; value >= wanted; value--) {
      await ada.getByRole('button', { name: `Fewer ${setting}` }).click();
      await ada.getByRole('status', { name: setting }).getByText(String(value), { exact: true }).waitFor();
    }
  }
  for (const page of [ada, ben]) await page.getByRole('button', { name: 'Ready' }).click();
  await until(() => watcher.room.value.phase === 'countdown');
  const grid = watcher.room.value.entrants.map((entrant) => entrant.name);
  expect(grid.toSorted()).toEqual(['Ada', 'Ben']);

  // A reload on the grid gets the same car back.
  const [{ id: benId }] = watcher.room.value.players.filter((player) => player.name === 'Ben');
  await ben.reload();
  await until(() => watcher.room.value.players.find((player) => player.id === benId)?.connected);
  expect(watcher.room.value.players).toHaveLength(2);

  // The banner is brief, so the page itself looks out for it.
  for (const page of [ada, ben]) {
    await page.evaluate(`new MutationObserver(() => {
      window.banner ??= document.querySelector('.moment.finish strong')?.textContent;
    }).observe(document.body, { childList: true, subtree: true })`);
  }

  let checks = 0;
  let byStandIn = 0;
  const timer = setInterval(() => {
    const [own] = watcher.room.value.entrants;
    if (watcher.room.value.phase !== 'race' || own.finishS) return;
    checks++;
    byStandIn += Number(own.standIn);
  }, 100);
  // Each keeps to the side of the road that they start on.
  await Promise.all(grid.map((name, slot) => driveByKeys(name === 'Ada' ? ada : ben, watcher, name, [4, -4][slot])));
  clearInterval(timer);
  expect(byStandIn).toBeLessThan(checks / 4);

  for (const page of [ada, ben]) {
    const results = page.getByRole('region', { name: 'Results' });
    await results.waitFor();
    expect(await page.evaluate('banner')).toMatch(/^(You win!|Finished 2nd)$/);
    expect(await results.getByRole('row', { name: /Ada/ }).textContent()).toMatch(/\d\d\.\d{3}/);
    await page.getByRole('button', { name: 'Next race' }).click();
  }
  await until(() => watcher.room.value.raceNumber === 2);
  expect(watcher.room.value.trackId).not.toBe(trackId);
  expect(Math.max(...watcher.room.value.entrants.map((entrant) => entrant.points))).toBe(25);
  expect(problems).toEqual([]);
  watcher.leave();
}, 300_000);
