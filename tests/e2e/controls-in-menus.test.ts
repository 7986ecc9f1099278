import { afterAll, beforeAll, expect, test } from '@jest/globals';
import type { Browser } from 'playwright-core';
import { launchBrowser } from '../support/browser.ts';
import { testClients } from '../support/clients.ts';
import { spawnServer, storeTrack } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';

let server: Awaited<ReturnType<typeof spawnServer>>;
let browser: Browser;
const others = testClients(() => server.url);

beforeAll(async () => {
  [server, browser] = await Promise.all([spawnServer(), launchBrowser()]);
});
afterAll(async () => {
  await browser.close();
  await server.close();
});

async function visit(path: string) {
  const page = await browser.newPage({ viewport: { width: 480, height: 320 }, reducedMotion: 'reduce' });
  page.setDefaultTimeout(90_000);
  await page.goto(server.url + path);
  return page;
}

test('the arrows walk through a page, and Escape goes back without leaving the game', async () => {
  const page = await visit('/tracks');
  await page.getByRole('link', { name: 'Studio', exact: true }).focus();
  await page.keyboard.press('ArrowRight');
  expect(await page.locator(':focus').textContent()).toBe('Tracks');
  await page.keyboard.press('Escape');
  await page.waitForURL(`${server.url}/`);
  await page.close();
}, 120_000);

test('when watched, a bot drives under the menu, a held key leaves the results alone, and Back skips the closed room', async () => {
  const trackId = await storeTrack(server.url, ovalData(200, 36, 20));
  const page = await visit('/tracks');
  await page.goto(`${server.url}/new?mode=race&laps=1&bots=0&track=${trackId}`);
  await page.getByRole('group', { name: 'Speed' }).waitFor();
  const roomId = page.url().split('/').at(-1)!;
  await others.enter({ kind: 'join', roomId, options: { role: 'spectator' } });
  await page.keyboard.down('ArrowUp');
  await page.keyboard.press('Escape');
  await page.getByText('A bot is standing in for you').waitFor();
  await page.getByRole('region', { name: 'Results' }).waitFor();
  await page.getByRole('button', { name: 'Resume' }).click();
  others.leaveAll();

  await page.getByRole('button', { name: 'Next race' }).focus();
  await page.keyboard.down('ArrowUp');
  expect(await page.locator(':focus').textContent()).toBe('Next race');
  await page.keyboard.up('ArrowUp');
  await page.keyboard.press('ArrowUp');
  expect(await page.locator(':focus').textContent()).not.toBe('Next race');

  await page.getByRole('link', { name: 'Time trial' }).click();
  await page.waitForURL(/\/trial\//);
  await page.goBack();
  expect(new URL(page.url()).pathname).toBe('/tracks');
  await page.close();
}, 240_000);
