import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hairpin } from '../support/cli.ts';
import { ovalData } from '../support/tracks.ts';

const [EAST_M, NORTH_M] = [500_000, 5_400_000];
let folder: string;
beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'hairpin-world-'));
  cpSync(join(import.meta.dirname, '../fixtures/themes'), join(folder, 'themes'), { recursive: true });
  writeFileSync(
    join(folder, 'oval.csv'),
    ovalData()
      .points.map(([x, y]) => `${x + EAST_M},${y + NORTH_M},7,7`)
      .join('\n'),
  );
});
afterAll(() => rmSync(folder, { recursive: true }));

const world = (...args: string[]) => hairpin('world', join(folder, 'oval.csv'), '--data', folder, ...args);

test.concurrent("prints props, city and paddock in the file's own coordinates", async () => {
  const drawn = `${EAST_M + 60},${NORTH_M - 200} ${EAST_M + 60},${NORTH_M + 300}`;
  const { stdout } = await world(
    '--theme',
    'city',
    '--city-size',
    '100',
    '--city-drawn',
    drawn,
    '--paddock-count',
    '5',
  );
  const { props, city, paddock } = JSON.parse(stdout);
  const gantry = props.find(({ kind }) => kind === 'gantry');
  expect(gantry).toMatchObject({ spansRoad: true, radiusM: expect.any(Number) });
  expect(Math.hypot(gantry.x - EAST_M, gantry.y - NORTH_M)).toBeLessThan(1);
  const [from] = city.streets[city.mainStreets[0]];
  expect(city.nodes[from][0]).toBeCloseTo(EAST_M + 60);
  expect(paddock.rooms).toHaveLength(5);
  expect(paddock.links.length).toBeGreaterThanOrEqual(4);
});

test.concurrent('draws a dropped-in theme', async () => {
  const { stdout } = await world('--theme', 'autumn', '--format', 'svg');
  expect(stdout).toMatch(/^<svg/);
  expect(stdout).toContain('fill="#c8551f"');
});

test.concurrent.each([
  ['there is no theme "moon"', ['--theme', 'moon']],
  ['--paddock-count: Give a whole number from 1 to 40.', ['--paddock-count', '99']],
  ['the theme hill has no city', ['--city-size', '100']],
])('refuses in one line: %s', async (message, args) => {
  const { code, stdout, stderr } = await world(...args);
  expect({ code, stdout, lines: stderr.trim().split('\n') }).toEqual({
    code: 2,
    stdout: '',
    lines: [expect.stringContaining(message)],
  });
});
