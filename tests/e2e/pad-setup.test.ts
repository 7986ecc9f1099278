import { afterAll, beforeAll, expect, test } from '@jest/globals';
import type { Browser } from 'playwright-core';
import { launchBrowser, seriousFindings } from '../support/browser.ts';
import { startTestServer, type TestServer } from '../support/server.ts';

/** As Firefox on Linux reports a pad: no mapping, and triggers that are axes. */
const FAKE_PAD = `
  window.pad = { id: '0079-0006-<b>Twin</b> USB', index: 0, mapping: '', axes: [0, 0, 0, 0], buttons: [] };
  window.press = (down) => (pad.buttons = [0, 1, 2, 3].map((i) => ({ pressed: i === down, value: +(i === down) })));
  window.plug = (isIn) => {
    navigator.getGamepads = () => (isIn ? [pad] : [null]);
    dispatchEvent(Object.assign(new Event(isIn ? 'gamepadconnected' : 'gamepaddisconnected'), { gamepad: pad }));
  };`;

let server: TestServer;
let browser: Browser;

beforeAll(async () => {
  [server, browser] = await Promise.all([startTestServer({ clientDir: process.env.CLIENT_DIR }), launchBrowser()]);
});
afterAll(async () => {
  await browser.close();
  await server.close();
});

test('a pad with no mapping is offered, bound, kept, works the menus and is forgotten', async () => {
  const page = await browser.newPage({ reducedMotion: 'reduce' });
  page.setDefaultTimeout(60_000);
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  async function move(title: string, axis: number, full: number, rest: number) {
    await page.getByRole('heading', { name: title }).waitFor();
    // Like a real axis, it first reports from just off its rest.
    await page.evaluate(`pad.axes[${axis}] = ${rest + 0.01}; setTimeout(() => (pad.axes[${axis}] = ${full}), 100)`);
    await page.getByText('Now let go.').waitFor();
    await page.evaluate(`pad.axes[${axis}] = ${rest}`);
  }
  await page.addInitScript(FAKE_PAD);
  await page.goto(server.url);
  await button('Settings').waitFor();

  await page.evaluate('press(0); plug(true); press()');
  await page.getByText('<b>Twin</b> USB needs setting up').waitFor();
  await button('Set it up').click();
  await move('Steer left', 0, -1, 0);
  await move('Steer right', 0, -1, 0);
  await page.getByText('That one is “Steer left”').waitFor();
  await page.evaluate('plug(false)');
  await page.getByText('is not connected').waitFor();
  await page.evaluate('plug(true)');
  await move('Steer right', 0, 1, 0);
  await move('Accelerate', 2, 1, -1);
  await move('Brake', 3, 1, -1);
  await page.getByRole('heading', { name: 'Handbrake' }).waitFor();
  await button('Skip the rest').click();
  expect(await seriousFindings(page)).toEqual([]);
  await button('Save').click();

  await page.reload();
  await button('Settings').focus();
  await page.evaluate('plug(true); pad.axes[2] = 1');
  await page.getByText('Your layout').waitFor();
  await button('Forget <b>Twin</b> USB').click();
  await page.getByText('Not set up').waitFor();

  await page.keyboard.press('Escape');
  await page.evaluate('press(1)');
  await button('No thanks').click();
  const stored = await page.evaluate(`JSON.parse(localStorage['hairpin.pads'])`);
  expect(stored).toEqual({ bindings: [], declined: ['0079-0006-<b>Twin</b> USB'] });
}, 180_000);
