import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { buildTrack, readTrack, trackToCsv, trackToJson, validateTrack } from '../../server/src/index.ts';

if (!process.env.CIRCUITS_DIR) throw new Error('Set CIRCUITS_DIR to the folder that holds tracks/.');
const folder = join(process.env.CIRCUITS_DIR, 'tracks');

test.each(readdirSync(folder).filter((name) => name.endsWith('.csv')))('%s goes in and out unchanged', (name) => {
  const file = readFileSync(join(folder, name));
  const rows = file
    .toString()
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').map(Number));
  const lengthM = rows.reduce((sum, [x, y], i) => sum + Math.hypot(x - rows.at(i - 1)![0], y - rows.at(i - 1)![1]), 0);

  const data = readTrack(file, name);
  const track = buildTrack(data);
  expect(data.points).toHaveLength(rows.length);
  const errorsM = data.points.flatMap((point, i) => point.map((value, column) => Math.abs(value - rows[i][column])));
  expect(Math.max(...errorsM)).toBeLessThan(0.001);
  expect(Math.abs(track.lengthM / lengthM - 1)).toBeLessThan(0.005);
  expect(validateTrack(track).reasons).toEqual([]);
  expect(readTrack(Buffer.from(trackToCsv(data)), name)).toEqual(data);
  expect(readTrack(Buffer.from(trackToJson(data)))).toEqual(data);
});
