import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { afterAll, expect, test } from '@jest/globals';
import { createEnvironment, readTrack, trackToCsv } from '../../server/src/index.ts';
import { DEFAULT_CAR } from '../../shared/src/cars/builtin-cars.ts';
import { BUILTIN_THEMES } from '../../shared/src/world/builtin-themes.ts';
import { CLI } from '../support/cli.ts';
import { temporaryFolder } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';

const folder = temporaryFolder();
const tracks = ovalData(150, 30);

function startEnv() {
  const child = spawn(process.execPath, [CLI, 'env', '--data', folder]);
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const closed = once(child, 'close');
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  const read = async () => JSON.parse((await lines.next()).value);
  return {
    read,
    write: (text: string | Buffer) => child.stdin.write(text),
    ask: (request: unknown) => (child.stdin.write(`${JSON.stringify(request)}\n`), read()),
    end: async () => (child.stdin.end(), { code: (await closed)[0], stderr }),
  };
}

const hill = BUILTIN_THEMES.find(({ name }) => name === 'hill')!;
const icy = { ...hill, name: 'icy', surfaces: { ...hill.surfaces, road: { ...hill.surfaces.road, friction: 0.8 } } };
for (const [kind, own] of Object.entries({ themes: icy, cars: { ...DEFAULT_CAR, name: 'own', gripMs2: 12.5 } })) {
  mkdirSync(join(folder, kind));
  writeFileSync(join(folder, kind, `${own.name}.json`), JSON.stringify(own));
}
const { ask, read, write, end } = startEnv();
const refused = (code: string, message: RegExp) => ({ error: { code, message: expect.stringMatching(message) } });
const create = async (options: object) => (await ask({ op: 'create', options })).env;

afterAll(async () => {
  const ending = await end();
  rmSync(folder, { recursive: true });
  expect(ending).toEqual({ code: 0, stderr: '' });
});

test('many environments in one line each give what the library gives', async () => {
  const options = [{ tracks }, { tracks, rivals: 2 }, { tracks, car: 'kart', weather: 'wet' as const }];
  const own = options.map((each) => createEnvironment(each));
  const ids: number[] = (await ask(options.map((each) => ({ op: 'create', options: each })))).map(({ env }) => env);
  expect(await ask(ids.map((env, seed) => ({ op: 'reset', env, seed })))).toEqual(own.map((env, i) => env.reset(i)));
  for (let step = 0; step < 50; step++) {
    const action = [Math.sin(step), 1, 0];
    expect(await ask(ids.map((env) => ({ op: 'step', env, action })))).toEqual(own.map((env) => env.step(action)));
  }
});

test("a track may be a file, and a car or a theme the data folder's", async () => {
  const file = join(folder, 'oval.csv');
  writeFileSync(file, trackToCsv(tracks));
  const expected = createEnvironment({ tracks: readTrack(trackToCsv(tracks)) }).reset();
  expect(await ask({ op: 'reset', env: await create({ tracks: [{ file }] }) })).toEqual(expected);
  const env = await create({ tracks: { style: 'speedway', theme: 'icy' }, car: 'own' });
  expect((await ask({ op: 'reset', env })).observation[14]).toBe((0.8 * 12.5) / 25);
});

test.each([
  ['step', /not JSON/],
  ['{"op": "step", "env": 0, "action": [NaN, 0, 0]}', /NaN/],
  ['\u0000\ufffd', /not JSON/],
  ['null', /create, reset, step or close/],
  ['{"op": "fly"}', /create, reset, step or close/],
  ['{"op": "reset"}', /^env: /],
  ['{"op": "reset", "env": 9999}', /no environment 9999/],
  ['{"op": "create", "option": {}}', /"option"/],
  ['{"op": "create", "options": []}', /^options: /],
  ['{"op": "create", "options": {"laps": 0}}', /^laps: .*1 to 20/],
  ['{"op": "create", "options": {"car": "bus"}}', /formula, own/],
  ['{"op": "create", "options": {"tracks": {"file": 1}}}', /"file": "PATH"/],
  [JSON.stringify({ op: 'create', options: { tracks: { file: join(folder, 'none') } } }), /no such file/],
  [JSON.stringify({ op: 'create', options: { tracks: { file: folder } } }), /not a regular file/],
  [JSON.stringify({ op: 'create', options: { tracks: { ...tracks, theme: 'moon' } } }), /no theme "moon"/],
  [`{"op": "create", "options": {"tracks": {"version": 1, "points": ${'['.repeat(1e5)}${']'.repeat(1e5)}}}}`, /./],
])('a bad line is refused, and the next is answered: %#', async (line, message) => {
  write(`${line}\n`);
  expect(await read()).toEqual(refused('bad_request', message));
  expect(await ask([])).toEqual([]);
});

test('each request of a line fails by itself', async () => {
  const env = await create({ tracks, ticksPerStep: 60 });
  const step = (action?: unknown) => ({ op: 'step', env, action });
  const idle = Array(11).fill(step([0, 0, 0]));
  const answers = await ask([idle[0], { op: 'reset', env }, step([0, 1]), step([null, 0, 0]), step(), ...idle]);
  expect(answers[0]).toEqual(refused('reset_needed', /reset/));
  expect(answers.slice(2, 5)).toEqual(Array(3).fill(refused('bad_request', /^action: Give 3 finite numbers/)));
  expect(answers.slice(-2)).toMatchObject([{ truncated: true }, refused('reset_needed', /reset/)]);
  expect(await ask([{ op: 'close', env }, idle[0]])).toEqual([{}, refused('bad_request', /no environment/)]);
});

test('options that give no track are refused at the reset', async () => {
  const env = await create({ tracks: { method: 'radial', length: 300, width: 30, points: 30, stability: 0 } });
  expect(await ask({ op: 'reset', env })).toEqual(refused('not_drivable', /No drivable track/));
});

test('a line that is too long is refused once, before its end has come', async () => {
  write(Buffer.alloc(2 ** 20 + 1, 'x'));
  expect(await read()).toEqual(refused('too_large', /1048576 bytes/));
  write(`${'x'.repeat(3e6)}\n${'[]'.padEnd(2 ** 20)}\n`);
  expect(await read()).toEqual([]);
  expect(await ask(Array(1025).fill({}))).toEqual(refused('too_large', /1024 requests/));
});

test('environments are limited, blank lines are skipped, and the last line needs no newline', async () => {
  const own = startEnv();
  expect((await own.ask(Array(1024).fill({ op: 'create' }))).at(-1)).toMatchObject({ env: 1023 });
  expect(await own.ask({ op: 'create' })).toEqual(refused('too_large', /1024 environments/));
  own.write('\n\r\n{"op": "close", "env": 5}\r\n{"op": "create"}');
  const ending = own.end();
  expect([await own.read(), await own.read()]).toMatchObject([{}, { env: 1024 }]);
  expect(await ending).toEqual({ code: 0, stderr: '' });
});
