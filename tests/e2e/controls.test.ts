import { execFile } from 'node:child_process';
import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import type { Car } from '../../shared/src/physics/car.ts';
import { neutralControls } from '../../shared/src/physics/controls.ts';
import { launchBrowser } from '../support/browser.ts';
import { frameOf, movingCar } from '../support/frames.ts';
import { oval } from '../support/tracks.ts';

declare const harness: typeof import('./controls-page.ts').harness;

const HTML = `<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width">
  <link rel="stylesheet" href="page.css"><script type="module" src="page.js"></script>`;
const RATE = 24_000;

let browser: Browser;
let folder: string;

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'hairpin-controls-'));
  const lib = { entry: join(import.meta.dirname, 'controls-page.ts'), formats: ['es'], fileName: 'page' };
  const config = JSON.stringify({ configFile: false, logLevel: 'error', build: { outDir: folder, lib } });
  // Vite's native parts do not load inside Jest's sandbox.
  await promisify(execFile)(process.execPath, ['-e', `import('vite').then(({ build }) => build(${config}))`]);
  browser = await launchBrowser();
});

afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
});

afterAll(async () => {
  await browser.close();
  await rm(folder, { recursive: true });
});

async function open(options: BrowserContextOptions = {}) {
  const page = await browser.newPage(options);
  const files = await readdir(folder);
  await page.route('**', (route) => {
    const file = files.find((name) => route.request().url().endsWith(name));
    return route.fulfill(file ? { path: join(folder, file) } : { contentType: 'text/html', body: HTML });
  });
  await page.goto('http://localhost/');
  return page;
}

const read = (page: Page) => page.evaluate(() => harness.input.read());

describe('input', () => {
  test('keys drive by their place, and let go when the window loses focus or the player types', async () => {
    const page = await open();
    await page.keyboard.down('ArrowRight');
    // The key above S, on a French keyboard.
    await page.evaluate(() => window.dispatchEvent(new KeyboardEvent('keydown', { code: 'KeyW', key: 'z' })));
    await page.keyboard.press('Space');
    expect(await read(page)).toMatchObject({ steer: -1, throttle: 1, handbrake: true });
    expect(await read(page)).toMatchObject({ steer: -1, throttle: 1, handbrake: false });
    await page.evaluate(() => window.dispatchEvent(new Event('blur')));
    expect(await read(page)).toEqual(neutralControls());

    await page.getByLabel('Name').pressSequentially('war d');
    expect(await page.getByLabel('Name').inputValue()).toBe('war d');
    expect(await read(page)).toEqual(neutralControls());
  });

  test('a key can be changed, and is remembered', async () => {
    const page = await open();
    await page.getByRole('button', { name: 'Handbrake, key 1: Space' }).click();
    await page.keyboard.press('KeyM');
    expect(await page.getByRole('status').textContent()).toMatch(/needs that key/);
    await page.keyboard.press('KeyJ');
    expect(await read(page)).toEqual(neutralControls());

    await page.reload();
    await page.keyboard.press('Space');
    expect(await read(page)).toEqual(neutralControls());
    await page.keyboard.press('KeyJ');
    expect(await read(page)).toMatchObject({ handbrake: true });
    expect(await page.locator('.controls-hint kbd').allTextContents()).toContain('J');
  });

  test.each([
    [320, 640],
    [844, 390],
  ])('two thumbs drive and slide between buttons at %i by %i', async (width, height) => {
    const page = await open({ viewport: { width, height }, hasTouch: true, isMobile: true });
    const screen = await page.context().newCDPSession(page);
    async function touch(type: 'touchStart' | 'touchMove' | 'touchEnd', ...commands: string[]) {
      const boxes = await Promise.all(commands.map((name) => page.locator(`[data-command=${name}]`).boundingBox()));
      for (const box of boxes) expect(box!.x >= 0 && box!.x + box!.width <= width && box!.width >= 48).toBe(true);
      const touchPoints = boxes.map((box, id) => ({ id, x: box!.x + box!.width / 2, y: box!.y + box!.height / 2 }));
      await screen.send('Input.dispatchTouchEvent', { type, touchPoints });
      await page.waitForFunction((names) => {
        const pressed = [...document.querySelectorAll<HTMLElement>('[data-command][aria-pressed=true]')];
        return (
          pressed
            .map(({ dataset }) => dataset.command)
            .sort()
            .join() === names
        );
      }, commands.toSorted().join());
      return read(page);
    }
    expect(await touch('touchStart', 'left', 'throttle')).toMatchObject({ steer: 1, throttle: 1, brake: 0 });
    expect(await touch('touchMove', 'right', 'brake')).toMatchObject({ steer: -1, throttle: 0, brake: 1 });
    expect(await touch('touchEnd')).toEqual(neutralControls());
  });
});

