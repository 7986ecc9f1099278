import { createHash } from 'node:crypto';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { transformWithOxc, type Plugin, type Rolldown } from 'vite';
import { HOME_SCREEN_TAGS, homeScreenFiles } from './home-screen.ts';

const WORKER = 'service-worker.js';

/** Makes the static build install to a home screen and work offline. */
export function offline(): Plugin {
  return {
    name: 'hairpin-offline',
    apply: 'build',
    transformIndexHtml: {
      order: 'post',
      handler: (_page, { bundle = {} }) => [
        ...HOME_SCREEN_TAGS,
        { tag: 'script', children: registration(entryOf(bundle)), injectTo: 'head' },
      ],
    },
    async writeBundle({ dir = '' }, bundle) {
      const page = await readFile(join(dir, 'index.html'), 'utf8');
      const extras = homeScreenFiles(page);
      const files = [...extras.keys(), ...(await readdir(join(dir, 'assets'))).map((name) => `assets/${name}`)];
      // An asset's name holds the hash of its content.
      const hash = createHash('sha256').update(page).update(files.join());
      for (const [name, content] of extras) {
        hash.update(content);
        await writeFile(join(dir, name), content);
      }
      const build = { version: hash.digest('hex').slice(0, 12), entry: entryOf(bundle), files };
      await writeFile(join(dir, WORKER), `const BUILD = ${JSON.stringify(build)};\n${await workerScript()}`);
    },
  };
}

function entryOf(bundle: Rolldown.OutputBundle): string {
  const entry = Object.values(bundle).find((file) => file.type === 'chunk' && file.isEntry);
  if (!entry) throw new Error('The build has no entry.');
  return entry.fileName;
}

/** Plain HTTP has no service workers, and a frame may refuse them. The game then needs its file host each time. */
function registration(entry: string): string {
  return `addEventListener('load', () => {
  navigator.serviceWorker?.register('${WORKER}').catch((error) => console.warn('Not kept for offline play.', error));
  navigator.serviceWorker?.controller?.postMessage('${entry}');
});`;
}

async function workerScript(): Promise<string> {
  const source = await readFile(join(import.meta.dirname, 'service-worker.ts'), 'utf8');
  const { code } = await transformWithOxc(source, 'service-worker.ts');
  // It is a module only to TypeScript: not every browser runs one as a service worker.
  return code.replace(/^export \{\};?$/m, '');
}
