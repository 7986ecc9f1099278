// From the home page to a race, with an empty cache: what the browser fetches, and how long the start takes.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { generateTrack } from '../../server/src/index.ts';
import { TIMINGS } from '../../shared/src/game/host.ts';
import { launchWholeBrowser } from '../support/browser.ts';
import { startTestServer, storeTrack, temporaryFolder } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';
import { percentile, report, reportSpread } from './report.ts';

const STARTS = 5;

const inProject = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const clientDir = temporaryFolder();
const build = ['build', inProject('client'), '--outDir', clientDir, '--logLevel', 'error'];
execFileSync(process.execPath, [inProject('node_modules/vite/bin/vite.js'), ...build]);
const [server, browser] = await Promise.all([startTestServer({ clientDir, timings: TIMINGS }), launchWholeBrowser()]);

/** Clicks "Race bots", made to name a track so that the theme is known. */
function raceBots(page: Page, trackId: string) {
  return page.getByRole('link', { name: /Race bots/ }).evaluate((link: HTMLAnchorElement, trackId) => {
    link.href += `&track=${trackId}`;
    link.click();
    return performance.now();
  }, trackId);
}

/** By the clock, from a click at the home page's first paint. A new browser has no shader cached. */
async function secondsToGreen(theme: string, seed: string) {
  const trackId = await storeTrack(server.url, generateTrack({ seed, theme }).track);
  const fresh = await launchWholeBrowser();
  try {
    const page = await fresh.newPage({ viewport: { width: 1280, height: 720 } });
    await page.goto(server.url);
    await page.waitForFunction(() => performance.getEntriesByName('first-contentful-paint').length > 0);
    const clickMs = await raceBots(page, trackId);
    const greenMs = await page.waitForFunction(
      () => document.querySelector('.start-lights .green') && performance.now(),
    );
    return ((await greenMs.jsonValue())! - clickMs) / 1000;
  } finally {
    await fresh.close();
  }
}

async function addressesFetched(theme: string) {
  const trackId = await storeTrack(server.url, { ...ovalData(200, 36), theme });
  const context = await browser.newContext({ viewport: { width: 320, height: 240 } });
  const addresses = new Set<string>();
  context.on('request', (request) => request.method() === 'GET' && addresses.add(request.url()));
  const page = await context.newPage();
  page.setDefaultTimeout(120_000);
  await page.addInitScript(() => {
    const { drawElements } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.drawElements = function (...call) {
      if (location.pathname.startsWith('/race/')) document.documentElement.dataset.racing = '';
      drawElements.apply(this, call);
    };
  });
  await page.goto(server.url);
  await raceBots(page, trackId);
  await page.locator('html[data-racing]').waitFor({ state: 'attached' });
  await context.close();
  return [...addresses].filter((address) => address.startsWith(server.url));
}

try {
  for (const theme of ['hill', 'city-night']) {
    let bytes = 0;
    for (const address of await addressesFetched(theme))
      bytes += gzipSync(await (await fetch(address)).arrayBuffer()).length;
    report(`home page to a race in ${theme}, gzipped`, bytes / 1000, 'kB', { atMost: 400 });
  }
  const mediansS = [];
  for (const theme of ['hill', 'city-night']) {
    const timesS = [];
    for (let i = 0; i < STARTS; i++) timesS.push(await secondsToGreen(theme, `start-${i}`));
    mediansS.push(percentile(timesS, 0.5));
    reportSpread(`click to green light in ${theme}`, timesS, 's', { atMost: 6 });
    report(`click to green light in ${theme}, slowest`, Math.max(...timesS), 's', { atMost: 10 });
  }
  report('a city at night over a hill', mediansS[1] / mediansS[0], 'x');
} finally {
  await browser.close();
  await server.close();
  rmSync(clientDir, { recursive: true });
}