describe('sound', () => {
  const track = oval();
  function driven(speedMs: number, state: Partial<Car> = {}, offsetM = 0) {
    const car = Object.assign(movingCar(track, 20, speedMs, offsetM), state);
    car.controls.throttle = 1;
    return car;
  }

  /** The last half of a second and a half, when everything has settled. */
  async function listen(page: Page, cars: Car[], volume = 1) {
    const frames = Array.from({ length: 45 }, () => frameOf(cars));
    const channels = await page.evaluate(([all, level]) => harness.record(all, level), [frames, volume] as const);
    return channels.map((samples) => Array.from(samples.slice(RATE)));
  }

  const peak = (samples: number[]) => Math.max(...samples.map(Math.abs));
  const loudness = (samples: number[]) => Math.hypot(...samples) / Math.sqrt(samples.length);

  function strongestHz(samples: number[]) {
    const strengths = Array.from({ length: 200 }, (_, i) => {
      const step = (2 * Math.PI * 2 * i) / RATE;
      const part = (wave: typeof Math.sin) => samples.reduce((sum, sample, n) => sum + sample * wave(step * n), 0);
      return Math.hypot(part(Math.sin), part(Math.cos));
    });
    return 2 * strengths.indexOf(Math.max(...strengths));
  }

  test('rises with speed, places rivals, never clips, and is silent when muted', async () => {
    const page = await open();
    const pitchesHz = [];
    for (const speedMs of [17, 22, 55, 63]) pitchesHz.push(strongestHz((await listen(page, [driven(speedMs)]))[0]));
    // Two speeds in second gear, and two in sixth.
    expect(pitchesHz[1] / pitchesHz[0]).toBeCloseTo(22 / 17, 1);
    expect(pitchesHz[3] / pitchesHz[2]).toBeCloseTo(63 / 55, 1);

    const [left, right] = await listen(page, [movingCar(track, 20, 0), driven(30, {}, 6)]);
    expect(loudness(left)).toBeGreaterThan(1.02 * loudness(right));

    const pileUp = Array.from({ length: 12 }, () => driven(60, { slide: 1, ground: 'kerb', impactMs: 40 }));
    const loudest = peak((await listen(page, pileUp)).flat());
    expect(loudest).toBeGreaterThan(0.3);
    expect(loudest).toBeLessThan(0.95);
    expect(peak((await listen(page, pileUp, 0)).flat())).toBe(0);
  });

  test('starts on the first gesture, rests when it is not needed, and has one context for every race', async () => {
    const page = await open();
    const reaches = (state: string) => page.waitForFunction((it) => harness.contexts[0]?.state === it, state);
    const setHidden = (value: boolean) =>
      page.evaluate((hidden) => {
        Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
        document.dispatchEvent(new Event('visibilitychange'));
      }, value);
    expect(await page.evaluate(() => harness.contexts.length)).toBe(0);
    await page.keyboard.press('ArrowUp');
    await reaches('running');
    await setHidden(true);
    await reaches('suspended');
    await setHidden(false);
    await reaches('running');
    await page.evaluate(() => harness.sound.dispose());
    await reaches('suspended');
    await page.evaluate(() => void new harness.Sound());
    await reaches('running');
    // As a phone call does.
    await page.evaluate(() => harness.contexts[0].suspend());
    await reaches('running');
    expect(await page.evaluate(() => harness.contexts.length)).toBe(1);
  });
});
