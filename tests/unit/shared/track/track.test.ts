import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { shortestWay } from '../../../../shared/src/geometry/scalar.ts';
import { isOnBridge } from '../../../../shared/src/track/bridges.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import { groundAt, locate, poseAt, valueAt } from '../../../../shared/src/track/locate.ts';
import { NOMINAL_CAR } from '../../../../shared/src/track/speed-profile.ts';
import { circleData, eightData, oval } from '../../../support/tracks.ts';

const tight = oval(400, 12);
const eight = buildTrack(eightData());
const share = fc.double({ min: 0, max: 1, noNaN: true });

test('a place anywhere between the barriers is found again from nearby', async () => {
  await fc.assert(
    fc.property(fc.constantFrom(oval(), tight, eight), share, share, share, (track, along, across, hint) => {
      const distanceM = along * track.lengthM;
      const rightM = valueAt(track, track.right.barrierM, distanceM);
      const offsetM = across * (valueAt(track, track.left.barrierM, distanceM) + rightM) - rightM;
      const { x, y } = poseAt(track, distanceM, offsetM);
      const place = { distanceM: distanceM + 10 * hint - 5, offsetM: 0 };
      locate(track, x, y, place);
      expect(Math.abs(shortestWay(place.distanceM - distanceM, track.lengthM))).toBeLessThan(0.1);
      expect(place.offsetM).toBeCloseTo(offsetM, 1);
    }),
    { numRuns: 500 },
  );
});

test('edges are parallel curves at half the width', () => {
  const circle = buildTrack(circleData(100, 12));
  expect(circle.corners[0].radiusM).toBeCloseTo(100, 0);
  for (let distanceM = 0; distanceM < circle.lengthM; distanceM += 37) {
    const inner = poseAt(circle, distanceM, valueAt(circle, circle.left.edgeM, distanceM));
    const outer = poseAt(circle, distanceM, -valueAt(circle, circle.right.edgeM, distanceM));
    expect(Math.hypot(inner.x, inner.y)).toBeCloseTo(94, 1);
    expect(Math.hypot(outer.x, outer.y)).toBeCloseTo(106, 1);
  }
});

test('barriers of neighbouring stretches stay apart, and off the road', () => {
  expect(Math.max(...tight.left.barrierM)).toBeLessThan(12);
  expect(tight.left.barrierM.every((barrierM, i) => barrierM >= tight.left.edgeM[i])).toBe(true);
});

test('a corner has a kerb at its apex, and gravel outside it', () => {
  const track = oval();
  expect(track.corners.map((corner) => corner.number)).toEqual([1, 2]);
  const [{ apexM, turnRad }] = track.corners;
  expect(turnRad).toBeCloseTo(Math.PI, 1);
  expect([0, 7.5, 11, -12].map((offsetM) => groundAt(track, apexM, offsetM))).toEqual([
    'road',
    'kerb',
    'terrain',
    'runoff',
  ]);
  expect(groundAt(track, 0, -12)).toBe('terrain');
});

test('the speed profile keeps within grip, in corners and under braking together', () => {
  const { speedMs, smoothCurvature, stepM, count } = oval();
  speedMs.forEach((speed, i) => {
    const along = (speedMs[(i + 1) % count] ** 2 - speed ** 2) / (2 * stepM);
    expect(Math.hypot(along, speed ** 2 * smoothCurvature[i])).toBeLessThan(1.05 * NOMINAL_CAR.gripMs2);
  });
  expect(Math.max(...speedMs)).toBeGreaterThan(1.5 * Math.min(...speedMs));
});

test('a crossing is a bridge, and a car stays on its own level through it', () => {
  expect(eight.bridges).toHaveLength(1);
  const [{ underM, overM }] = eight.bridges;
  for (const passM of [underM, overM]) {
    const place = { distanceM: passM - 3, offsetM: 0 };
    locate(eight, 0, 0, place);
    expect(Math.abs(place.distanceM - passM)).toBeLessThan(1.5);
    expect(isOnBridge(eight, passM)).toBe(passM === overM);
    expect(valueAt(eight, eight.left.barrierM, passM)).toBeGreaterThan(8);
  }
});
