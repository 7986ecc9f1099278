import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { SKILLS } from '../../shared/src/bots/skills.ts';
import { distance, type Vector } from '../../shared/src/geometry/vector.ts';
import { buildTrack } from '../../shared/src/track/build-track.ts';
import { readTrack } from '../../shared/src/track/files/read-track.ts';
import { locate, roadMargin } from '../../shared/src/track/locate.ts';
import { profileLapTime, speedProfile } from '../../shared/src/track/speed-profile.ts';
import { withLine, mixedRace, paceOf, tally } from '../support/bot-races.ts';
import { hairpin } from '../support/cli.ts';
import { stopLossS } from '../support/strategies.ts';

const folder = process.env.CIRCUITS_DIR;
if (!folder) throw new Error('Set CIRCUITS_DIR to the folder that holds tracks/ and racelines/.');

/** Not the game's car, so that a line has to be good and not merely fitted to ours. */
const RATING_CAR = { gripMs2: 12, brakeMs2: 12, topSpeedMs: 70, accelerationMs2: () => 7 };

const pointsIn = (csv: string): Vector[] =>
  [...csv.matchAll(/^([-\d.]+),([-\d.]+)/gm)].map(([, x, y]) => ({ x: Number(x), y: Number(y) }));

function lapTime(points: Vector[]) {
  const around = (i: number) => [points.at(i - 1)!, points[i], points[(i + 1) % points.length]];
  const gapsM = Float64Array.from(points, (point, i) => distance(point, around(i)[2]));
  const curvature = gapsM.map((gapM, i) => {
    const [a, b, c] = around(i);
    return (2 * ((b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x))) / (gapM * distance(a, b) * distance(a, c));
  });
  return profileLapTime(speedProfile(curvature, gapsM, RATING_CAR), gapsM);
}

const names = readdirSync(join(folder, 'tracks')).filter((name) => name.endsWith('.csv'));
const trackFile = (name: string) => join(folder, 'tracks', name);
const load = (name: string) => buildTrack(readTrack(readFileSync(trackFile(name)), name));

test('lines keep their margin, and beat the minimum-curvature lines on average, none by 2% slower', async () => {
  const ratios: number[] = [];
  for (const name of names) {
    const track = load(name);
    const points = pointsIn((await hairpin('line', trackFile(name), '--margin', '0.6')).stdout);
    const place = { distanceM: 0, offsetM: 0 };
    const marginsM = points.map(({ x, y }) => {
      locate(track, x, y, place);
      return roadMargin(track, place);
    });
    expect(Math.min(...marginsM)).toBeGreaterThan(0.5);
    ratios.push(lapTime(points) / lapTime(pointsIn(readFileSync(join(folder, 'racelines', name), 'utf8'))));
  }
  expect(Math.max(...ratios)).toBeLessThanOrEqual(1.02);
  expect(ratios.reduce((sum, ratio) => sum + ratio) / ratios.length).toBeLessThanOrEqual(1);
}, 600_000);

describe.each(names)('%s', (name) => {
  const lined = withLine(load(name));

  test('can be raced by twelve bots', () => {
    const totals = tally([mixedRace(lined, name)]);
    expect(totals).toMatchObject({ unfinished: 0, resetsPer100Laps: 0 });
    expect(totals.offRoadShare).toBeLessThan(0.01);
  });

  test('has a pit lane that a bot finds, and that is no short cut', () => {
    expect(stopLossS(lined, 'novice')).toBeGreaterThan(3);
  });

  test('has the skills in order, the expert within 4% of the ideal', () => {
    const paces = SKILLS.map((skill) => paceOf(lined, skill, name));
    expect(paces).toEqual(paces.toSorted((a, b) => b - a));
    expect(paces.at(-1)).toBeLessThan(1.04);
  });
});
