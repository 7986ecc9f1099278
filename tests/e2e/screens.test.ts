import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import type { Browser, BrowserContextOptions, Page, Route } from 'playwright-core';
import { MAX_CARS } from '../../shared/src/race/grid.ts';
import { FEW_FRAMES, launchBrowser, seriousFindings } from '../support/browser.ts';
import { autopilot, until, testClients } from '../support/clients.ts';
import { startTestServer, storeTrack, type TestServer } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';

const MARKUP = '<img src=x> & "Bo"';

let server: TestServer;
let browser: Browser;
const others = testClients(() => server.url);

beforeAll(async () => {
  // No phase may end by itself under a slow page.
  const timings = { lobbyS: 600, resultsS: 600 };
  server = await startTestServer({ clientDir: process.env.CLIENT_DIR, timings });
  browser = await launchBrowser();
});

afterEach(async () => {
  others.leaveAll();
  await Promise.all(browser.contexts().map((context) => context.close()));
});

afterAll(async () => {
  await browser.close();
  await server.close();
});

/** Drawing in software is slow, so the page gets few frames, and reduced motion keeps the showcase off its home. */
async function open(path: string, options: BrowserContextOptions = {}, prepare?: (page: Page) => Promise<unknown>) {
  const page = await browser.newPage({ reducedMotion: 'reduce', viewport: { width: 900, height: 600 }, ...options });
  page.setDefaultTimeout(90_000);
  await page.addInitScript(FEW_FRAMES);
  await prepare?.(page);
  await page.goto(server.url + path);
  return page;
}

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const heading = (page: Page, name: string) => page.getByRole('heading', { name, exact: true });
const focusedText = (page: Page) => page.locator(':focus').textContent();

/** The address changes in an effect, just after the screen does. */
async function expectAddress(page: Page, address: string | RegExp) {
  await page.waitForURL(address, { waitUntil: 'commit' });
  expect(page.url()).toEqual(typeof address === 'string' ? address : expect.stringMatching(address));
}

test('the home page gives a newcomer a name, and remembers a new one and a colour', async () => {
  const page = await open('/');
  await page.getByText('No rooms yet').waitFor();
  expect(await page.getByLabel('Your name').inputValue()).toMatch(/^\w+ \w+$/);
  expect(await seriousFindings(page)).toEqual([]);

  await page.getByLabel('Your name').fill('Ada');
  await page.getByRole('radio', { name: 'Teal' }).check();
  await page.reload();
  expect(await page.getByLabel('Your name').inputValue()).toBe('Ada');
  expect(await page.getByRole('radio', { name: 'Teal' }).isChecked()).toBe(true);

  await button(page, 'Settings').click();
  expect(await page.getByRole('switch', { name: 'Reduced motion' }).isChecked()).toBe(true);
  expect(await seriousFindings(page)).toEqual([]);
});

test('a newcomer’s own page asks for nothing that is missing, and has a link once they are named', async () => {
  const refused: string[] = [];
  const page = await open('/player', {}, async (blank) =>
    blank.on('response', (answer) => answer.status() >= 400 && refused.push(answer.url())),
  );
  await page.getByText('No races yet').waitFor();
  await page.getByLabel('Your name').fill('Ada');
  await page.getByLabel('Link to your page').waitFor();
  await page.getByText('No saved tracks yet').waitFor();

  await button(page, 'Delete my data').click();
  await button(page, 'Delete everything').click();
  await page.getByText('Your data is deleted').waitFor();
  await page.getByText('No races yet').waitFor();
  expect(refused).toEqual([]);
});

test('the studio does not pull a player who has left it into a race', async () => {
  const page = await open(`/studio?track=${await storeTrack(server.url, ovalData(170, 22))}`);
  let hold: (request: Route) => void;
  const held = new Promise<Route>((resolve) => (hold = resolve));
  await page.route('**/api/tracks/import', (request) => hold(request));
  await button(page, 'Race it').click();
  const request = await held;
  await page.getByRole('link', { name: 'Tracks', exact: true }).dispatchEvent('click');
  await heading(page, 'Track gallery').waitFor();

  await Promise.all([page.waitForEvent('requestfinished', (done) => done === request.request()), request.continue()]);
  await page.getByRole('link', { name: 'You', exact: true }).click();
  await expectAddress(page, `${server.url}/player`);
});

test('the menu works by arrow keys and by gamepad', async () => {
  const page = await open('/');
  await button(page, 'Create room').waitFor();
  await page.keyboard.press('ArrowDown');
  expect(await focusedText(page)).toContain('Race bots');
  await page.keyboard.press('ArrowDown');
  expect(await focusedText(page)).toContain('Quick race');

  // Each press lasts for exactly one reading of the pad.
  await page.evaluate(`{
    window.presses = [];
    navigator.getGamepads = () => {
      const down = presses.shift();
      const buttons = Array.from({ length: 17 }, (_, i) => ({ pressed: i === down, value: +(i === down) }));
      return [{ mapping: 'standard', axes: [0, 0], buttons }];
    };
    dispatchEvent(new Event('gamepadconnected'));
  }`);
  const [A, B, DOWN] = [0, 1, 13];
  await page.evaluate(`presses.push(${DOWN}, ${A})`);
  await page.getByRole('dialog', { name: 'Create room' }).waitFor();
  await page.evaluate(`presses.push(${B})`);
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  expect(await focusedText(page)).toBe('Create room');
});

