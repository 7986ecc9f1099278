import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { Client } from '@colyseus/sdk';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { spawnServer, temporaryFolder } from '../support/server.ts';

const INSTALL_TIMEOUT_MS = 600_000;
const root = join(import.meta.dirname, '../..');
const scratch = temporaryFolder();
/** The user's own environment: none of what npm adds for this checkout's scripts, its Node included. */
const env: NodeJS.ProcessEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_(?!config_registry)/.test(name))),
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};
const npm = process.env.npm_execpath!;
const downloadIn = (folder: string) => join(folder, 'node_modules/hairpin/node_modules/.node/done');
const run = async (cwd: string, command: string, ...args: string[]) =>
  (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 1 << 26 })).stdout;

/** With `node` as the host's Node. */
async function install(name: string, source: string, node: string) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{"private": true}');
  const options = { cwd: folder, env: { ...env, PATH: dirname(node) + delimiter + env.PATH } };
  await promisify(execFile)(node, [npm, 'install', '--prefer-offline', source], options);
  return folder;
}

/** With uncommitted changes, so that they are tested too. */
async function copyOfWorkingTree(name: string) {
  const folder = join(scratch, name);
  const files = (await run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')).split('\0');
  for (const file of files) if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  return folder;
}

let node20: string;
beforeAll(async () => {
  const prefix = join(scratch, 'node20');
  await run(
    scratch,
    'micromamba',
    'create',
    '-qy',
    '-p',
    prefix,
    '--override-channels',
    '-c',
    'conda-forge',
    'nodejs=20',
  );
  node20 = join(prefix, 'bin/node');
}, INSTALL_TIMEOUT_MS);
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

async function expectTheGame(folder: string) {
  const bin = join(folder, 'node_modules/.bin/hairpin');
  for (const command of [
    [process.execPath, bin],
    [node20, bin],
  ]) {
    const server = await spawnServer(command, env, folder);
    try {
      const page = await (await fetch(server.url)).text();
      const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)![1], server.url));
      expect(script.headers.get('content-type')).toMatch(/javascript/);
      const room = await new Client(server.url).create('race', { name: 'Ada' });
      expect(await room.request('circuit')).toMatchObject({ track: { version: 1 } });
      await room.leave();
    } finally {
      expect(await server.close()).toBe(0);
    }
  }
  await expect(run(folder, node20, bin, 'serve', '--port', 'x')).rejects.toMatchObject({ code: 2 });
  const program = "import { generateTrack } from 'hairpin'; console.log(generateTrack({ seed: 'a' }).verdict.valid)";
  expect(await run(folder, process.execPath, '--input-type=module', '-e', program)).toBe('true\n');
}

test.concurrent(
  'installed from its tarball on Node 24, it downloads no other until Node 20 runs it',
  async () => {
    // Packing builds dist/ again, and other suites may be using this checkout's.
    const source = await copyOfWorkingTree('source');
    symlinkSync(join(root, 'node_modules'), join(source, 'node_modules'));
    await run(source, 'npm', 'pack', '--pack-destination', scratch);
    const tarball = readdirSync(scratch).find((file) => file.endsWith('.tgz'))!;
    const folder = await install('from-tarball', join(scratch, tarball), process.execPath);
    expect(existsSync(downloadIn(folder))).toBe(false);
    await expectTheGame(folder);
    expect(readFileSync(downloadIn(folder), 'utf8')).toBe('conda-forge');

    // With no micromamba, npm's copy is the last resort.
    rmSync(downloadIn(folder));
    const path = [dirname(node20), '/usr/bin', '/bin']
      .filter((each) => !existsSync(join(each, 'micromamba')))
      .join(delimiter);
    const bin = join(folder, 'node_modules/.bin/hairpin');
    const { stdout } = await promisify(execFile)(node20, [bin, '--version'], { env: { ...env, PATH: path } });
    expect([stdout, readFileSync(downloadIn(folder), 'utf8')]).toEqual([
      expect.stringMatching(/^\d+\.\d+\.\d+\n$/),
      'npm',
    ]);
  },
  INSTALL_TIMEOUT_MS,
);

test.concurrent(
  'installed from git on Node 20, it builds itself and serves the game',
  async () => {
    const repository = await copyOfWorkingTree('repository');
    const git = (...args: string[]) =>
      run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args);
    await git('init');
    await git('add', '.');
    await git('commit', '-m', 'Snapshot');
    await expectTheGame(await install('from-git', `git+${pathToFileURL(repository)}`, node20));
  },
  INSTALL_TIMEOUT_MS,
);
