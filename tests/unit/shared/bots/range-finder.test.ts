import { expect, test } from '@jest/globals';
import { rangeFinderOf } from '../../../../shared/src/bots/range-finder.ts';
import { generateTrack } from '../../../../shared/src/generator/generate.ts';
import { between, randomStream } from '../../../../shared/src/geometry/random.ts';
import { createCar } from '../../../../shared/src/physics/car.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import { locate, roadMargin, valueAt } from '../../../../shared/src/track/locate.ts';
import { circleData, eightData } from '../../../support/tracks.ts';

const rangeToEdge = (track, car, angleRad, reachM) =>
  rangeFinderOf(track, car, reachM)(Math.cos(car.heading + angleRad), Math.sin(car.heading + angleRad));

/** The same range the slow way: walks along the ray until it is off the road. */
function walkToEdge(track, car, angleRad, reachM) {
  const place = { distanceM: car.distanceM, offsetM: car.offsetM };
  const [cos, sin] = [Math.cos(car.heading + angleRad), Math.sin(car.heading + angleRad)];
  let rangeM = 0;
  while (rangeM < reachM && roadMargin(track, place) > 0) {
    rangeM += Math.max(0.05, roadMargin(track, place) / 2);
    locate(track, car.x + cos * rangeM, car.y + sin * rangeM, place);
  }
  return Math.min(rangeM, reachM);
}

test('a ray measures the distance to the edge', () => {
  const track = buildTrack(circleData(100, 14));
  expect(rangeToEdge(track, createCar(track, 0, 2), Math.PI / 2, 50)).toBeCloseTo(5, 1);
  expect(rangeToEdge(track, createCar(track), 0, 50)).toBeCloseTo(Math.sqrt(107 ** 2 - 100 ** 2), 0);
  expect(rangeToEdge(track, createCar(track), 0, 20)).toBe(20);
  expect(rangeToEdge(track, createCar(track, 0, 8), 0, 20)).toBe(0);
});

test('a ray on a bridge does not see the road below', () => {
  const track = buildTrack(eightData());
  expect(rangeToEdge(track, createCar(track, track.bridges[0].overM), Math.PI / 2, 100)).toBeCloseTo(7, 0);
});

test.each([{ bridge: true }, { style: 'kart' }, { style: 'street' }] as const)(
  'ranges agree with a walk along the ray, from any place and at any angle: %j',
  (options) => {
    const track = buildTrack(generateTrack({ ...options, seed: 'ranges' }).track);
    const random = randomStream('ranges', 'test');
    const errorsM = Array.from({ length: 5000 }, (_, i) => {
      const distanceM = between(random, 0, track.lengthM);
      const halfM = valueAt(track, track.left.edgeM, distanceM);
      const car = createCar(track, distanceM, between(random, -0.9, 0.9) * halfM);
      const angleRad = i % 4 === 0 ? (i * Math.PI) / 8 : between(random, -Math.PI, Math.PI);
      expect(roadMargin(track, car)).toBeGreaterThan(0);
      return Math.abs(rangeToEdge(track, car, angleRad, 100) - walkToEdge(track, car, angleRad, 100));
    });
    // A ray that grazes an edge may stop there by one method and pass by the other.
    expect(errorsM.filter((errorM) => !(errorM < 0.5)).length).toBeLessThan(errorsM.length / 500);
  },
);
