import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import axe from 'axe-core';
import { chromium, type Browser, type Page } from 'playwright-core';

const WHOLE_BROWSERS = ['chromium', 'chromium-browser', 'google-chrome'];

/** A script that has a page make the same sounds from fewer samples. */
const COARSE_SOUND = `
  AudioContext = class extends AudioContext {
    constructor(options) { super({ ...options, sampleRate: 8000 }); }
  };`;

function findChromium(names: string[]): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = process.env.CHROMIUM ?? names.flatMap((name) => folders.map((f) => join(f, name))).find(existsSync);
  if (!found) throw new Error('Chromium is not on PATH. Install it, or name it in CHROMIUM.');
  return found;
}

/** Headless, with software WebGL, so that a machine with no GPU draws the same pictures. */
function launch(names: string[], ...extraArgs: string[]): Promise<Browser> {
  const args = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-quic', ...extraArgs];
  return chromium.launch({ executablePath: findChromium(names), args });
}

/**
 * For tests, and quicker: the shell has no windows or toolbars, and only WebGL goes through the emulated GPU. Its pages
 * get fifteen frames a second, coarse sound and, unless they ask for more, a sixteenth of the pixels. One would
 * otherwise take a core.
 */
export async function launchBrowser(): Promise<Browser> {
  const browser = await launch(['chromium-headless-shell', ...WHOLE_BROWSERS], '--disable-gpu-compositing');
  const newContext = browser.newContext.bind(browser);
  // `newPage` calls this too.
  browser.newContext = async (options) => {
    const context = await newContext({ deviceScaleFactor: 0.25, ...options });
    await context.addInitScript(framesEvery(1000 / 15) + COARSE_SOUND);
    return context;
  };
  return browser;
}

/** For benchmarks: a page is composed as in a player's browser. */
export function launchWholeBrowser(): Promise<Browser> {
  return launch(WHOLE_BROWSERS);
}

/**
 * A script that slows a page's frames. It must replace both functions: given a timer's id, the browser's own
 * `cancelAnimationFrame` can cancel the frame that Playwright waits for before a click.
 */
function framesEvery(waitMs: number): string {
  return `
    requestAnimationFrame = (draw) => setTimeout(() => draw(performance.now()), ${waitMs});
    cancelAnimationFrame = (id) => clearTimeout(id);`;
}

export const FEW_FRAMES = framesEvery(1000);

/** A script that switches on every assist, which between them drive the car round. */
export const ASSISTED = `
  localStorage.setItem('hairpin.assists', '{"braking":true,"steering":true,"throttle":true}');
  localStorage.setItem('hairpin.assists-offered', 'true');`;

/** What axe finds wrong with the page as it stands. */
export async function seriousFindings(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>('axe.run()');
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join(' ')}`);
}
