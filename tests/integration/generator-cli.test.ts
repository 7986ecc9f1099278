import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, expect, test } from '@jest/globals';
import { trackToCsv } from '../../shared/src/track/files/write-track.ts';
import { CLI, hairpin } from '../support/cli.ts';
import { ovalData } from '../support/tracks.ts';

const folder = mkdtempSync(join(tmpdir(), 'hairpin-generate-'));
const inFolder = (name: string) => join(folder, name);

afterAll(() => rmSync(folder, { recursive: true }));

test.concurrent('generate prints a track that validate accepts', async () => {
  const made = await hairpin('generate', '--seed', '7', '--length', '1500', '--format', 'csv');
  expect(made.stderr).toMatch(/1500 m, seed 7\n$/);
  writeFileSync(inFolder('made.csv'), made.stdout);
  const { code, stdout } = await hairpin('validate', inFolder('made.csv'), '--json');
  expect(code).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    valid: true,
    lengthM: expect.closeTo(1500, -1),
    reasons: [],
    laps: [{ offTrackS: 0 }, { offTrackS: 0 }],
  });
});

test.concurrent('a batch writes a file for each seed, inside its folder, and each seed repeats alone', async () => {
  const out = inFolder('batch/new');
  const { stdout } = await hairpin('generate', '--points', '9', '--seed', '../up', '--count', '2', '--out', out);
  const paths = stdout.trim().split('\n');
  expect(readdirSync(out).map((name) => join(out, name))).toEqual(paths.toSorted());
  expect(paths).toHaveLength(2);
  expect((await hairpin('generate', '--points', '9', '--seed', '../up-2')).stdout).toBe(readFileSync(paths[1], 'utf8'));
});

test.concurrent('generate writes a PNG', async () => {
  const { stdout } = await hairpin('generate', '--method', 'radial', '--format', 'png', '--out', inFolder('png'));
  expect(readFileSync(stdout.trim()).toString('latin1', 1, 4)).toBe('PNG');
});

test.concurrent('validate exits with 1 and says where a track fails', async () => {
  writeFileSync(inFolder('narrow.csv'), trackToCsv(ovalData(300, 40, 4)));
  const { code, stdout } = await hairpin('validate', inFolder('narrow.csv'));
  expect(code).toBe(1);
  expect(stdout).toMatch(/not drivable\n {2}at \d+ m \(x .*narrower/);
});

test.concurrent(
  'a closed pipe is no fault, and an output that cannot be written is not mistaken for a bad track',
  async () => {
    writeFileSync(inFolder('oval.csv'), trackToCsv(ovalData(120, 28)));
    const readOnly = openSync(inFolder('oval.csv'), 'r');
    const run = async (stdout: 'pipe' | number) => {
      const child = spawn(process.execPath, [CLI, 'validate', inFolder('oval.csv')], {
        stdio: ['ignore', stdout, 'pipe'],
      });
      child.stdout?.destroy();
      const [[code], stderr] = await Promise.all([once(child, 'exit'), text(child.stderr!)]);
      return { code, stderr };
    };
    expect(await Promise.all([run('pipe'), run(readOnly)])).toEqual([
      { code: 0, stderr: '' },
      { code: 2, stderr: 'error: cannot write the output (EBADF).\n' },
    ]);
    closeSync(readOnly);
  },
);

test.concurrent('range writes one page of plots, rejections and outlines, with progress on stderr', async () => {
  const out = inFolder('range.html');
  const options = ['--points', '14', '--stability', '1', '--length', '800', '--seed', '<b>'];
  const { stdout, stderr } = await hairpin('range', ...options, '--count', '10', '--out', out);
  expect(stdout).toBe(`${out}\n`);
  expect(stderr).toContain('10/10 tracks');
  const page = readFileSync(out, 'utf8');
  expect(page.match(/role="img"/g)).toHaveLength(4);
  expect(page.match(/<polygon/g)).toHaveLength(10);
  expect(page).toContain('An inner edge folds over');
  expect(page).not.toMatch(/<b>|<script|NaN|https?:/);
});

test.concurrent.each([
  [['generate', '--points', '2'], /--points.*from 3/],
  [['generate', '--count', '2'], /--out/],
  [['generate', '--theme', 'moon'], /no theme "moon".*hill/],
  [['generate', '--points', '40', '--stability', '0', '--length', '400'], /fewer points/],
  [['generate', '--out', import.meta.filename], /cannot write/],
  [['generate', '--length', '1\n\u001b[2J'], /'1\?\?\[2J'/],
  [['gen\nerate'], /unknown command/],
  [['range', '--out', import.meta.dirname], /must name a file/],
])('%j exits with 2 and one line', async (args, message) => {
  const { code, stdout, stderr } = await hairpin(...args);
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^error: .*\n$/);
  expect(stderr).toMatch(message);
});
