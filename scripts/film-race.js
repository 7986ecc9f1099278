// Makes the README's animation: runs a race on a real server, and films its replay frame by frame.
// Needs `npm run build`, Chromium, and img2webp from the `webp` package.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { connect } from '../client/src/net/connect.ts';
import { createRacer } from '../shared/src/bots/racer/racer.ts';
import { botRoster } from '../shared/src/bots/roster.ts';
import starters from '../shared/src/catalog/starter-tracks.json' with { type: 'json' };
import { launchWholeBrowser } from '../tests/support/browser.ts';
import { until } from '../tests/support/clients.ts';
import { newToken } from '../tests/support/records.ts';
import { startTestServer, storeTrack, temporaryFolder } from '../tests/support/server.ts';

const [FROM_S, LENGTH_S, FRAME_MS] = [6, 6, 60];
const VIEWPORT = { width: 1120, height: 680 };
/** The page draws a frame only when `nextFrame` is called, so the film is smooth on any machine. */
const FRAMES_ON_DEMAND = `
  let [waiting, nowMs] = [[], 0];
  requestAnimationFrame = (draw) => waiting.push(draw);
  window.nextFrame = () => {
    nowMs += ${FRAME_MS};
    for (const draw of waiting.splice(0)) draw(nowMs);
  };`;

async function runRace(url) {
  const trackId = await storeTrack(url, starters[0]);
  const options = { trackId, name: 'Rookie', token: newToken(), laps: 1, skill: 'pro', start: 'now' };
  const session = await connect({ kind: 'create', options }, url);
  const { track, line } = await until(() => session.scene.value);
  const driver = createRacer(line, botRoster('film', 1, 'expert')[0], 'film');
  let controls;
  const timer = setInterval(() => {
    const { cars, ownSlot, raceTimeS: timeS } = session.frame(performance.now());
    if (ownSlot === undefined) return;
    controls = driver.drive(cars[ownSlot], { track, cars, timeS: Math.max(0, timeS) });
    session.drive(() => controls);
  }, 16);
  const replayId = await until(() => session.room.value.replayId, 300_000);
  clearInterval(timer);
  session.leave();
  return replayId;
}

async function film(browser, address, folder) {
  const page = await browser.newPage({ viewport: VIEWPORT, deviceScaleFactor: 0.6, bypassCSP: true });
  await page.addInitScript(FRAMES_ON_DEMAND);
  await page.goto(address);
  await page.addStyleTag({
    content: '.transport, .stage-corner, [aria-label=Spectating] { display: none !important }',
  });
  await until(() => page.evaluate(`nextFrame(), document.querySelector('.hud') !== null`));
  const clip = await page.locator('.stage canvas').first().boundingBox();
  const files = [];
  for (let timeMs = 0; timeMs < 1000 * (FROM_S + LENGTH_S); timeMs += FRAME_MS) {
    await page.evaluate('nextFrame()');
    if (timeMs < 1000 * FROM_S) continue;
    files.push(join(folder, `${timeMs}.png`));
    await page.screenshot({ path: files.at(-1), clip });
  }
  return files;
}

const root = join(import.meta.dirname, '..');
const folder = temporaryFolder();
const server = await startTestServer({ clientDir: join(root, 'dist/client') });
const replayId = await runRace(server.url);
const browser = await launchWholeBrowser();
const frames = await film(browser, `${server.url}/replay/${replayId}`, folder);
await Promise.all([browser.close(), server.close()]);
const output = join(root, 'docs/images/race.webp');
// Every frame is whole, as patching one from the last leaves blocks in the asphalt.
execFileSync('img2webp', ['-kmax', '1', '-lossy', '-q', '30', '-d', String(FRAME_MS), ...frames, '-o', output]);
rmSync(folder, { recursive: true });
