import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { solveBand } from '../../../../shared/src/bots/line/band-matrix.ts';
import { costModel } from '../../../../shared/src/bots/line/cost-model.ts';
import { layRibs, tracePath } from '../../../../shared/src/bots/line/path.ts';
import { buildLine, optimiseLine } from '../../../../shared/src/bots/racing-line.ts';
import { DEFAULT_CAR } from '../../../../shared/src/cars/builtin-cars.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import { roadMargin, valueAt } from '../../../../shared/src/track/locate.ts';
import { DEFAULT_SURFACES } from '../../../../shared/src/track/surfaces.ts';
import { circleData, oval, ovalData, trackData } from '../../../support/tracks.ts';

const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });

test('takes a corner from the outside, by the inside, to the outside', () => {
  const track = oval(300, 25);
  const line = buildLine(track, optimiseLine(track));
  const { startM, endM } = track.corners[0];
  const offsetsBetween = (fromM: number, toM: number) =>
    line.offsetM.filter((_, i) => line.distanceM[i] > fromM && line.distanceM[i] < toM);
  expect(Math.min(...offsetsBetween(startM - 80, startM))).toBeLessThan(-5);
  expect(Math.max(...offsetsBetween(startM, endM))).toBeGreaterThan(5);
  expect(Math.min(...offsetsBetween(endM, endM + 100))).toBeLessThan(-5);
});

test('optimises time, not curvature: round a circle it hugs the inside', () => {
  const track = buildTrack(circleData(60));
  expect(Math.min(...optimiseLine(track, DEFAULT_CAR, 1))).toBeGreaterThan(5.5);
});

test('on any loop it keeps its margin and is no slower than the centre line', async () => {
  const radii = fc.array(between(90, 170), { minLength: 5, maxLength: 9 });
  await fc.assert(
    fc.property(radii, between(6, 20), between(0, 2.5), (radiiM, widthM, marginM) => {
      const angle = (i: number) => (2 * Math.PI * i) / radiiM.length;
      const track = buildTrack(
        trackData(
          radiiM.map((r, i) => [r * Math.cos(angle(i)), r * Math.sin(angle(i))]),
          widthM,
        ),
      );
      const offsets = optimiseLine(track, DEFAULT_CAR, marginM);
      const line = buildLine(track, offsets);
      const marginsM = offsets.map((offsetM, i) => roadMargin(track, { distanceM: line.distanceM[i], offsetM }));
      expect(Math.min(...marginsM)).toBeGreaterThan(marginM - 0.01);
      expect(line.lapTimeS).toBeLessThan(
        buildLine(
          track,
          offsets.map(() => 0),
        ).lapTimeS,
      );
    }),
    { numRuns: 12 },
  );
});

test('keeps to the middle of a road too narrow for the margin', () => {
  const track = oval(100, 30, 5);
  const line = buildLine(track, optimiseLine(track, DEFAULT_CAR, 4));
  expect(Math.max(...line.offsetM.map(Math.abs))).toBeLessThan(0.2);
  expect(valueAt(track, track.left.edgeM, 0)).toBeCloseTo(2.5);
});

test('corner speeds follow the grip of the road', () => {
  const slowestOn = (friction: number) => {
    const track = buildTrack(ovalData(), { ...DEFAULT_SURFACES, road: { ...DEFAULT_SURFACES.road, friction } });
    return Math.min(...buildLine(track, optimiseLine(track)).speedMs);
  };
  expect(slowestOn(0.64) / slowestOn(1)).toBeCloseTo(0.8, 1);
});

test("the cost model's gradient is that of the cost", () => {
  const ribs = layRibs(oval(60, 20), 40);
  const [offsetM, bend, length] = [2, 50, 0.1].map((size) => ribs.x.map((_, i) => size * (1.1 + Math.sin(i * size))));
  const cost = (at: number, nudgeM: number) => {
    const { curvature, gapM } = tracePath(ribs, offsetM.with(at, offsetM[at] + nudgeM));
    return curvature.reduce((sum, bent, i) => sum + bend[i] * bent ** 2 + length[i] * gapM[i], 0);
  };
  costModel(ribs, tracePath(ribs, offsetM), { bend, length }).gradient.forEach((slope, i) => {
    expect(slope).toBeCloseTo((cost(i, 1e-5) - cost(i, -1e-5)) / 2e-5, 5);
  });
});

test('the band solver solves the loop, wherever it is opened', async () => {
  const count = 12;
  const column = (least: number, most: number) =>
    fc.array(between(least, most), { minLength: count, maxLength: count });
  const systems = fc.tuple(column(5, 9), column(-1, 1), column(-1, 1), column(-9, 9));
  await fc.assert(
    fc.property(systems, fc.nat(count - 1), (system, first) => {
      const [diagonal, next, afterNext, answer] = system.map((values) => Float64Array.from(values));
      solveBand({ diagonal, next, afterNext }, answer, first);
      const [own, near, far, wanted] = system;
      for (let k = 0; k < count - 2; k++) {
        const [a, b, i, c, d] = [-2, -1, 0, 1, 2].map((step) => (first + k + step + count) % count);
        const row =
          far[a] * answer[a] + near[b] * answer[b] + own[i] * answer[i] + near[i] * answer[c] + far[i] * answer[d];
        expect(row).toBeCloseTo(wanted[i], 9);
      }
    }),
  );
});
