import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { validateTrack } from '../../shared/src/generator/validate.ts';
import { randomStream } from '../../shared/src/geometry/random.ts';
import { buildTrack } from '../../shared/src/track/build-track.ts';
import { readTrack } from '../../shared/src/track/files/read-track.ts';
import { DEFAULT_SURFACES } from '../../shared/src/track/surfaces.ts';
import type { ControlPoint } from '../../shared/src/track/track-data.ts';

if (!process.env.CIRCUITS_DIR) throw new Error('Set CIRCUITS_DIR to the folder that holds tracks/.');
const folder = join(process.env.CIRCUITS_DIR, 'tracks');

type Variant = (points: ControlPoint[]) => ControlPoint[];

const reversed: Variant = ([first, ...rest]) =>
  [first, ...rest.reverse()].map(([x, y, right, left]) => [x, y, left, right]);
const shrunk: Variant = (points) => points.map(([x, y]) => [-0.75 * x, 0.75 * y, 3.75, 3.75]);
const noisy: Variant = (points) => {
  const random = randomStream('circuits', 'noise');
  return points.map((point) => point.map((metres) => metres + 0.5 * (random() - 0.5)) as ControlPoint);
};

describe.each(readdirSync(folder).filter((name) => name.endsWith('.csv')))('%s', (name) => {
  const data = readTrack(readFileSync(join(folder, name)), name);
  const faults = (variant: Variant, friction = 1) => {
    const surfaces = { ...DEFAULT_SURFACES, road: { ...DEFAULT_SURFACES.road, friction } };
    return validateTrack(buildTrack({ ...data, points: variant(data.points) }, surfaces)).reasons;
  };

  test('is valid', () => expect(faults((points) => points)).toEqual([]));
  test('is valid with noise added', () => expect(faults(noisy)).toEqual([]));
  test('is valid mirrored, shrunk, narrowed and slippery', () => expect(faults(shrunk, 0.7)).toEqual([]));
  test('can be driven backwards from a start elsewhere, if the grid fits there', () => {
    const restarted: Variant = (points) => reversed([...points.slice(150), ...points.slice(0, 150)]);
    expect(faults(restarted).filter(({ code }) => code !== 'no_start_straight')).toEqual([]);
  });
});
