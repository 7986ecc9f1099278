import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import type { Browser, Page } from 'playwright-core';
import { launchBrowser } from '../support/browser.ts';
import { startTestServer, type TestServer } from '../support/server.ts';

type Stored = Record<string, string>;

const [VERSION_1, VERSION_2] = [1, 2].map((version): Stored =>
  JSON.parse(readFileSync(new URL(`../fixtures/browser/version-${version}.json`, import.meta.url), 'utf8')),
);

let server: TestServer;
let browser: Browser;

beforeAll(async () => {
  [server, browser] = await Promise.all([startTestServer({ clientDir: process.env.CLIENT_DIR }), launchBrowser()]);
});
afterAll(async () => {
  await browser.close();
  await server.close();
});

async function openWith(stored: Stored) {
  const localStorage = Object.entries(stored).map(([name, value]) => ({ name, value }));
  const page = await browser.newPage({
    storageState: { cookies: [], origins: [{ origin: server.url, localStorage }] },
  });
  page.setDefaultTimeout(90_000);
  await page.goto(server.url);
  return page;
}

const isChecked = (page: Page, name: string) => page.getByLabel(name, { exact: true }).isChecked();

test.each([
  [1, VERSION_1, /Race bots.*pro/, [false, false, false]],
  [2, VERSION_2, /Race bots.*novice/, [true, false, true]],
])('what version %d stored opens whole', async (_, stored, raceBots, assists) => {
  const page = await openWith(stored);
  expect(await page.getByLabel('Your name').inputValue()).toBe('Ada');
  await page.getByRole('link', { name: raceBots }).waitFor();
  await page.getByRole('button', { name: 'Settings' }).click();
  const choices = ['Car up', 'Racing-line guide', 'Reduced motion', 'Mute'];
  expect(await Promise.all(choices.map((name) => isChecked(page, name)))).toEqual([true, false, true, true]);
  const helps = ['Braking help', 'Steering help', 'Automatic throttle'];
  expect(await Promise.all(helps.map((name) => isChecked(page, name)))).toEqual(assists);
  expect(await page.getByRole('slider', { name: 'Volume' }).inputValue()).toBe('0.65');
  await page.getByRole('button', { name: 'Handbrake, key 1: H' }).waitFor();
  if (stored['hairpin.pads']) await page.getByText('G29 Driving Force Racing Wheel + ClubSport Pedals').waitFor();

  const [request] = await Promise.all([page.waitForRequest('**/api/players/me'), page.goto(`${server.url}/player`)]);
  expect(request.headers()['hairpin-token']).toBe(JSON.parse(stored['hairpin.token']));

  await page.goto(`${server.url}/studio`);
  await page.getByRole('heading', { name: 'Oval' }).waitFor();
  expect([await isChecked(page, 'Advanced'), await page.getByLabel('Seed', { exact: true }).inputValue()]).toEqual([
    true,
    'monday',
  ]);
  await page.getByRole('button', { name: 'Undo' }).click();
  await page.getByText(/^Seed monday:/).waitFor();
  await page.close();
});

test('the car and livery that version 2 stored are what a race is entered with', async () => {
  const page = await openWith(VERSION_2);
  expect(await page.getByRole('link', { name: /Race bots/ }).getAttribute('href')).toContain('car=rally');
  await page.goto(`${server.url}/new?mode=private`);
  const livery = await Promise.all(['Pattern', 'Number'].map((name) => page.getByLabel(name).inputValue()));
  expect(livery).toEqual(['chequers', '44']);
  await page.close();
});

test('the split-screen guest that version 2 stored is back at a press', async () => {
  const page = await openWith(VERSION_2);
  await page.getByRole('link', { name: 'Split screen' }).click();
  await page.getByRole('dialog').waitFor();
  for (const key of ['KeyW', 'ArrowUp']) await page.keyboard.press(key);
  const guest = page.getByRole('region', { name: 'Player 2' });
  expect(await guest.getByLabel('Your name').inputValue()).toBe('Ben');
  const choices = ['Teal', 'Braking help', 'Steering help', 'Racing-line guide', 'Car up'];
  const checked = await Promise.all(choices.map((name) => guest.getByLabel(name).isChecked()));
  expect(checked).toEqual([true, false, true, false, true]);
  await page.close();
});

test('the novice bots that version 1 stored by default become matched, and nothing else changes', async () => {
  const page = await openWith({ ...VERSION_1, 'hairpin.bot-skill': '"novice"' });
  await page.getByRole('link', { name: /Race bots.*match your pace/ }).waitFor();
  const migrated = { ...VERSION_1, 'hairpin.version': '2', 'hairpin.bot-skill': '"matched"' };
  expect(await page.evaluate('({ ...localStorage })')).toMatchObject(migrated);
  await page.close();
});

test('what a newer version stored is left as it is', async () => {
  const newer = { ...VERSION_2, 'hairpin.version': '3', 'hairpin.profile': '{"driver":"Ada"}' };
  const page = await openWith(newer);
  await page.getByLabel('Your name').fill('Ben');
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByRole('button', { name: 'Handbrake, key 1: H' }).click();
  await page.keyboard.press('KeyJ');
  await page.getByText('will forget it when the page closes').waitFor();
  expect(await page.evaluate('({ ...localStorage })')).toEqual(newer);
  await page.close();
});
