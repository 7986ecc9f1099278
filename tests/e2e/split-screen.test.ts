import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import type { Browser, Page } from 'playwright-core';
import type { Session } from '../../client/src/net/session.ts';
import { launchBrowser, seriousFindings } from '../support/browser.ts';
import { autopilot, testClients, until } from '../support/clients.ts';
import { BUTTON, FAKE_PADS, setPad, tapPad } from '../support/fake-pads.ts';
import { spawnServer, storeTrack } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';

let server: Awaited<ReturnType<typeof spawnServer>>;
let browser: Browser;
let trackId: string;
let page: Page;
const problems: string[] = [];
const others = testClients(() => server.url);

beforeAll(async () => {
  [server, browser] = await Promise.all([spawnServer(), launchBrowser()]);
  trackId = await storeTrack(server.url, ovalData(200, 36, 20));
});
afterEach(async () => {
  others.leaveAll();
  await page.close();
  expect(problems.splice(0)).toEqual([]);
});
afterAll(async () => {
  await browser.close();
  await server.close();
});

const button = (name: string) => page.getByRole('button', { name, exact: true });
const player = (number: number) => page.getByRole('region', { name: `Player ${number}` });
const entrant = ({ room }: Session, name: string) => room.value.entrants.find((each) => each.name === name)!;
/** The names of the page's players who are on the throttle, as another session sees them. */
const accelerating = (session: Session) =>
  session
    .frame(performance.now())
    .cars.filter(({ name, controls }) => name !== 'Cy' && controls.throttle > 0)
    .map(({ name }) => name)
    .join();

/** Small, so that software WebGL leaves the machine time to drive. Resolves to the room's id. */
async function openRoom(mode: string) {
  page = await browser.newPage({ viewport: { width: 560, height: 320 }, reducedMotion: 'reduce' });
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  await page.addInitScript(FAKE_PADS);
  await page.goto(`${server.url}/new?mode=${mode}&track=${trackId}&laps=1&bots=0`);
  await page.waitForURL(/\/race\//);
  return page.url().split('/').at(-1)!;
}

async function setUp(number: number, name: string) {
  await player(number).getByLabel('Your name').fill(name);
  for (const help of ['Braking help', 'Steering help']) await player(number).getByLabel(help).check();
}

test('two players at one page race a remote one, through an unplugged pad and a reload', async () => {
  const roomId = await openRoom('private');
  const remote = await others.enter({ kind: 'join', roomId, options: { name: 'Cy' } });
  await button('Add a player').click();
  await page.getByRole('dialog', { name: 'Split screen' }).waitFor();
  await page.keyboard.press('KeyW');
  // In a menu, B would close the dialog.
  await tapPad(page, 0, BUTTON.b);
  await setUp(1, 'Ada');
  await setUp(2, 'Ben');
  expect(await seriousFindings(page)).toEqual([]);
  await button('Done').click();
  await until(() => ['Ada', 'Ben'].every((name) => remote.room.value.players.some((each) => each.name === name)));
  const ids = remote.room.value.players.map(({ id }) => id);

  await button('Ready').click();
  await remote.send('ready', { ready: true });
  autopilot(remote, 'novice');
  await until(() => remote.room.value.phase === 'race');

  await page.keyboard.down('KeyW');
  await until(() => accelerating(remote) === 'Ada');
  await page.keyboard.up('KeyW');
  await setPad(page, 0, [BUTTON.rightTrigger]);
  await until(() => accelerating(remote) === 'Ben');

  await setPad(page, 0, null);
  await until(() => entrant(remote, 'Ben').standIn && !entrant(remote, 'Ada').standIn);
  await player(2).getByText('Gamepad unplugged').waitFor();
  expect(remote.room.value.isPaused).toBe(false);
  await setPad(page, 2, []);
  await until(() => !entrant(remote, 'Ben').standIn);

  await page.reload();
  await setPad(page, 2, [BUTTON.rightTrigger]);
  await player(2).getByText('Ben').waitFor();
  expect(remote.room.value.players.map(({ id }) => id)).toEqual(ids);
  await page.keyboard.down('KeyW');

  const results = page.getByRole('region', { name: 'Results' });
  await results.waitFor({ timeout: 120_000 });
  await page.keyboard.up('KeyW');
  await setPad(page, 2, []);
  const marked = await results.locator('tr.own th').allTextContents();
  expect(marked.map((text) => /(Ada|Ben)P\d/.exec(text)?.[0]).sort()).toEqual(['AdaP1', 'BenP2']);
  const saves = () => ['Ada', 'Ben'].map((name) => remote.room.value.players.find((each) => each.name === name)!.save);
  await until(() => saves()[0] === 'saved');
  expect(saves()[1]).not.toBe('saved');

  await button('Next race').click();
  await remote.send('ready', { ready: true });
  await until(() => remote.room.value.raceNumber === 2);
  expect(remote.room.value.entrants).toHaveLength(3);
}, 400_000);

test('with nobody else in the room, each half of the keyboard has its car and an unplugged pad pauses', async () => {
  await openRoom('split');
  await page.getByRole('dialog', { name: 'Split screen' }).waitFor();
  for (const key of ['KeyW', 'ArrowUp']) await page.keyboard.press(key);
  await tapPad(page, 0, BUTTON.a);
  for (const number of [2, 3]) await player(number).getByLabel('Your name').waitFor();
  await page.getByRole('dialog').getByRole('button', { name: 'Start race' }).click();

  const speedOf = async (number: number) =>
    Number(await player(number).getByRole('group', { name: 'Speed' }).locator('b').textContent());
  await page.locator('.start-lights').waitFor();
  await page.keyboard.down('ArrowUp');
  await until(async () => (await speedOf(2)) > 10);
  expect([await speedOf(1), await speedOf(3)]).toEqual([0, 0]);
  await page.keyboard.up('ArrowUp');
  expect(await seriousFindings(page)).toEqual([]);

  const paused = page.getByText('Paused', { exact: true });
  await setPad(page, 0, null);
  await player(3).getByText('Gamepad unplugged').waitFor();
  await paused.waitFor();
  await setPad(page, 0, [BUTTON.rightTrigger]);
  await paused.waitFor({ state: 'detached' });
  await until(async () => (await speedOf(3)) > 10);

  // A pad that will not come back must not hold the others for ever.
  await setPad(page, 0, null);
  await paused.waitFor();
  await page.keyboard.press('Escape');
  await button('Remove Player 3').click();
  await button('Resume').click();
  await paused.waitFor({ state: 'detached' });
  expect(await page.locator('.hud.pane').count()).toBe(2);
}, 300_000);

test('a guest who is removed in the lobby frees their seat, and is remembered when they join again', async () => {
  const roomId = await openRoom('split');
  const watcher = await others.enter({ kind: 'join', roomId, options: { role: 'spectator' } });
  const names = () => watcher.room.value.players.map(({ name }) => name);
  const join = async () => {
    await page.getByRole('dialog', { name: 'Split screen' }).waitFor();
    for (const key of ['KeyW', 'ArrowUp']) await page.keyboard.press(key);
  };
  await join();
  await setUp(2, 'Ben');
  await until(() => names()[1] === 'Ben');
  await button('Race settings').click();
  await button('Remove Ben').click();
  await until(() => names().length === 1);
  await button('Drive around').waitFor();

  await page.reload();
  await button('Add a player').click();
  await join();
  await until(() => names()[1] === 'Ben');
  expect(await player(2).getByLabel('Braking help').isChecked()).toBe(true);
  expect(await player(1).getByLabel('Braking help').isChecked()).toBe(false);
}, 200_000);
