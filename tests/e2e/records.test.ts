import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import type { Browser, Page } from 'playwright-core';
import { FEW_FRAMES, launchBrowser, seriousFindings } from '../support/browser.ts';
import { autopilot, testClients, until } from '../support/clients.ts';
import { newToken } from '../support/records.ts';
import { startTestServer, storeTrack, type TestServer } from '../support/server.ts';
import { circleData, ovalData } from '../support/tracks.ts';

let server: TestServer;
let browser: Browser;
const others = testClients(() => server.url);

beforeAll(async () => {
  server = await startTestServer({ clientDir: process.env.CLIENT_DIR, timings: { resultsS: 600 } });
  browser = await launchBrowser();
});

afterAll(async () => {
  others.leaveAll();
  await browser.close();
  await server.close();
});

/** A browser of its own. Drawing in software is slow, so it is small and gets few frames. */
async function open(path: string, script = '') {
  const page = await browser.newPage({ reducedMotion: 'reduce', viewport: { width: 560, height: 340 } });
  page.setDefaultTimeout(150_000);
  await page.addInitScript(FEW_FRAMES + script);
  await page.goto(server.url + path);
  return page;
}

/** A real click waits for two frames. */
const press = (page: Page, name: string, role: 'button' | 'link' = 'button') =>
  page.getByRole(role, { name, exact: true }).dispatchEvent('click');
const sees = (page: Page, text: string | RegExp) => page.getByText(text, { exact: true }).first().waitFor();

test.concurrent(
  'a lap in a time trial is saved, becomes the ghost, moves to another device and is deleted',
  async () => {
    const trackId = await storeTrack(server.url, circleData(50));
    const board = async () => (await fetch(`${server.url}/api/tracks/${trackId}/leaderboard`)).json();
    const page = await open(`/track/${trackId}`);
    const addresses: string[] = [];
    page.on('request', (request) => addresses.push(request.url()));
    await sees(page, 'No times yet');
    await press(page, 'Like');
    await sees(page, '1 like · 0 races');
    await press(page, 'Time trial', 'link');

    // The barrier of a circle does the steering.
    await sees(page, 'The clock starts at the line');
    await page.keyboard.down('ArrowUp');
    await sees(page, 'Saved');
    await sees(page, 'Your best');
    await page.keyboard.up('ArrowUp');
    await page.keyboard.press('KeyR');
    await sees(page, 'The clock starts at the line');
    expect(await seriousFindings(page)).toEqual([]);

    await page.keyboard.press('Escape');
    await press(page, 'Leave', 'link');
    await sees(page, 'You are 1st of 1');
    await press(page, 'You', 'link');
    await page.getByLabel('Your name').fill('<i>Ada</i>');
    await until(async () => (await board()).items[0].name === '<i>Ada</i>');
    await press(page, 'Get a code');
    const code = await page.getByLabel('Your code').textContent();
    const token = await page.evaluate<string>('JSON.parse(localStorage["hairpin.token"])');
    expect(addresses.filter((address) => address.includes(token))).toEqual([]);

    const other = await open('/player', 'Object.defineProperty(window, "localStorage", { get() { throw Error() } })');
    await sees(other, /keeps no site data/);
    await press(other, 'Enter a code or key');
    await other.getByRole('textbox', { name: 'Code' }).fill('WRONG');
    await press(other, 'Move here');
    await sees(other, /That code is wrong/);
    await other.getByRole('textbox', { name: 'Code' }).fill(code!);
    await press(other, 'Move here');
    await other.getByRole('heading', { name: '<i>Ada</i>' }).waitFor();
    await sees(other, '1st');
    expect(await seriousFindings(other)).toEqual([]);

    await press(other, 'Delete my data');
    expect((await board()).total).toBe(1);
    await press(other, 'Delete everything');
    await sees(other, 'No best laps yet');
    expect((await board()).total).toBe(0);
    await page.reload();
    await sees(page, 'No best laps yet');
    expect(await page.getByLabel('Your name').inputValue()).not.toContain('Ada');
  },
  300_000,
);

test.concurrent(
  'a race is replayed from its driver’s page, downloaded, and opened as a file',
  async () => {
    const token = newToken();
    const trackId = await storeTrack(server.url, ovalData(170, 22));
    const options = { trackId, token, name: 'Bo', laps: 1, bots: 1, start: 'now' } as const;
    const session = await others.enter({ kind: 'create', options });
    autopilot(session);
    await until(() => session.room.value.replayId, 150_000);

    const page = await open('/player', `localStorage['hairpin.token'] = '"${token}"'`);
    await press(page, 'Watch the replay of Oval', 'link');
    await page.getByRole('region', { name: 'Spectating' }).getByText('Bo').waitFor();
    await page.keyboard.press('End');
    await sees(
      page,
      `0:${session.room.value.entrants[session.room.value.ownSlot!].finishS!.toFixed(3).padStart(6, '0')}`,
    );
    await page.getByRole('button', { name: 'Play again' }).waitFor();
    await page.getByRole('slider', { name: 'Race time' }).fill('4');
    await page.keyboard.press('ArrowRight');
    expect(await page.getByRole('region', { name: 'Playback' }).textContent()).toContain('0:09.0');
    expect(await seriousFindings(page)).toEqual([]);

    const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Download')]);
    expect(download.suggestedFilename()).toMatch(/^Oval_[\d-]+\.hairpin$/);
    const file = readFileSync(await download.path());
    const choose = (buffer: Buffer) =>
      page.locator('[type=file]').setInputFiles({ name: 'race.hairpin', mimeType: '', buffer });

    await page.goto(`${server.url}/replay/nothing`);
    await sees(page, 'Replay not found');
    await choose(file.subarray(0, -9));
    await sees(page, /damaged or incomplete/);
    await choose(Buffer.from(file).fill(9, 9, 10));
    await sees(page, /format version 9, which is newer/);
    await choose(file);
    await page.getByRole('list', { name: 'Timing tower' }).getByText('Bo', { exact: true }).waitFor();
    await page.close();
  },
  300_000,
);
