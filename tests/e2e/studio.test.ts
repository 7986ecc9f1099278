import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { toScreen, MapCamera } from '../../client/src/screens/features/map/map-camera.ts';
import { idOfTrack } from '../../client/src/net/id-of-track.ts';
import { buildTrack, readTrack, trackToJson, type TrackData } from '../../server/src/index.ts';
import { boundsOf, outlineOf } from '../../shared/src/geometry/polygons.ts';
import { BUILTIN_THEMES } from '../../shared/src/world/builtin-themes.ts';
import { generateWorld } from '../../shared/src/world/generate-world.ts';
import { launchBrowser } from '../support/browser.ts';
import { feature, geoJson, LAP, lineOf } from '../support/map-files.ts';
import { startTestServer, type TestServer } from '../support/server.ts';
import { oval, ovalData } from '../support/tracks.ts';

const OVAL = readTrack(Buffer.from(trackToJson(ovalData(300, 60))));

let server: TestServer;
let browser: Browser;

beforeAll(async () => {
  [server, browser] = await Promise.all([startTestServer({ clientDir: process.env.CLIENT_DIR }), launchBrowser()]);
});

afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));

afterAll(async () => {
  await browser.close();
  await server.close();
});

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const shown = (page: Page, text: string | RegExp) => page.getByText(text, { exact: true }).first().waitFor();
const editor = (page: Page) => page.getByRole('application');

async function openStudio(options: BrowserContextOptions = { viewport: { width: 1200, height: 700 } }) {
  const page = await browser.newPage({ reducedMotion: 'reduce', ...options });
  page.setDefaultTimeout(90_000);
  await page.goto(`${server.url}/studio`);
  await shown(page, 'Drivable');
  return page;
}

async function drop(page: Page, name: string, text: string) {
  await page.evaluate(
    ([name, text]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      dispatchEvent(new DragEvent('drop', { dataTransfer }));
    },
    [name, text],
  );
}

/** Drops the oval, and gives the page's pixels for a place on it. */
async function openOval(page: Page) {
  await drop(page, 'oval.json', trackToJson(OVAL));
  await shown(page, 'Oval');
  // The map fits the paddock too, once that is made.
  await page.locator('.track-map[aria-busy=false]').waitFor();
  const box = (await editor(page).boundingBox())!;
  const camera = new MapCamera();
  camera.size.value = box;
  const track = buildTrack(OVAL);
  const { paddock } = generateWorld(
    track,
    BUILTIN_THEMES.find(({ name }) => name === OVAL.theme)!,
    idOfTrack(OVAL),
  );
  const { minX, minY, maxX, maxY } = track.bounds;
  camera.bounds.value = boundsOf([{ x: minX, y: minY }, { x: maxX, y: maxY }, ...outlineOf(paddock.grounds)]);
  return (x: number, y: number): [number, number] => {
    const place = toScreen(camera.view.value, { x, y });
    return [box.x + place.x, box.y + place.y];
  };
}

async function exported(page: Page, format: string) {
  await button(page, 'Export').click();
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, format).click()]);
  await button(page, 'Close').click();
  return readFileSync(await download.path());
}

const current = async (page: Page): Promise<TrackData> => readTrack(await exported(page, 'JSON'));

test('a map with two loops is dropped in, one is picked, and its mends are shown before and after', async () => {
  const page = await openStudio();
  const name = '<img src=x onerror=alert(1)>';
  const corner = lineOf(oval(300, 25), 5, 0, 225);
  await drop(page, 'club.geojson', geoJson(feature(corner, { name }), feature(lineOf(LAP), { name: 'Far' }, [7, 51])));
  await shown(page, 'club.geojson: The file has 2 loops.');
  await page.getByRole('button', { name }).click();
  await page
    .getByRole('list', { name: 'Mends' })
    .getByText(/Moved the start/)
    .waitFor();
  expect(await page.locator('h1').textContent()).toBe(name);

  await page.getByRole('radio', { name: 'Before' }).click();
  await page.getByRole('list', { name: 'Faults' }).waitFor();
  await page.getByRole('radio', { name: 'After' }).click();
  await shown(page, 'Drivable');

  await page.getByText('Size', { exact: true }).click();
  await page.getByLabel('Lap, m').fill('1500');
  await button(page, 'Import again').click();
  await shown(page, '1.50 km');
  expect((await exported(page, 'TORCS')).toString()).toContain(', 1500 m');
});