test('a host opens a private room, sets it up, keeps it across a reload, and leaves with Back', async () => {
  const page = await open('/');
  await button(page, 'Create room').click();
  await page.getByLabel('Room name').fill('Friday cup');
  await page.getByRole('radio', { name: 'Private' }).check();
  expect(await seriousFindings(page)).toEqual([]);
  await button(page, 'Open the lobby').click();
  await heading(page, 'Friday cup').waitFor();

  const invite = await page.getByLabel('Invite link').inputValue();
  await expectAddress(page, invite);
  await page.getByText('This link works only on this computer').waitFor();
  expect(await page.getByRole('img', { name: 'QR code' }).count()).toBe(0);
  expect(await (await fetch(`${server.url}/api/rooms`)).json()).toEqual([]);
  const friend = await others.enter({ kind: 'join', roomId: invite.split('/').at(-1)!, options: { name: 'Bo' } });

  expect(friend.room.value.settings).toMatchObject({ skill: 'matched', grid: 'mixed', contact: true });

  // The arrows, like a gamepad, pass over what is folded away, and reach it once it is open.
  const rules = page.locator('summary', { hasText: 'More settings' });
  await rules.focus();
  await page.keyboard.press('ArrowDown');
  expect(await focusedText(page)).not.toContain('More settings');
  await rules.press('Enter');
  await page.keyboard.press('ArrowDown');
  expect(await page.locator('details[open] .stack :focus').count()).toBe(1);
  await page.getByRole('radio', { name: 'Reverse' }).click();
  await page.getByRole('switch', { name: 'Contact between cars' }).click();
  const laps = friend.room.value.settings.laps + 1;
  await button(page, 'More laps').click();

  await page.getByRole('radio', { name: 'Expert' }).click();
  await page.getByLabel('Your name').fill('Ada');
  await until(() => friend.room.value.players[0].name === 'Ada');
  expect(friend.room.value.settings).toMatchObject({ laps, skill: 'expert', grid: 'reverse', contact: false });
  expect(await seriousFindings(page)).toEqual([]);

  await page.reload();
  await heading(page, 'Friday cup').waitFor();
  expect(friend.room.value.players.map((player) => player.name)).toEqual(['Ada', 'Bo']);

  await page.goBack();
  await button(page, 'Create room').waitFor();
  await until(() => friend.room.value.players.length === 1);
  expect(friend.room.value.me?.isHost).toBe(true);
});

test('names with markup stay text, and a removed player is told why', async () => {
  const host = await others.enter({ kind: 'create', options: { name: MARKUP, roomName: `<b>${MARKUP}` } });
  const page = await open('/', { viewport: { width: 360, height: 700 } });
  await page.getByRole('link', { name: `Join <b>${MARKUP}` }).click();
  await heading(page, `<b>${MARKUP}`).waitFor();
  expect(await page.getByRole('region', { name: 'Drivers' }).textContent()).toContain(MARKUP);
  expect(await page.locator('img').count()).toBe(0);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
  expect(await page.getByRole('radio', { name: 'Party' }).isDisabled()).toBe(true);

  await button(page, 'Ready').click();
  const guest = await until(() => host.room.value.players.find((player) => player.ready));
  await host.send('kick', { sessionId: guest.id });
  await heading(page, 'You were removed').waitFor();
  await page.reload();
  await heading(page, 'You cannot rejoin this room').waitFor();
});

test('a full room offers watching, and then a seat when one comes free', async () => {
  const host = await others.enter({ kind: 'create', options: { private: true } });
  const roomId = host.room.value.id;
  for (let seat = 1; seat < MAX_CARS; seat++) await others.enter({ kind: 'join', roomId, options: {} });

  const page = await open(`/race/${roomId}`);
  await heading(page, 'This room is full').waitFor();
  expect(await seriousFindings(page)).toEqual([]);
  await button(page, 'Watch this room').click();
  await button(page, 'No seat free').waitFor();
  await expectAddress(page, `${server.url}/watch/${roomId}`);

  host.leave();
  await button(page, 'Take a seat').click();
  await button(page, 'Ready').waitFor();
  await expectAddress(page, `${server.url}/race/${roomId}`);
});

