import type { Page } from 'playwright-core';

/** An init script. Headless Chromium has no gamepads, so the page is given a list that a test can change. */
export const FAKE_PADS = `
  window.pads = [null, null, null, null];
  navigator.getGamepads = () => pads.map((pad, index) => pad && {
    index, id: 'Test pad', mapping: 'standard', connected: true, axes: [0, 0, 0, 0],
    buttons: Array.from({ length: 17 }, (_, i) => ({ pressed: pad.includes(i), value: +pad.includes(i) })),
  });`;

export const BUTTON = { a: 0, b: 1, leftBumper: 4, rightTrigger: 7, start: 9 };

/** Plugs a pad in with these buttons down, or with null unplugs it. */
export async function setPad(page: Page, index: number, down: number[] | null): Promise<void> {
  await page.evaluate(`{
    const isNew = !pads[${index}];
    pads[${index}] = ${JSON.stringify(down)};
    if (isNew) dispatchEvent(new Event('gamepadconnected'));
  }`);
}

/** Long enough for the page's polls to see the button down, and then up. */
export async function tapPad(page: Page, index: number, button: number): Promise<void> {
  for (const down of [[button], []]) {
    await setPad(page, index, down);
    await page.evaluate('new Promise((resolve) => setTimeout(() => setTimeout(resolve, 50), 50))');
  }
}
