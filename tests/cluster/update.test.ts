import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { temporaryFolder } from '../support/server.ts';
import { daemon, freePort } from './support/daemon.ts';
import { ROOT, startNginx } from './support/services.ts';

const folder = temporaryFolder();
const cleanUps = [];
afterAll(async () => {
  await Promise.all(cleanUps.map((cleanUp) => cleanUp()));
  rmSync(folder, { recursive: true });
});

/** A process whose page names a script that only its own build has. */
async function startBuild(build, port) {
  const [clientDir, dataDir] = [join(folder, build), join(folder, `data-${port}`)];
  mkdirSync(join(clientDir, 'assets'), { recursive: true });
  writeFileSync(join(clientDir, 'index.html'), `/assets/${build}.js`);
  writeFileSync(join(clientDir, 'assets', `${build}.js`), build);
  const options = JSON.stringify({
    port,
    host: '127.0.0.1',
    logLevel: 'error',
    starterTracks: false,
    clientDir,
    dataDir,
  });
  const game = daemon(
    process.execPath,
    ['-e', `(await import('./server/src/server.ts')).startServer(${options})`],
    port,
    { cwd: ROOT },
  );
  cleanUps.push(game.stop);
  await game.start();
  return game;
}

test('while processes are updated one at a time, every page gets the scripts of its own build', async () => {
  const ports = [await freePort(), await freePort()];
  const nginx = await startNginx(ports);
  cleanUps.push(nginx.close);
  async function buildsLoaded() {
    const builds = new Set();
    for (let visit = 0; visit < 8; visit++) {
      const path = await (await fetch(nginx.url)).text();
      // Asked for more than once, so that it reaches each process in turn.
      for (let i = 0; i < 2; i++) builds.add(await (await fetch(nginx.url + path)).text());
    }
    return [...builds].sort();
  }

  const [first, second] = await Promise.all(ports.map((port) => startBuild('old', port)));
  await first.stop();
  expect(await buildsLoaded()).toEqual(['old']);
  await startBuild('new', ports[0]);
  for (const build of ['old', 'new', 'new', 'old'])
    expect(await (await fetch(`${nginx.url}/assets/${build}.js`)).text()).toBe(build);
  expect(['old', 'new']).toEqual(expect.arrayContaining(await buildsLoaded()));
  await second.stop();
  expect(await buildsLoaded()).toEqual(['new']);
  expect((await fetch(`${nginx.url}/assets/none.js`)).ok).toBe(false);
});
