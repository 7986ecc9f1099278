import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { withSeed } from '../../../../server/src/workers/with-seed.ts';
import { GenerationError } from '../../../../shared/src/generator/errors.ts';
import { generateTrack } from '../../../../shared/src/generator/generate.ts';
import { validateTrack } from '../../../../shared/src/generator/validate.ts';
import type { GenerateOptions } from '../../../../shared/src/protocol/generator.ts';
import { GRID_LENGTH_M } from '../../../../shared/src/race/grid.ts';
import { DIFFICULTIES } from '../../../../shared/src/styles/style.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import { sampleAt } from '../../../../shared/src/track/locate.ts';
import { measureTrack } from '../../../../shared/src/track/measures.ts';
import { DEFAULT_SURFACES } from '../../../../shared/src/track/surfaces.ts';

function refusal(options: GenerateOptions): GenerationError {
  try {
    generateTrack({ seed: 'no', ...options });
  } catch (error) {
    if (error instanceof GenerationError) return error;
  }
  throw new Error('The options were not refused.');
}

describe('the circuit method', () => {
  const made = DIFFICULTIES.map((difficulty) => ['a', 'b'].map((seed) => generateTrack({ seed, difficulty })));

  test('is the default, and makes straights, a slow corner and an infield', () => {
    for (const { track } of made.flat()) {
      const measures = measureTrack(buildTrack(track));
      expect(track.spline).toBe('centripetal');
      expect(track.points.length).toBeLessThan(100);
      expect(measures.straightShare).toBeGreaterThan(0.4);
      expect(measures.longestStraightM).toBeGreaterThan(200);
      expect(measures.tightestRadiusM).toBeGreaterThan(12);
      expect(measures.tightestRadiusM).toBeLessThan(30);
      expect(measures.foldShare).toBeGreaterThan(0.1);
    }
  });

  test('puts the grid on a straight, with a run to the first corner', () => {
    for (const { track: data } of made.flat()) {
      const track = buildTrack(data);
      for (let distanceM = -GRID_LENGTH_M; distanceM < 80; distanceM++) {
        expect(Math.abs(track.smoothCurvature[sampleAt(track, distanceM)])).toBeLessThan(1 / 400);
      }
    }
  });

  test('slows the bots as the difficulty rises', () => {
    const [easy, medium, hard] = made.map((tracks) =>
      tracks.flatMap(({ verdict }) => verdict.laps).reduce((sum, lap) => sum + lap.timeS!, 0),
    );
    expect(easy).toBeLessThan(medium);
    expect(medium).toBeLessThan(hard);
  });

  test('repeats a track from its seed, and picks a seed when given none', () => {
    expect(generateTrack({ seed: 'a' })).toEqual(made[1][0]);
    expect(made[1][1].track.points).not.toEqual(made[1][0].track.points);
    const first = generateTrack(withSeed({ method: 'radial' }));
    expect(generateTrack({ method: 'radial', seed: first.seed })).toEqual(first);
    expect(generateTrack(withSeed({ method: 'radial' })).seed).not.toBe(first.seed);
  });

  test.each([
    { length: 1200, width: 30 },
    { length: 7000, width: 6 },
  ])('copes with the extreme %j', (options) => {
    expect(generateTrack({ seed: 'x', ...options }).verdict.lengthM).toBeCloseTo(options.length, 0);
  });
});

test.each(['circuit', 'radial'] as const)(
  'a %s track is valid, and as long, wide and handed as asked',
  async (method) => {
    const options = fc.record({
      seed: fc.nat().map(String),
      length: fc.integer({ min: 1200, max: 2400 }),
      width: fc.integer({ min: 8, max: 20 }),
      direction: fc.constantFrom('clockwise' as const, 'anticlockwise' as const),
    });
    await fc.assert(
      fc.property(options, (asked) => {
        const { track: data, verdict } = generateTrack({ ...asked, method });
        const track = buildTrack(data);
        expect(verdict.valid).toBe(true);
        expect(validateTrack(track)).toEqual(verdict);
        expect(track.bridges).toEqual([]);
        expect(track.lengthM).toBeCloseTo(asked.length, 0);
        expect((2 * track.left.edgeM.reduce((sum, edgeM) => sum + edgeM)) / track.count).toBeCloseTo(asked.width, 0);
        expect(measureTrack(track).isClockwise).toBe(asked.direction === 'clockwise');
      }),
      { numRuns: 4 },
    );
  },
);

describe('the radial method', () => {
  test('puts its points at equal angles, at distances in the ratio that stability allows', () => {
    const { track } = generateTrack({ seed: 'r', points: 9, stability: 0.8, direction: 'anticlockwise' });
    expect(track.spline).toBe('uniform');
    expect(track.points).toHaveLength(9);
    track.points.forEach(([x, y], i) => {
      const [nextX, nextY] = track.points[(i + 1) % 9];
      expect(Math.atan2(x * nextY - y * nextX, x * nextX + y * nextY)).toBeCloseTo((2 * Math.PI) / 9, 4);
    });
    const radii = track.points.map(([x, y]) => Math.hypot(x, y));
    expect(Math.max(...radii) / Math.min(...radii)).toBeLessThan(1.8 / 0.8);
  });

  test('tends to a circle as stability rises', () => {
    const { track } = generateTrack({ seed: 'r', points: 12, stability: 200, length: 600 });
    expect(measureTrack(buildTrack(track)).roundness).toBeGreaterThan(0.99);
  });
});

test("the bots drive on the theme's surfaces", () => {
  const icy = { ...DEFAULT_SURFACES, road: { ...DEFAULT_SURFACES.road, friction: 0.6 } };
  const [dryS, icyS] = [DEFAULT_SURFACES, icy].map(
    (surfaces) => generateTrack({ seed: 'ice', method: 'radial' }, surfaces).verdict.laps[0].timeS!,
  );
  expect(icyS).toBeGreaterThan(1.1 * dryS);
});

test('impossible parameters end in advice, with a few of the rejected candidates', () => {
  const { message, rejected, rejectionCounts } = refusal({ points: 40, stability: 0, length: 500 });
  expect(message).toMatch(/fewer points.*stability.*length.*width/);
  expect(rejected).toHaveLength(8);
  expect(rejected[0].reasons[0]).toMatchObject({ code: expect.any(String), x: expect.any(Number) });
  expect(Object.values(rejectionCounts).reduce((sum, count) => sum + count)).toBe(150);
});

test.each<[GenerateOptions, RegExp]>([
  [{ points: 2 }, /^points: .* from 3/],
  [{ points: 8.5 }, /^points: .*whole/],
  [{ stability: -1 }, /^stability/],
  [{ length: 800 }, /^length: .*radial/],
  [{ length: NaN }, /^length/],
  [{ width: 100 }, /^width/],
  [{ seed: ' ' }, /^seed/],
  [{ theme: 'My Theme' }, /^theme: Give the name/],
  [{ seed: 'x'.repeat(101) }, /^seed/],
  [{ method: 'circuit', points: 9 }, /^points: Only the radial/],
])('%j is refused by name', (options, message) => {
  expect(refusal(options).message).toMatch(message);
});
