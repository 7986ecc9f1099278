import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from '@jest/globals';
import { trackToCsv } from '../../shared/src/track/files/write-track.ts';
import type { TrackData } from '../../shared/src/track/track-data.ts';
import { hairpin } from '../support/cli.ts';
import { temporaryFolder } from '../support/server.ts';
import { ovalData } from '../support/tracks.ts';

const folder = temporaryFolder();
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, data: TrackData) {
  writeFileSync(join(folder, name), trackToCsv(data));
  return join(folder, name);
}

const oval = file('oval.csv', ovalData(300, 40));

describe('race', () => {
  test.concurrent('prints results in order, as JSON or as a table of the same race', async () => {
    const args = ['race', oval, '--bots', '5', '--laps', '2', '--seed', 'x'];
    const [json, table] = await Promise.all([hairpin(...args, '--json'), hairpin(...args)]);
    expect(json.code).toBe(0);
    const { results } = JSON.parse(json.stdout);
    expect(results).toHaveLength(5);
    const rows = table.stdout.trim().split('\n').slice(1);
    results.forEach((result, i) => {
      expect(result).toMatchObject({ position: i + 1, finished: true, offTrackS: 0, resets: 0 });
      expect(result.totalS).toBeGreaterThan(Math.max(2 * result.bestLapS, results[i - 1]?.totalS ?? 0));
      expect(rows[i]).toContain(result.name);
      expect(rows[i]).toContain(result.totalS.toFixed(3));
    });
  });

  test.concurrent('--grid reverse starts the quickest last, and qualifying starts them first', async () => {
    const skillsByGrid = async (grid: string) => {
      const { stdout } = await hairpin('race', oval, '--bots', '4', '--laps', '1', '--grid', grid, '--json');
      const results: { grid: number; skill: string }[] = JSON.parse(stdout).results;
      return results.toSorted((a, b) => a.grid - b.grid).map(({ skill }) => skill);
    };
    expect(await skillsByGrid('reverse')).toEqual(['novice', 'club', 'pro', 'expert']);
    expect(await skillsByGrid('qualifying')).toEqual(['expert', 'pro', 'club', 'novice']);
  });

  test.concurrent('refuses a track that is not drivable with exit code 1', async () => {
    const { code, stdout, stderr } = await hairpin('race', file('narrow.csv', ovalData(300, 40, 3)));
    expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
    expect(stderr).toMatch(/^error: .*narrower.*\n$/);
  });
});

test.concurrent("line prints a point every 5 m, out to the margin, in the file's own coordinates", async () => {
  const [east, north] = [500_000, 5_600_000];
  const surveyed = file('utm.csv', { ...ovalData(300, 40), origin: [east, north] });
  const { code, stdout } = await hairpin('line', surveyed, '--margin', '2');
  const [header, ...rows] = stdout.trim().split('\n');
  expect({ code, header }).toEqual({ code: 0, header: '# x_m,y_m' });
  const points = rows.map((row) => row.split(',').map(Number)).map(([x, y]) => [x - east, y - north]);
  const offsetsM = points.map(([x, y]) => Math.abs(Math.hypot(Math.max(0, Math.abs(x) - 150), y - 40) - 40));
  expect(Math.max(...offsetsM)).toBeCloseTo(5, 0.7);
  points.forEach(([x, y], i) => {
    const [lastX, lastY] = points.at(i - 1)!;
    expect(Math.hypot(x - lastX, y - lastY)).toBeCloseTo(5, 1);
  });
});

test.concurrent.each([
  [['race', oval, '--bots', '13'], 'from 1 to 12'],
  [['race', oval, '--grid', 'alphabet'], 'mixed, reverse, points, qualifying'],
  [['race', oval, '--skill', 'ace'], 'novice, club, pro, expert'],
  [['line', oval, '--margin', '8'], 'at most 7'],
  [['line', join(folder, 'missing.csv')], 'no such file'],
])('bad input gets one clear line and exit code 2 (%#)', async (args, advice) => {
  const { code, stdout, stderr } = await hairpin(...args);
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
  expect(stderr.trim().split('\n')).toEqual([expect.stringContaining(advice)]);
});
