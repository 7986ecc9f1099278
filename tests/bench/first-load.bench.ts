// What a browser with an empty cache fetches between the home page and the first frame of a race.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { launchBrowser } from '../support/browser.ts';
import { startTestServer, storeTrack, temporaryFolder } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';
import { report } from './report.ts';

const inProject = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const clientDir = temporaryFolder();
const build = ['build', inProject('client'), '--outDir', clientDir, '--logLevel', 'error'];
execFileSync(process.execPath, [inProject('node_modules/vite/bin/vite.js'), ...build]);
const [server, browser] = await Promise.all([startTestServer({ clientDir }), launchBrowser()]);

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
  const link = page.getByRole('link', { name: /Race bots/ });
  await link.evaluate((link: HTMLAnchorElement, trackId) => {
    link.href += `&track=${trackId}`;
    link.click();
  }, trackId);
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
} finally {
  await browser.close();
  await server.close();
  rmSync(clientDir, { recursive: true });
}
