import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { speedOf, type Car } from '../../../../shared/src/physics/car.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import { locate, valueAt } from '../../../../shared/src/track/locate.ts';
import type { Track } from '../../../../shared/src/track/track.ts';
import { launch, simulate } from '../../../support/cars.ts';
import { eightData, oval } from '../../../support/tracks.ts';

const straight = oval(1200, 60);
const hairpins = oval(150, 9);
const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });

/** Measured afresh from the car's position, not from the coordinates that it carries. */
function roomToBarrier(car: Car, track: Track) {
  const place = { distanceM: car.distanceM, offsetM: 0 };
  locate(track, car.x, car.y, place);
  const { barrierM } = place.offsetM > 0 ? track.left : track.right;
  return valueAt(track, barrierM, place.distanceM) - Math.abs(place.offsetM);
}

const nearLeftBarrier = (gapM: number) => ({ atM: 100, offsetM: straight.left.barrierM[100] - gapM });

test.each([
  ['an oval', straight],
  ['hairpins', hairpins],
  ['a figure of eight', buildTrack(eightData())],
])('no speed or angle takes a car through the barriers of %s', async (_, track) => {
  const starts = fc.record({
    atM: between(0, track.lengthM),
    speedMs: fc.oneof(between(0, 80), between(80, 1000)),
    skewRad: between(-Math.PI, Math.PI),
    courseRad: between(-Math.PI, Math.PI),
    steer: between(-1, 1),
    throttle: fc.constant(1),
  });
  await fc.assert(
    fc.property(starts, (start) => {
      const car = launch(track, start);
      let leastM = Infinity;
      simulate([car], track, 2, () => (leastM = Math.min(leastM, roomToBarrier(car, track))));
      expect(leastM).toBeGreaterThan(0.5);
      expect(speedOf(car)).toBeLessThan(Math.max(start.speedMs, 10) + 15);
    }),
    { numRuns: 200 },
  );
});

test('another car cannot push one through', () => {
  const pinned = launch(straight, nearLeftBarrier(1.1));
  const rammer = launch(straight, { ...nearLeftBarrier(8), skewRad: Math.PI / 2, speedMs: 60, throttle: 1 });
  simulate([pinned, rammer], straight, 3, () => expect(roomToBarrier(pinned, straight)).toBeGreaterThan(0.9));
});

test('a steeper hit scrubs off more speed, and a glancing one leaves the car running along the barrier', () => {
  const [glancing, firm, square] = [0.1, 0.5, 1.2].map((skewRad) => {
    const car = launch(straight, { ...nearLeftBarrier(2.5), speedMs: 50, skewRad });
    simulate([car], straight, 1);
    return car;
  });
  expect(speedOf(glancing)).toBeGreaterThan(38);
  expect(speedOf(firm)).toBeLessThan(speedOf(glancing) - 5);
  expect(speedOf(square)).toBeLessThan(speedOf(firm) - 10);
  expect(Math.abs(glancing.heading)).toBeLessThan(0.1);
  expect(Math.abs(firm.heading)).toBeLessThan(0.15);
});

test('a barrier never holds a car: from any angle, the throttle alone gets it away', async () => {
  await fc.assert(
    fc.property(between(0, Math.PI), between(0, 60), (skewRad, speedMs) => {
      const car = launch(straight, { ...nearLeftBarrier(2.3), skewRad, speedMs, throttle: 1 });
      simulate([car], straight, 5);
      expect(speedOf(car)).toBeGreaterThan(5);
    }),
  );
});

test('a car that is nose-in can reverse straight out', () => {
  const car = launch(straight, { ...nearLeftBarrier(2.2), skewRad: Math.PI / 2, brake: 1 });
  simulate([car], straight, 2);
  expect(roomToBarrier(car, straight)).toBeGreaterThan(6);
});

test('a car can pass close by the barrier inside a hairpin without touching it', () => {
  const apexM = hairpins.corners[0].apexM;
  const car = launch(hairpins, {
    atM: apexM,
    offsetM: valueAt(hairpins, hairpins.left.barrierM, apexM) - 1.3,
    speedMs: 15,
  });
  simulate([car], hairpins, 0.3, () => expect(car.impactMs).toBe(0));
});
