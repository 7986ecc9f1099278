import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import starters from '../../shared/src/catalog/starter-tracks.json' with { type: 'json' };
import { ASSISTED } from '../support/browser.ts';
import { until } from '../support/clients.ts';
import { startTestServer, storeTrack } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';
import { launchFirefox, launchWebKit, type DrivenBrowser } from './drivers.ts';
import { ORIGIN, startNamedHost } from './named-host.ts';
import { sampleRace } from './sample-race.ts';

const NOTE_PROBLEMS = `
  window.problems = [];
  addEventListener('error', ({ message }) => problems.push(message));
  addEventListener('unhandledrejection', ({ reason }) => problems.push(String(reason)));
  addEventListener('securitypolicyviolation', ({ blockedURI }) => problems.push('Blocked: ' + blockedURI));
  console.error = (...parts) => problems.push(parts.join(' '));`;

let server, host, trackId;

/** As a script that defines `sample`. Vite's native parts do not load inside Jest's sandbox. */
async function bundledSample() {
  const lib = { entry: join(import.meta.dirname, 'sample-race.ts'), formats: ['iife'], name: 'sample' };
  const config = JSON.stringify({ configFile: false, logLevel: 'error', build: { write: false, lib } });
  const script = `console.log((await (await import('vite')).build(${config}))[0].output[0].code)`;
  return (await promisify(execFile)(process.execPath, ['-e', script])).stdout;
}

beforeAll(async () => {
  server = await startTestServer({ clientDir: process.env.CLIENT_DIR });
  trackId = await storeTrack(server.url, { ...ovalData(100, 28, 18), theme: 'city' });
  host = await startNamedHost(server.url, NOTE_PROBLEMS + ASSISTED + (await bundledSample()));
});
afterAll(async () => {
  host.close();
  await server.close();
});

const worstGap = (ours, theirs) => ours.reduce((worst, value, i) => Math.max(worst, Math.abs(value - theirs[i])), 0);

describe.each([
  ['Firefox', launchFirefox],
  ['WebKit', launchWebKit],
])('%s', (_, launch) => {
  let browser: DrivenBrowser;
  beforeAll(async () => (browser = await launch(host.address)));
  afterAll(() => browser.close());

  test('finishes a race through a city on plain HTTP, with no error', async () => {
    await browser.open(`${ORIGIN}/new?mode=race&laps=1&bots=3&track=${trackId}`);
    expect(await browser.evaluate('isSecureContext')).toBe(false);
    const results = `document.querySelector('[aria-label=Results]')?.textContent`;
    const ending = await until(() => browser.evaluate(`problems.join() || ${results}`), 200_000);
    expect(await browser.evaluate('problems')).toEqual([]);
    expect(ending).toMatch(/\d\d\.\d{3}/);
    expect(ending).not.toMatch(/DNF/);
    expect(await browser.evaluate(`document.querySelectorAll('.stage:not(.unseen) canvas').length`)).toBe(1);
  }, 240_000);

  test('builds the same walls as the server, and predicts its cars to the millimetre', async () => {
    await browser.open(`${ORIGIN}/tracks`);
    for (const data of starters) {
      const ours = sampleRace(data);
      const theirs = JSON.parse(await browser.evaluate(`JSON.stringify(sample.sampleRace(${JSON.stringify(data)}))`));
      expect([theirs.marks, theirs.wallsM.length]).toEqual([ours.marks, ours.wallsM.length]);
      expect(worstGap(ours.wallsM, theirs.wallsM)).toBeLessThan(1e-6);
      expect(worstGap(ours.carsM, theirs.carsM)).toBeLessThan(1e-3);
    }
  });
});
