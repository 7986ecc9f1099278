import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import express from 'express';
import type { BrowserContextOptions } from 'playwright-core';
import { optimiseLine } from '../../../shared/src/bots/racing-line.ts';
import { buildTrack } from '../../../shared/src/track/build-track.ts';
import type { TrackData } from '../../../shared/src/track/track-data.ts';
import { BUILTIN_THEMES } from '../../../shared/src/world/builtin-themes.ts';
import { launchBrowser } from '../browser.ts';
import type { Harness, SceneRequest } from './page.ts';

declare global {
  const harness: Harness;
}

export function sceneRequest(data: TrackData, themeName: string, carCount = 12, id = data.name): SceneRequest {
  const theme = BUILTIN_THEMES.find(({ name }) => name === themeName)!;
  return { id, data, theme, offsets: optimiseLine(buildTrack(data, theme.surfaces)), carCount };
}

/** Builds the harness page, serves it under a policy as strict as the game's, and starts a browser. */
export async function serveStage(launch = launchBrowser) {
  const folder = mkdtempSync(join(tmpdir(), 'hairpin-stage-'));
  const here = fileURLToPath(new URL('.', import.meta.url));
  const vite = join(here, '../../../node_modules/vite/bin/vite.js');
  execFileSync(process.execPath, [vite, 'build', here, '--outDir', folder, '--logLevel', 'error']);
  const headers = {
    'Content-Security-Policy': "default-src 'self'; img-src 'self' data:",
    // An isolated page gets a finer clock.
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Embedder-Policy': 'require-corp',
  };
  const server = express()
    .use(express.static(folder, { setHeaders: (response) => void response.set(headers) }))
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await launch();

  return {
    /** `problems` collects the page's errors and warnings. */
    async openPage(options: BrowserContextOptions) {
      const page = await browser.newPage(options);
      const problems: string[] = [];
      page.on('pageerror', (error) => problems.push(error.stack ?? error.message));
      page.on('console', (message) => {
        const isAskedFor = /ReadPixels|CONTEXT_LOST_WEBGL|context already lost/.test(message.text());
        if (['error', 'warning'].includes(message.type()) && !isAskedFor) problems.push(message.text());
      });
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
      return { page, problems };
    },

    async close() {
      await browser.close();
      server.close();
      rmSync(folder, { recursive: true });
    },
  };
}
