import { expect, test } from '@jest/globals';
import { isWhollyOnRoad } from '../../../../shared/src/bots/validation/sensors.ts';
import { driveLap, startLap, stepLap, VALIDATION_BOTS } from '../../../../shared/src/bots/validation/validation-lap.ts';
import { createCar } from '../../../../shared/src/physics/car.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import { DEFAULT_SURFACES } from '../../../../shared/src/track/surfaces.ts';
import { oval, ovalData } from '../../../support/tracks.ts';

test('a car is off the road as soon as any part of it is', () => {
  const track = oval();
  expect(isWhollyOnRoad(track, createCar(track, 0, 5.9))).toBe(true);
  expect(isWhollyOnRoad(track, createCar(track, 0, 6.1))).toBe(false);
  expect(isWhollyOnRoad(track, { ...createCar(track, 0, 5), heading: Math.PI / 2 })).toBe(false);
});

test.each(VALIDATION_BOTS)('the %s bot brakes for a narrow hairpin on a slippery road', (bot) => {
  const wet = { ...DEFAULT_SURFACES, road: { ...DEFAULT_SURFACES.road, friction: 0.65 } };
  const lap = driveLap(buildTrack(ovalData(700, 10, 7), wet), bot);
  expect(lap.fault).toBeUndefined();
  expect(lap.track.lengthM / lap.record.lapTimesS[0]).toBeGreaterThan(15);
});

test('laps stepped side by side are the laps driven alone, and show what each bot goes by', () => {
  const track = oval();
  const laps = VALIDATION_BOTS.map((bot) => startLap(track, bot));
  while (laps.some((lap) => !lap.isOver)) laps.forEach(stepLap);
  expect(laps.map((lap) => lap.record)).toEqual(VALIDATION_BOTS.map((bot) => driveLap(track, bot).record));
  expect(laps.map(({ driver }) => [driver.waypoints.length > 0, driver.rays.length])).toEqual([
    [true, 1],
    [false, 17],
  ]);
});

test('a lap that gets nowhere ends as stuck', () => {
  const tar = { ...DEFAULT_SURFACES, road: { ...DEFAULT_SURFACES.road, rollingResistance: 10 } };
  const lap = driveLap(buildTrack(ovalData(), tar), 'sensor');
  expect(lap.fault?.kind).toBe('stuck');
  expect(lap.record.lapTimesS).toEqual([]);
});
