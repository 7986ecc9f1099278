import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { decode } from 'fast-png';
import jsQR from 'jsqr';
import type { Browser, Page } from 'playwright-core';
import { connect } from '#connect';
import { ASSISTED, FEW_FRAMES, launchBrowser, seriousFindings } from '../support/browser.ts';
import { until } from '../support/clients.ts';
import { BUTTON, FAKE_PADS, setPad, tapPad } from '../support/fake-pads.ts';
import { startTestServer, type TestServer } from '../support/server.ts';

const SMALL = { viewport: { width: 720, height: 420 } };
const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };
// Kart tracks are short, and too narrow to miss the item boxes on.
const CUP = 'cup=3&seed=wee&style=kart&theme=desert&difficulty=easy&laps=1&bots=2';
const PUBLIC_URL = 'https://hairpin.test';

let server: TestServer;
let browser: Browser;
const problems: string[] = [];

beforeAll(async () => {
  const timings = { countdownS: 1, gridS: 120, resultsS: 200 };
  const options = { clientDir: process.env.CLIENT_DIR, timings, publicUrl: PUBLIC_URL };
  [server, browser] = await Promise.all([startTestServer(options), launchBrowser()]);
});
afterAll(async () => {
  await browser.close();
  await server.close();
});

async function person(name: string, device: object, ...scripts: string[]) {
  const context = await browser.newContext({ reducedMotion: 'reduce', ...device });
  context.setDefaultTimeout(180_000);
  context.on('weberror', (error) => problems.push(error.error().message));
  const profile = `localStorage.setItem('hairpin.profile', '{"name":"${name}"}');`;
  for (const script of [FEW_FRAMES, ASSISTED, profile, ...scripts])
    await context.addInitScript(`if (location.protocol === 'http:') { ${script} }`);
  return context.newPage();
}
const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
const messages = (page: Page) => page.getByRole('log', { name: 'Messages' });

