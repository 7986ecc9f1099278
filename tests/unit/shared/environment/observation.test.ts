import { expect, test } from '@jest/globals';
import { observe } from '../../../../shared/src/environment/observation.ts';
import { createCar } from '../../../../shared/src/physics/car.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import { eightData, oval } from '../../../support/tracks.ts';
import { FIRST_RIVAL } from './drive.ts';

const track = oval(600);
const near = (values: number[]) => values.map((value) => expect.closeTo(value, 3));

test('a car on a straight senses the edges, its motion and the road ahead', () => {
  const car = Object.assign(createCar(track, 20, 3), { vx: 40, vy: -2, yawRate: 1, wheel: -0.5 });
  const rangeAt = (degrees: number, sideM: number) => sideM / Math.sin((degrees * Math.PI) / 180) / 100;
  expect(observe(car, { track, cars: [car], timeS: 0 })).toEqual(
    near([
      ...[90, 45, 20, 7].map((degrees) => rangeAt(degrees, 10)),
      1,
      ...[7, 20, 45, 90].map((degrees) => rangeAt(degrees, 4)),
      ...[0.5, -0.1, 0.25, -0.5, 3 / 14, car.model.gripMs2 / 25],
      ...[8, 16, 28, 44, 64, 90, 120, 160].flatMap((aheadM) => [1, -3 / aheadM]),
      ...Array<number>(15).fill(0),
    ]),
  );
});

test('off the road the ranges are 0, and the rest shows the way back', () => {
  const car = createCar(track, 20, -10);
  const observation = observe(car, { track, cars: [car], timeS: 0 });
  expect(observation.slice(0, 9)).toEqual(Array(9).fill(0));
  expect([observation[13], observation[18]]).toEqual(near([-10 / 14, 10 / 16]));
});

test('the three nearest solid rivals are sensed, the nearest first', () => {
  const cars = [50, 86, 41, 68, 90, 53, 150].map((distanceM) => createCar(track, distanceM));
  cars[2].vx = 10;
  cars[5].ghost = true;
  expect(observe(cars[0], { track, cars, timeS: 0 }).slice(FIRST_RIVAL)).toEqual(
    near([0.8, -0.2, 0, 0.25, 0, 0.6, 0.4, 0, 0, 0, 0.2, 0.8, 0, 0, 0]),
  );
});

test("a car on a bridge's other level is not sensed", () => {
  const eight = buildTrack(eightData());
  const cars = [eight.bridges[0].underM, eight.bridges[0].overM].map((distanceM) => createCar(eight, distanceM));
  expect(Math.hypot(cars[0].x - cars[1].x, cars[0].y - cars[1].y)).toBeLessThan(2);
  expect(observe(cars[0], { track: eight, cars, timeS: 0 }).slice(FIRST_RIVAL)).toEqual(Array(15).fill(0));
});
