import { afterAll, beforeAll, expect, test } from '@jest/globals';
import type { Browser } from 'playwright-core';
import { connect } from '../../client/src/net/connect.ts';
import { distance } from '../../shared/src/geometry/vector.ts';
import { launchBrowser } from '../support/browser.ts';
import { until } from '../support/clients.ts';
import { startTestServer, storeTrack, type TestServer } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';

let server: TestServer;
let browser: Browser;

beforeAll(async () => {
  [server, browser] = await Promise.all([startTestServer({ clientDir: process.env.CLIENT_DIR }), launchBrowser()]);
});
afterAll(async () => {
  await browser.close();
  await server.close();
});

test('a paddock set in the studio is explored by key, and a lobby’s driver goes from it to the grid', async () => {
  const context = await browser.newContext({ viewport: { width: 480, height: 320 }, reducedMotion: 'reduce' });
  const page = await context.newPage();
  const problems: string[] = [];
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  const button = (name: string) => page.getByRole('button', { name, exact: true });

  const plainId = await storeTrack(server.url, ovalData(200, 36, 20));
  await page.goto(`${server.url}/studio?track=${plainId}`);
  await page.getByText('Advanced').click();
  await page.getByRole('slider', { name: 'Halls and yards' }).fill('3');
  await button('Save').click();
  await page.getByRole('dialog').getByRole('textbox').press('Enter');
  const trackId = (await page.getByRole('dialog').locator('a[href^="/track/"]').getAttribute('href'))!.split('/')[2];
  const stored = await (await fetch(`${server.url}/api/tracks/${trackId}`)).json();
  expect(stored).toMatchObject({ world: { seed: plainId, paddock: { count: 3 } } });

  await page.goto(`${server.url}/track/${trackId}`);
  await page.getByRole('link', { name: 'Explore' }).click();
  await button('Start a hunt').waitFor();
  const other = await connect({ kind: 'roam', options: { trackId } }, server.url);
  await page.getByText('Exploring with 1 other').waitFor();
  await page.keyboard.press('KeyH');
  await page.getByRole('list', { name: 'To find' }).getByRole('listitem').nth(1).waitFor();
  const car = () => other.frame(performance.now()).cars[1];
  const start = { ...(await until(car)) };
  await page.keyboard.down('ArrowUp');
  await until(() => distance(car(), start) > 2);
  await page.keyboard.up('ArrowUp');
  other.leave();

  await page.goto(`${server.url}/new?mode=private&track=${trackId}`);
  await button('Drive around').click();
  await button('Start a hunt').waitFor();
  await button('Ready').click();
  await page.getByRole('group', { name: 'Lap', exact: true }).waitFor();
  expect(await page.locator('.stage canvas').count()).toBeLessThanOrEqual(1);
  expect(problems).toEqual([]);
}, 300_000);
