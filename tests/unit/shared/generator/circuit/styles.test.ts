import { describe, expect, test } from '@jest/globals';
import { generateTrack } from '../../../../../shared/src/generator/generate.ts';
import { runsOf } from '../../../../../shared/src/geometry/loop.ts';
import { gapRound } from '../../../../../shared/src/geometry/scalar.ts';
import type { GenerateOptions } from '../../../../../shared/src/protocol/generator.ts';
import { GRID_LENGTH_M } from '../../../../../shared/src/race/grid.ts';
import { STYLE_NAMES, styleNamed } from '../../../../../shared/src/styles/builtin-styles.ts';
import { buildTrack } from '../../../../../shared/src/track/build-track.ts';
import { kindsOfCorners } from '../../../../../shared/src/track/corner-kinds.ts';
import { poseAt } from '../../../../../shared/src/track/locate.ts';
import { measureTrack } from '../../../../../shared/src/track/measures.ts';
import type { Track } from '../../../../../shared/src/track/track.ts';

const make = (options: GenerateOptions, seeds = 'abc') =>
  [...seeds].map((seed) => buildTrack(generateTrack({ ...options, seed }).track));

/** For every fifth metre, how near the centre line comes to a stretch that is far from it along the lap. */
function gapsM({ x, y, count }: Track, apartM: number) {
  const samples = Array.from({ length: Math.floor(count / 5) }, (_, i) => 5 * i);
  return samples.map((i) =>
    Math.min(...samples.filter((j) => gapRound(i, j, count) > apartM).map((j) => Math.hypot(x[i] - x[j], y[i] - y[j]))),
  );
}

describe.each(STYLE_NAMES)('%s', (style) => {
  const { lengthM, widthM } = styleNamed(style);

  test.each([
    { length: lengthM.least, width: widthM.most, direction: 'clockwise', bridge: false },
    { length: lengthM.long, width: widthM.least, direction: 'anticlockwise', bridge: false },
    { length: lengthM.least, width: widthM.most, direction: 'anticlockwise', bridge: true },
  ] as const)('comes out as asked for %j', (asked) => {
    const [track] = make({ style, ...asked }, 'a');
    expect(track.lengthM).toBeCloseTo(asked.length, 0);
    expect((2 * track.left.edgeM.reduce((sum, edgeM) => sum + edgeM)) / track.count).toBeCloseTo(asked.width, 0);
    expect(measureTrack(track).isClockwise).toBe(asked.direction === 'clockwise');
    expect(track.bridges).toHaveLength(Number(asked.bridge));
  });

  test('crosses on a bridge at a clear angle, on straight road, away from the grid', () => {
    for (const track of make({ style, bridge: true }, 'ab')) {
      const [{ underM, overM, reachM }] = track.bridges;
      const sine = (aM: number, bM: number) =>
        Math.abs(Math.sin(poseAt(track, aM).heading - poseAt(track, bM).heading));
      expect(sine(underM, overM)).toBeGreaterThan(Math.sin((55 * Math.PI) / 180));
      for (const passM of [underM, overM]) {
        expect(sine(passM - reachM, passM + reachM)).toBeLessThan(0.15);
        expect(gapRound(passM, -GRID_LENGTH_M / 2, track.lengthM)).toBeGreaterThan(GRID_LENGTH_M + reachM);
      }
    }
  });

  test('takes the bots longer when hard than when easy', () => {
    const totalS = (difficulty: 'easy' | 'hard') =>
      [...'ab'].reduce((sum, seed) => sum + generateTrack({ style, seed, difficulty }).verdict.laps[0].timeS!, 0);
    expect(totalS('easy')).toBeLessThan(totalS('hard'));
  });
});

test('a street lap turns right angles on one grid, starts on a boulevard and leaves room for buildings', () => {
  for (const track of make({ style: 'street' })) {
    const isOnGrid = track.tangentX.map((x, i) => Number(Math.abs(x * track.tangentY[i]) < 1e-4));
    const streets = runsOf(isOnGrid);
    expect(streets.reduce((sum, { length }) => sum + length, 0) / track.count).toBeGreaterThan(0.45);
    expect(streets.find(({ start, length }) => start + length > track.count)!.length).toBeGreaterThan(300);
    const square = track.corners.filter(({ turnRad }) => Math.abs(Math.abs(turnRad) - Math.PI / 2) < 0.15);
    expect(square.filter(({ radiusM }) => radiusM > 12 && radiusM < 23).length).toBeGreaterThanOrEqual(5);
    expect(Math.min(...gapsM(track, 150))).toBeGreaterThan(55);
  }
});

test('a kart lap is folded into lanes that lie side by side', () => {
  for (const track of make({ style: 'kart' })) {
    const gaps = gapsM(track, 60);
    expect(gaps.filter((gapM) => gapM < 24).length / gaps.length).toBeGreaterThan(0.4);
    expect(kindsOfCorners(track).filter((kind) => kind === 'hairpin').length).toBeGreaterThanOrEqual(3);
    expect(measureTrack(track).sprawl).toBeLessThan(0.55);
  }
});

test('a rally lap is nearly all bends, with a hairpin among them', () => {
  for (const track of make({ style: 'rally' })) {
    const { straightShare, longestStraightM } = measureTrack(track);
    expect(straightShare).toBeLessThan(0.33);
    expect(longestStraightM).toBeLessThan(200);
    expect(kindsOfCorners(track)).toContain('hairpin');
  }
});

test('a speedway is a symmetrical oval, or one with an infield', () => {
  const tracks = make({ style: 'speedway' }, 'abcdefghijkl');
  const turnsBothWays = ({ corners }: Track) => corners.some(({ turnRad }) => turnRad * corners[0].turnRad < 0);
  const ovals = tracks.filter((track) => !turnsBothWays(track));
  expect(ovals.length).toBeGreaterThan(5);
  expect(ovals.length).toBeLessThan(tracks.length);
  // A triangle's three turns differ.
  for (const { x, y } of ovals.filter((oval) => measureTrack(oval).elongation > 1.9 || oval.corners.length !== 3)) {
    const isMirrored = (signX: number, signY: number) =>
      x.every((_, i) => i % 50 > 0 || x.some((_, j) => Math.hypot(x[j] - signX * x[i], y[j] - signY * y[i]) < 2));
    expect(isMirrored(-1, 1) || isMirrored(1, -1)).toBe(true);
  }
});
