// Plain JavaScript, as it has to run on a Node too old for the game.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const LEAST_NODE_MAJOR = 24;
export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const IS_WINDOWS = process.platform === 'win32';

const NPM_NODE_VERSION = '24.21.0';
const FOLDER = join(ROOT, 'node_modules', '.node');
const PROGRAMS = ['bin/node', 'node.exe', 'node_modules/node/bin/node', 'node_modules/node/bin/node.exe'];
/** Written last, so that a download that was cut short is made again. */
const DONE = join(FOLDER, 'done');
const LONGEST_DOWNLOAD_MS = 300_000;

/** In order of trust. The `node` package on npm is a third party's copy. */
const SOURCES = {
  'conda-forge': () => {
    const channel = ['--override-channels', '--channel', 'conda-forge'];
    return run('micromamba', [
      'create',
      '--yes',
      '--quiet',
      '--prefix',
      FOLDER,
      ...channel,
      `nodejs=${LEAST_NODE_MAJOR}`,
    ]);
  },
  npm: () => {
    const manifest = { private: true, dependencies: { node: NPM_NODE_VERSION }, allowScripts: { node: true } };
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(join(FOLDER, 'package.json'), JSON.stringify(manifest));
    // On Windows npm is a batch file. It is told not to inherit the mode of a global install.
    return run('npm', ['install', '--global=false', '--prefix=.', '--no-audit', '--no-fund'], {
      cwd: FOLDER,
      shell: IS_WINDOWS,
    });
  },
};

/** A Node that is new enough: this one, or else one that is downloaded once. Exits if there is none to be had. */
export function findNode() {
  if (parseInt(process.versions.node) >= LEAST_NODE_MAJOR) return process.execPath;
  const node = (existsSync(DONE) && downloaded()) || download();
  if (node) return node;
  console.error(`error: Hairpin needs Node ${LEAST_NODE_MAJOR}, and could not download it. Install it, and try again.`);
  process.exit(2);
}

function download() {
  console.error(
    `This is Node ${process.versions.node}, so Hairpin is downloading Node ${LEAST_NODE_MAJOR} for itself.`,
  );
  for (const [source, install] of Object.entries(SOURCES)) {
    try {
      rmSync(FOLDER, { recursive: true, force: true });
      if (!install() || !downloaded() || !run(downloaded(), ['--eval', ''])) continue;
      writeFileSync(DONE, source);
      return downloaded();
    } catch (error) {
      console.error(error.message);
    }
  }
}

function downloaded() {
  return PROGRAMS.map((path) => join(FOLDER, path)).find((file) => existsSync(file));
}

/** Standard output is left to the command that the user asked for. */
function run(program, args, options = {}) {
  return (
    spawnSync(program, args, { stdio: ['ignore', 'ignore', 'inherit'], timeout: LONGEST_DOWNLOAD_MS, ...options })
      .status === 0
  );
}
