import { cpSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import type { Browser, BrowserContext, Page } from 'playwright-core';
import { OWNER_ID } from '../../client/src/local/ids.ts';
import { idOfTrack } from '../../client/src/net/id-of-track.ts';
import { readTrack } from '../../shared/src/track/files/read-track.ts';
import { trackToJson } from '../../shared/src/track/files/write-track.ts';
import { launchBrowser, seriousFindings } from '../support/browser.ts';
import { until } from '../support/clients.ts';
import { startFileHost, type FileHost } from '../support/file-host.ts';
import { kml, LAP, lineOf, placemark } from '../support/map-files.ts';
import { ovalData } from '../support/tracks.ts';

const OVAL = ovalData(170, 30, 20);
const RACE = `new?mode=race&track=${idOfTrack(OVAL)}&laps=1&bots=1`;
/** On so wide an oval, they get the car round with no key pressed. */
const ALL_ASSISTS = `localStorage['hairpin.assists'] = '{"braking":true,"steering":true,"throttle":true}'`;

let host: FileHost;
let browser: Browser;
let context: BrowserContext;
let page: Page;
const problems: string[] = [];

beforeAll(async () => void ([host, browser] = await Promise.all([startFileHost(), launchBrowser()])));
afterEach(async () => {
  await context.close();
  Object.assign(host, { serving: 'built', isDown: false });
  expect([...problems.splice(0), ...host.missed.splice(0)]).toEqual([]);
});
afterAll(async () => {
  await browser.close();
  await host.close();
});

const press = (name: string, role: 'button' | 'link' = 'button') =>
  page.getByRole(role, { name, exact: true }).first().dispatchEvent('click');
const sees = (text: string | RegExp) => page.getByText(text, { exact: true }).first().waitFor();
const go = (address: string) => page.goto(`${host.url}#/${address}`);
const keptOffline = () => page.waitForFunction('navigator.serviceWorker.controller');

/** Small, so that software WebGL leaves the machine time to drive. */
async function newBrowser(initScript = ALL_ASSISTS) {
  context = await browser.newContext({ viewport: { width: 640, height: 400 }, reducedMotion: 'reduce' });
  context.setDefaultTimeout(60_000);
  context.on('weberror', (error) => problems.push(error.error().message));
  await context.addInitScript(`if (location.protocol === 'http:') ${initScript}`);
  page = await context.newPage();
}

async function drop(name: string, text: string) {
  await page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
}

async function saveOval() {
  await go('studio');
  await sees('Drivable');
  await drop('oval.json', trackToJson(OVAL));
  await sees('Oval');
  await sees('Drivable');
  await press('Save');
  await press('Save to the gallery');
  await press('Open its page', 'link');
}

async function downloaded(format: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(format)]);
  return readFileSync(await download.path());
}

test('offline after one visit, a track is imported, exported, raced with a pause and replayed', async () => {
  await newBrowser();
  await page.goto(host.url);
  await page.getByRole('link', { name: 'Time trial' }).waitFor();
  expect(await page.getByText(/Quick race|Create room|server/).count()).toBe(0);
  expect(await seriousFindings(page)).toEqual([]);
  await keptOffline();
  host.isDown = true;
  await (await context.newCDPSession(page)).send('Network.clearBrowserCache');
  await page.reload();

  await press('Studio', 'link');
  await sees('Drivable');
  await drop('bad.csv', 'x,y\n0,0\n1,oops\n');
  await sees(/^bad\.csv: Line 3: y "oops"/);
  await drop('map.kml', kml(placemark(lineOf(LAP), 'From a map')));
  await sees('From a map');
  await saveOval();
  await page.reload();
  expect(idOfTrack(readTrack(await downloaded('json')))).toBe(idOfTrack(OVAL));
  expect((await downloaded('torcs')).toString()).toContain('Main Track');
  const png = await downloaded('png');
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16)]).toEqual(['PNG', 1200]);

  await go(RACE);
  await page.waitForURL(/#\/race\//);
  const address = page.url();
  const speed = page.getByRole('group', { name: 'Speed' });
  await speed.waitFor();
  await page.reload();
  await speed.getByText(/^[2-9]\d/).waitFor();
  expect(page.url()).toBe(address);

  await page.keyboard.press('Escape');
  await sees(/^The race is paused/);
  const clock = () => page.locator('.lap-clock').textContent();
  await page.waitForTimeout(1000);
  const stoppedAt = await clock();
  await page.waitForTimeout(1500);
  expect(await clock()).toBe(stoppedAt);
  await page.keyboard.press('Escape');
  await page.locator('.moment', { hasText: 'Get ready' }).waitFor();
  await page.getByRole('region', { name: 'Results' }).getByText('Saved').waitFor();

  await go('player');
  await page.reload();
  await sees('No best laps yet');
  await press('Watch the replay of Oval', 'link');
  await page.getByRole('region', { name: 'Spectating' }).waitFor();
}, 300_000);