test('a track is dropped in, broken, mended, kept over a reload, saved, shared and raced', async () => {
  const page = await openStudio();
  await drop(page, 'bad.csv', 'x,y\n0,0\n1,oops\n');
  await shown(page, /^bad\.csv: Line 3: y "oops"/);
  const at = await openOval(page);

  // Dragging the back straight onto the front one is a fault.
  await page.mouse.move(...at(0, 120));
  await page.mouse.down();
  await page.mouse.move(...at(0, 6), { steps: 3 });
  await page.mouse.up();
  await page.getByRole('list', { name: 'Faults' }).waitFor();
  expect(await button(page, 'Race it').isDisabled()).toBe(true);
  await page.keyboard.press('Control+z');
  await shown(page, 'Drivable');

  for (const key of ['Escape', 'n', 'a', 'ArrowDown']) await page.keyboard.press(key);
  await page.reload();
  await shown(page, 'Drivable');
  const edited = await current(page);
  expect(edited.points).toHaveLength(OVAL.points.length + 1);
  expect(edited.points[1]).toEqual([5, -1, 7, 7]);
  await button(page, 'Undo').click();
  await button(page, 'Undo').click();
  expect(await current(page)).toEqual(OVAL);
  expect((await exported(page, 'PNG')).toString('latin1', 1, 4)).toBe('PNG');

  const name = '<b>Bowl</b> & co';
  await button(page, 'Save').click();
  await page.getByLabel('Name').fill(name);
  await page.keyboard.press('Enter');
  const link = await page.getByLabel('Link to this track').inputValue();
  await page.goto(`${server.url}/tracks`);
  await page.getByRole('radio', { name: 'Most liked' }).click();
  await page.waitForURL(/sort=liked/);
  await page.getByRole('link', { name }).click();
  await page.getByRole('link', { name: 'Edit a copy' }).waitFor();
  expect([page.url(), await page.locator('h1').textContent()]).toEqual([link, name]);

  await page.getByRole('link', { name: 'Edit a copy' }).click();
  await shown(page, `A copy of ${name}`);
  await button(page, 'Watch bots').click();
  await page.waitForURL(/\/watch\/./, { waitUntil: 'commit' });
});

test('the laps played in the page take the times that the server found', async () => {
  const page = await openStudio();
  await openOval(page);
  await button(page, 'Test laps').click();
  for (const pace of [1, 3]) await button(page, `Playing at ${pace} times real speed`).click();
  await shown(page, /km\/h$/);
  await button(page, 'Test laps').waitFor();
  const played = await page.locator('.lap-list b').allTextContents();
  await button(page, 'Clear the laps').click();
  expect(played.join()).toMatch(/^0:\d\d\.\d{3} ?,0:\d\d\.\d{3} ?$/);
  expect(await page.locator('.lap-list b').allTextContents()).toEqual(played);
});

test('options that nothing can meet show the rejected candidates, and keep the track', async () => {
  const page = await openStudio();
  const name = await page.locator('h1').textContent();
  await button(page, 'Reverse').click();
  await page.getByLabel('Advanced').check();
  await page.getByLabel('Method').selectOption('radial');
  await page.getByRole('slider', { name: 'Length' }).fill('300');
  await page.getByRole('slider', { name: 'Width' }).fill('30');
  await page.getByRole('textbox', { name: 'Points' }).fill('60');
  await page.getByLabel('Stability').fill('0');
  await button(page, 'Generate').click();
  await shown(page, /^No drivable track/);
  expect(await page.locator('h1').textContent()).toBe(name);
  await page.getByRole('button', { name: 'Rejected candidate' }).first().click();
  await page.getByRole('list', { name: 'Faults' }).waitFor();
});

test('on a phone, a finger moves a point and nothing overflows', async () => {
  const page = await openStudio({ viewport: { width: 375, height: 700 }, hasTouch: true, isMobile: true });
  const at = await openOval(page);
  const touches = await page.context().newCDPSession(page);
  const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...places: [number, number][]) =>
    touches.send('Input.dispatchTouchEvent', { type, touchPoints: places.map(([x, y]) => ({ x, y })) });
  await touch('touchStart', at(0, 120));
  await touch('touchMove', at(0, 160));
  await touch('touchEnd');
  expect(Math.max(...(await current(page)).points.map(([, y]) => y))).toBeCloseTo(160, -1);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(375);
});

test('a main street drawn on the map is saved with the track, and one that is cancelled is not', async () => {
  const page = await openStudio();
  await drop(page, 'oval.json', trackToJson({ ...OVAL, theme: 'city' }));
  await shown(page, 'Oval');
  await page.getByText('Advanced').click();
  const sketch = async (y: number) => {
    for (const x of [100, 250, 400]) await editor(page).click({ position: { x, y } });
  };
  await page.getByLabel('Pattern').selectOption('drawn');
  await sketch(100);
  await button(page, 'Finish').click();
  await button(page, 'Add street').click();
  await sketch(200);
  await button(page, 'Cancel').click();

  const { world } = await current(page);
  expect(world?.city?.drawn?.map((street) => street.length)).toEqual([3]);
});
