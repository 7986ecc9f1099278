import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const found = process.env.CHROMIUM ?? names.flatMap((name) => folders.map((f) => join(f, name))).find(existsSync);
  if (!found) throw new Error('Chromium is not on PATH. Install it, or name it in CHROMIUM.');
  return found;
}

/** Headless Chromium with software WebGL, so that a machine with no GPU draws the same pictures. */
export function launchBrowser(extraArgs: string[] = []): Promise<Browser> {
  const args = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-quic', ...extraArgs];
  return chromium.launch({ executablePath: findChromium(), args });
}