test('a late joiner watches, is told that they race next, and can follow any car', async () => {
  const host = await others.enter({ kind: 'create', options: { name: MARKUP, bots: 1, laps: 20, start: 'now' } });
  await until(() => host.room.value.phase !== 'lobby');
  const page = await open(`/race/${host.room.value.id}`, { viewport: { width: 640, height: 360 } });
  await page.getByText('You race in the next one').waitFor();

  await page.getByRole('list', { name: 'Timing tower' }).getByText(MARKUP).dispatchEvent('click');
  await page.getByRole('region', { name: 'Spectating' }).getByText(MARKUP).waitFor();
  expect(await button(page, 'Auto camera').getAttribute('aria-pressed')).toBe('false');
  expect(await seriousFindings(page)).toEqual([]);

  await page.keyboard.press('KeyC');
  await page.keyboard.press('Escape');
  expect(await page.getByRole('radio', { name: 'Car up' }).isChecked()).toBe(true);
  await page.getByRole('slider', { name: 'Volume' }).press('ArrowLeft');
  expect(await page.getByRole('slider', { name: 'Volume' }).inputValue()).toBe('0.65');
  await page.getByRole('link', { name: 'Leave' }).click();
  await until(() => host.room.value.players.length === 1);
});

test('the results give the room’s own times and points, and a spectator can take a seat from them', async () => {
  const trackId = await storeTrack(server.url, ovalData(170, 22));
  const options = { trackId, role: 'spectator', laps: 1, bots: 2, skill: 'expert', start: 'now' } as const;
  const { room } = await others.enter({ kind: 'create', options });
  await until(() => room.value.phase === 'results');
  const [winner, second] = room.value.entrants.toSorted((a, b) => a.position - b.position);

  const page = await open(`/watch/${room.value.id}`, { viewport: { width: 700, height: 360 } });
  await heading(page, `${winner.name} wins`).waitFor();
  const cells = await page.getByRole('row').filter({ hasText: second.name }).getByRole('cell').allTextContents();
  const time = `0:${second.finishS!.toFixed(3).padStart(6, '0')}`;
  expect(cells).toEqual(['2', time, `+${(second.finishS! - winner.finishS!).toFixed(3)}`, time, ' 18']);
  expect(await seriousFindings(page)).toEqual([]);

  await page.keyboard.press('KeyG');
  expect(await page.evaluate('localStorage["hairpin.guide"]')).toBe('true');

  await button(page, 'Take a seat').dispatchEvent('click');
  await button(page, 'Ready').dispatchEvent('click');
  expect(await until(() => room.value.raceNumber === 2 && room.value.players)).toHaveLength(1);
});

test('from the second race on, the results show the points just scored beside the total', async () => {
  const trackId = await storeTrack(server.url, ovalData(170, 22));
  const host = await others.enter({ kind: 'create', options: { name: 'Ada', trackId, laps: 1, bots: 0 } });
  autopilot(host);
  const race = async (raceNumber: number) => {
    await host.send('start');
    await until(() => host.room.value.phase === 'results' && host.room.value.raceNumber === raceNumber);
  };
  await race(1);
  await host.send('lobby');
  await until(() => host.room.value.phase === 'lobby' && !host.room.value.generating);
  await host.send('track', { trackId });
  await race(2);

  const page = await open(`/watch/${host.room.value.id}`, { viewport: { width: 700, height: 360 } });
  expect(await page.getByRole('row', { name: /Ada/ }).getByRole('cell').last().textContent()).toBe('+25 50');
});

test.each([
  ['/race/nowhere', 'This room has closed'],
  ['/new?track=nothing&mode=race', 'The room could not be opened'],
  ['/new?mode=privat', 'The room could not be opened'],
  ['/daily/nope', 'No track for that day'],
  ['/pit-lane', 'Page not found'],
  ['/track/%E0%A4%A', 'Page not found'],
])('%s says “%s”', async (path, title) => {
  const page = await open(path);
  await heading(page, title).waitFor();
  expect(await page.getByRole('link', { name: 'Home' }).getAttribute('href')).toBe('/');
});

test('an unreachable server is reported, and trying again works once it is back', async () => {
  const page = await open('/new', {}, (blank) => blank.route('**/matchmake/**', (request) => request.abort()));
  await heading(page, 'Server unreachable').waitFor();
  await page.unrouteAll();
  await button(page, 'Try again').click();
  await button(page, 'Start race').waitFor();
  await expectAddress(page, /\/race\/[\w-]+$/);
});

test('a page whose code cannot be fetched waits for the server before it offers a reload', async () => {
  const page = await open('/');
  await page.route('**/*', (request) => request.abort());
  await page.getByRole('link', { name: 'Studio' }).click();
  await page.getByText('Waiting for the server…').waitFor();
  expect(await button(page, 'Try again').count()).toBe(0);
  await page.unrouteAll();
  await button(page, 'Try again').click();
  await button(page, 'Shuffle').waitFor();
});

test('a browser without WebGL is told so, and holds no seat', async () => {
  const host = await others.enter({ kind: 'create', options: { private: true } });
  const page = await open(`/race/${host.room.value.id}`, {}, (blank) =>
    blank.addInitScript('HTMLCanvasElement.prototype.getContext = () => null'),
  );
  await heading(page, 'Hairpin needs WebGL').waitFor();
  expect(await until(() => host.room.value.players.length === 1)).toBe(true);
});