test('a best lap comes back as the ghost after a reload, until it is deleted', async () => {
  await newBrowser();
  await saveOval();
  await press('Time trial', 'link');
  await sees('The clock starts at the line');
  await page.keyboard.down('ArrowUp');
  // On a slow machine a frame can take long enough to pause the lap, which then does not count. A later one does.
  await page.getByText('Saved', { exact: true }).first().waitFor({ timeout: 200_000 });
  await page.keyboard.up('ArrowUp');
  await page.reload();
  await sees('Your best');

  await go('player');
  await page.getByRole('link', { name: 'Race this ghost on Oval' }).waitFor();
  await press('Delete my data');
  await press('Delete everything');
  await sees('No best laps yet');
}, 350_000);

test('two players share the screen through a reload, and Watch and free roam open', async () => {
  await newBrowser();
  await saveOval();
  await go(RACE.replace('race', 'split'));
  await page.getByRole('dialog', { name: 'Split screen' }).waitFor();
  await page.keyboard.press('KeyW');
  await page.keyboard.press('ArrowUp');
  await page.getByRole('region', { name: 'Player 2' }).getByLabel('Your name').fill('Ben');
  await press('Race settings');
  await page.reload();
  await sees('Ben');
  await press('Ready');
  await page.getByRole('region', { name: 'Player 2' }).getByRole('group', { name: 'Speed' }).waitFor();

  await go('watch');
  await page.getByRole('region', { name: 'Spectating' }).waitFor();
  await go(`explore/${idOfTrack(OVAL)}`);
  await page.getByRole('group', { name: 'Speed' }).waitFor();
  await page.goBack();
  await page.getByRole('region', { name: 'Spectating' }).waitFor();
}, 200_000);

/** The same game with every asset at a new address and none at its old one, as after an upload. */
function nextBuild(name: string) {
  const folder = join(host.folder, name);
  cpSync(join(host.folder, 'built'), folder, { recursive: true });
  renameSync(join(folder, 'assets'), join(folder, name));
  for (const file of ['index.html', 'service-worker.js'].map((each) => join(folder, each))) {
    const text = readFileSync(file, 'utf8');
    writeFileSync(file, text.replaceAll('assets/', `${name}/`).replace('"version":"', `$&${name}`));
  }
  host.serving = name;
  return folder;
}