test('three friends meet by a room code, chat, race a cup with items, and vote on what comes next', async () => {
  const [ada, ben, cy] = await Promise.all([
    person('Ada', { ...SMALL, deviceScaleFactor: 1 }),
    person('Ben', PHONE),
    person('Cy', SMALL, FAKE_PADS),
  ]);
  const everyone = [ada, ben, cy];
  await ada.goto(`${server.url}/new?mode=private&${CUP}`);
  const code = (await ada.locator('.invite-code').textContent())!;
  const qr = decode(await ada.getByRole('img', { name: 'QR code' }).screenshot());
  const pixels = Uint8ClampedArray.from({ length: 4 * qr.width * qr.height }, (_, i) =>
    i % 4 === 3 ? 255 : qr.data[(i >> 2) * qr.channels],
  );
  expect(jsQR(pixels, qr.width, qr.height)?.data).toBe(PUBLIC_URL + new URL(ada.url()).pathname);

  await ben.goto(server.url);
  await ben.getByLabel('Room code').fill('BBB BBB');
  await button(ben, 'Join').tap();
  await ben.getByText('No open room has that code').waitFor();
  await ben.getByLabel('Room code').fill(code.toLowerCase());
  await button(ben, 'Join').tap();
  await cy.goto(ada.url());

  await ben.getByLabel('Message', { exact: true }).fill('<i>mc</i> hello');
  await button(ben, 'Send').tap();
  await button(cy, 'Good luck!').focus();
  await setPad(cy, 0, []);
  await tapPad(cy, 0, BUTTON.a);
  for (const page of everyone) {
    for (const text of ['<i>mc</i> hello', 'Good luck!']) await messages(page).getByText(text).waitFor();
  }
  await button(ada, 'Mute Ben').click();
  expect([await messages(ada).textContent(), await ben.getByLabel('Message', { exact: true }).inputValue()]).toEqual([
    'Cy Good luck!',
    '',
  ]);
  await ada.getByLabel('Kind of race').selectOption('party');
  await ben.getByLabel('Kind of race').and(ben.locator(':has(option[value=party]:checked)')).waitFor();
  for (const page of [ada, ben]) expect(await seriousFindings(page)).toEqual([]);
  expect(await ben.evaluate('document.documentElement.scrollWidth')).toBe(PHONE.viewport.width);

  const watcher = await connect(
    { kind: 'join', roomId: ada.url().split('/').at(-1)!, options: { role: 'spectator' } },
    server.url,
  );
  const used = (name: string) => watcher.room.value.entrants.find((entrant) => entrant.name === name)?.itemsUsed;
  await button(ada, 'Start race').click();
  // Each uses an item with what they drive with.
  const presses: [Page, string, () => Promise<unknown>][] = [
    [ada, 'Ada', () => ada.keyboard.press('KeyE')],
    [ben, 'Ben', () => button(ben, 'Item').tap()],
    [cy, 'Cy', () => tapPad(cy, 0, BUTTON.leftBumper)],
  ];
  await Promise.all(
    presses.map(async ([page, name, press]) => {
      await page.locator('.item-slot').waitFor();
      await until(async () => used(name) || void (await press()));
    }),
  );
  await cy.keyboard.press('Digit2');
  await until(() => watcher.chat.value.at(-1)?.text === 'Nice pass!');

  for (let race = 1; race <= 3; race++) {
    for (const page of everyone) {
      await page.getByText(`Race ${race} of 3`).waitFor();
      await button(page, 'Cup').click();
      await page
        .getByRole('table', { name: 'Cup table' })
        .getByRole('columnheader', { name: `Race ${race}` })
        .waitFor();
    }
    if (race < 3) for (const page of everyone) await button(page, 'Next race').click();
  }
  const { table } = watcher.room.value.cup!;
  expect(table.reduce((sum, { points }) => sum + points, 0)).toBeGreaterThan(2 * (25 + 18 + 15 + 12 + 10));
  for (const page of everyone)
    expect(await page.getByRole('list', { name: 'Podium' }).locator('bdi').allTextContents()).toEqual(
      table.slice(0, 3).map(({ name }) => name),
    );

  const candidate = (page: Page, i: number) =>
    page.getByRole('group', { name: 'Vote for the next track' }).getByRole('button').nth(i);
  await candidate(ada, 0).click();
  await candidate(ben, 2).tap();
  await candidate(cy, 2).click();
  await candidate(ada, 2).getByRole('img', { name: '2 votes' }).waitFor();
  for (const page of [ada, ben]) expect(await seriousFindings(page)).toEqual([]);
  const { name } = watcher.room.value.ballot[2];
  for (const page of everyone) await button(page, 'Continue').click();
  await ben.getByRole('heading', { name }).waitFor();
  expect(problems).toEqual([]);
  watcher.leave();
  for (const page of everyone) await page.context().close();
}, 600_000);

test('a duplicated tab takes a seat of its own, and a reload or a crash gets the same one back', async () => {
  const first = await person('Ada', SMALL);
  await first.goto(`${server.url}/new?mode=private`);
  await first.locator('.invite-code').waitFor();
  const watcher = await connect(
    { kind: 'join', roomId: first.url().split('/').at(-1)!, options: { role: 'spectator' } },
    server.url,
  );
  const seats = () => watcher.room.value.players.filter(({ connected }) => connected).map(({ id }) => id);
  const [hostId] = seats();

  /** As "Duplicate tab" does, or a browser that restores a tab which it has killed. */
  async function reopen(address: string, stored: string) {
    const copy = await first.context().newPage();
    await copy.addInitScript(`if (sessionStorage.length === 0) Object.assign(sessionStorage, ${stored})`);
    await copy.goto(address);
    await copy.locator('.invite-code').waitFor();
    return copy;
  }
  const storageOf = (page: Page) => page.evaluate<string>('JSON.stringify({ ...sessionStorage })');
  const second = await reopen(first.url(), await storageOf(first));
  await until(() => seats().length === 2);
  const both = seats();
  expect(both[0]).toBe(hostId);
  await first.getByLabel('Your name').fill('Adelaide');
  await until(() => watcher.room.value.players[0].name === 'Adelaide');

  await second.reload();
  await second.locator('.invite-code').waitFor();
  const [address, stored] = [second.url(), await storageOf(second)];
  await second.close();
  await until(() => seats().length === 1);
  await reopen(address, stored);
  await until(() => seats().length === 2);
  expect([seats(), watcher.room.value.players.length]).toEqual([both, 2]);
  watcher.leave();
  await first.context().close();
});