test('an update waits until it is whole, spares an open page, and leaves nothing behind', async () => {
  const build = () => page.evaluate<string>(`document.querySelector('script[src]').src.split('/').at(-2)`);
  const update = () =>
    page.evaluate(`(async () => {
      const { installing } = await (await navigator.serviceWorker.ready).update();
      while (!['activated', 'redundant'].includes(installing.state)) await new Promise((on) => setTimeout(on, 50));
      return installing.state;
    })()`);
  await newBrowser();
  await page.goto(host.url);
  await keptOffline();

  rmSync(join(nextBuild('half'), 'icon-512.png'));
  expect(await update()).toBe('redundant');
  nextBuild('whole');
  expect(await update()).toBe('activated');
  await (await context.newCDPSession(page)).send('Network.clearBrowserCache');
  await press('Studio', 'link');
  await sees('Drivable');
  expect(await build()).toBe('assets');

  host.isDown = true;
  await page.reload();
  await sees('Drivable');
  expect(await build()).toBe('whole');
  await until(async () => (await page.evaluate<string[]>('caches.keys()')).length === 1);
  host.missed = host.missed.filter((path) => !/icon-512|half/.test(path));
});

const FIXTURE = readFileSync(new URL('../fixtures/local-store/version-1.json', import.meta.url), 'utf8');

/** Writes the fixture's rows as a database of that version, from a page that does not run the game. */
async function storeDatabase(version: number) {
  await page.goto(`${host.url}icon-192.png`);
  await page.evaluate(`new Promise((resolve) => {
    const bytes = (text) => Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
    const tables = JSON.parse(${JSON.stringify(FIXTURE)}, (key, value) => (key === 'poses' ? bytes(value) : value));
    const opening = indexedDB.open('hairpin', ${version});
    opening.onupgradeneeded = () => {
      for (const [name, rows] of Object.entries(tables)) {
        const store = opening.result.createObjectStore(name);
        for (const [key, row] of Object.entries(rows)) store.put(row, key);
      }
    };
    opening.onsuccess = () => resolve(opening.result.close());
  })`);
  host.missed = host.missed.filter((path) => path !== '/favicon.ico');
}

test('what version 1 of the local store kept opens whole', async () => {
  const { days, tracks, player } = JSON.parse(FIXTURE);
  await newBrowser(`localStorage['hairpin.reduced-motion'] = 'true'`);
  await storeDatabase(1);
  const [{ day, trackId }] = Object.values<{ day: string; trackId: string }>(days);
  await go(`daily/${day}`);
  await page.getByRole('heading', { name: tracks[trackId].track.name }).waitFor();
  await go('player');
  await page.locator('.track-card', { hasText: 'Oval' }).waitFor();
  await page.getByText(new RegExp(`Level\\s*${player[OWNER_ID].paces.formula.level}\\b`)).waitFor();
  await press('Race this ghost on Oval', 'link');
  await page.locator('.targets-ghost').waitFor();
  await page.goBack();
  await press('Watch the replay of Oval', 'link');
  await page.getByRole('region', { name: 'Spectating' }).waitFor();

  await go('career');
  await sees('1 of 12 trophies');
  const file = await downloaded('Save to a file');
  await context.close();
  await newBrowser();
  await go('career');
  await sees('0 of 12 trophies');
  await drop('career.json', file.toString());
  await sees('1 of 12 trophies');
  const storedName = await page.evaluate(`new Promise((resolve) => {
    indexedDB.open('hairpin').onsuccess = ({ target }) =>
      (target.result.transaction('player').objectStore('player').getAll().onsuccess = ({ target }) => resolve(target.result[0].name));
  })`);
  expect(storedName).toMatch(/\w/);
  await press('Continue', 'link');
  await page.getByRole('table', { name: 'Cup table' }).getByText('Teacosy').waitFor();
  await page.reload();
  await page.getByRole('heading', { name: 'Race 2 of 3' }).waitFor();
});

test('a store from a later release is left alone, and the game plays on', async () => {
  await newBrowser();
  await storeDatabase(99);
  await go('player');
  await sees('No races yet');
  await press('Delete my data');
  await press('Delete everything');
  await sees(/^Your data is deleted/);
  const laps = await page.evaluate(`new Promise((resolve) => {
    indexedDB.open('hairpin').onsuccess = ({ target }) =>
      (target.result.transaction('laps').objectStore('laps').count().onsuccess = ({ target }) => resolve(target.result));
  })`);
  expect(laps).toBe(1);
});
