import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { driveToFinish } from '../../../../shared/src/bots/bot-race.ts';
import type { Driver } from '../../../../shared/src/bots/driver.ts';
import { botRoster } from '../../../../shared/src/bots/roster.ts';
import { BUILTIN_CARS, DEFAULT_CAR } from '../../../../shared/src/cars/builtin-cars.ts';
import { CAR_RANGES, mismatchIn, type CarModel } from '../../../../shared/src/cars/car-model.ts';
import { speedOf, TICK_S } from '../../../../shared/src/physics/car.ts';
import { neutralControls } from '../../../../shared/src/physics/controls.ts';
import { stepCars } from '../../../../shared/src/physics/step.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import { DEFAULT_SURFACES } from '../../../../shared/src/track/surfaces.ts';
import * as bots from '../../../support/bot-races.ts';
import { launch, simulate, slipAngle } from '../../../support/cars.ts';
import { driveAlone } from '../../../support/fair-play.ts';
import { circleData, oval } from '../../../support/tracks.ts';

const [KART, TOURING, RALLY] = BUILTIN_CARS;
const STRAIGHT = oval(2400, 60);
const linedTracks = [0, 1].map(bots.generatedTrack);

/** The car with the greatest of some measure. */
const most = (measure: (model: CarModel) => number) => BUILTIN_CARS.toSorted((a, b) => measure(b) - measure(a))[0].name;

function topSpeed(model: CarModel, isTowed = false) {
  const [car, leader] = [0, 0].map(() => launch(STRAIGHT, { model, atM: -1100, speedMs: 35, throttle: 1 }));
  simulate(isTowed ? [car, leader] : [car], STRAIGHT, 20, () =>
    Object.assign(leader, { x: car.x + 10, vx: car.vx, distanceM: car.distanceM + 10 }),
  );
  return speedOf(car);
}

test('the kart is the slowest, and the first to answer a key', () => {
  expect(most((model) => -topSpeed(model))).toBe('kart');
  const turnAfterTap = (model: CarModel) => {
    const car = launch(STRAIGHT, { model, speedMs: 25, steer: 1 });
    simulate([car], STRAIGHT, 0.15);
    return car.yawRate;
  };
  expect(most(turnAfterTap)).toBe('kart');
  expect(3 * KART.widthM).toBeLessThan(2.5 * DEFAULT_CAR.widthM);
});

test('the touring car is the longest on the brakes, and gains most from a tow', () => {
  const stoppingM = (model: CarModel) => {
    const car = launch(STRAIGHT, { model, speedMs: 35, brake: 1 });
    while (car.vx > 1) stepCars([car], STRAIGHT);
    return car.x;
  };
  expect(most(stoppingM)).toBe('touring');
  expect(most((model) => topSpeed(model, true) - topSpeed(model))).toBe('touring');
});

test('a touring car can lean on a rival with a knock that makes a formula car stumble', () => {
  const damageOf = (model: CarModel) => {
    const cars = [launch(STRAIGHT, { model, speedMs: 48 }), launch(STRAIGHT, { model, atM: 6, speedMs: 40 })];
    simulate(cars, STRAIGHT, 0.4);
    expect(speedOf(cars[1])).toBeGreaterThan(41);
    return cars[0].damageS;
  };
  expect(damageOf(TOURING)).toBe(0);
  expect(damageOf(DEFAULT_CAR)).toBeGreaterThan(2.4);
});

describe('round a circle on keys', () => {
  /** The best lap that keeps to the road, at any held speed, with every key on or off. */
  function bestLap(model: CarModel, friction: number, handbrake: boolean) {
    const track = buildTrack(circleData(45, 12), { ...DEFAULT_SURFACES, road: { ...DEFAULT_SURFACES.road, friction } });
    const lapsS = Array.from({ length: 24 }, (_, i) => {
      const driver: Driver = {
        drive(car) {
          const outwardMs = (car.vx * car.x + car.vy * car.y) / Math.hypot(car.x, car.y);
          const steer = Number(car.offsetM - 0.6 * outwardMs < 2);
          return {
            ...neutralControls(),
            steer,
            throttle: Number(speedOf(car) < 16 + i / 2),
            handbrake: handbrake && speedOf(car) > 12,
          };
        },
      };
      const { lapTimesS, offTrackS } = driveAlone(track, driver, 3, { model });
      return offTrackS === 0 ? (lapTimesS[2] ?? Infinity) : Infinity;
    });
    return Math.min(...lapsS);
  }

  test.each([0.65, 0.8])('a held drift is the rally car’s quickest way on loose ground of friction %d', (friction) => {
    expect(bestLap(RALLY, friction, true)).toBeLessThan(0.98 * bestLap(RALLY, friction, false));
  });

  test('it gains nothing on dry asphalt, nor for another car', () => {
    expect(bestLap(RALLY, 1, true)).toBeGreaterThanOrEqual(0.998 * bestLap(RALLY, 1, false));
    expect(bestLap(DEFAULT_CAR, 0.65, true)).toBeGreaterThan(bestLap(DEFAULT_CAR, 0.65, false));
  });
});

test('the rally car slides most in a corner, and runs straight again once the key is let go', () => {
  const skidPad = buildTrack(circleData(45, 50));
  const cornering = (model: CarModel) => {
    const car = launch(skidPad, { model, speedMs: 22, steer: 1, throttle: 0.4 });
    simulate([car], skidPad, 1.5);
    return car;
  };
  expect(most((model) => slipAngle(cornering(model)))).toBe('rally');
  const car = cornering(RALLY);
  car.controls.steer = 0;
  simulate([car], skidPad, 60 * TICK_S);
  expect(Math.abs(slipAngle(car))).toBeLessThan(0.02);
});

// The first tracks of tests/bench/cars.bench.ts.
describe.each(BUILTIN_CARS)('the $name', (model) => {
  test.each(['dry', 'wet'] as const)('is raced by bots and by a newcomer in the %s', (weather) => {
    const own = linedTracks.map((lined) => bots.withCar(lined, model, weather));
    expect(bots.tally([bots.mixedRace(own[1], 'mixed')])).toMatchObject({ unfinished: 0, resetsPer100Laps: 0 });
    for (const lined of own) {
      expect(bots.paceOf(lined, 'expert', 'pace')).toBeLessThan(1.04);
      expect(bots.newcomerRun(lined, 'keys').isClean).toBe(true);
    }
  });
});

test('bots can race any car that a file may describe, in the rain too', async () => {
  const figures = Object.entries(CAR_RANGES).map(([field, [min, max]]) => [
    field,
    fc.oneof(fc.constantFrom(min, max), fc.double({ min, max, noNaN: true })),
  ]);
  const models = fc
    .record(Object.fromEntries(figures))
    .map((record): CarModel => ({ ...DEFAULT_CAR, ...record }))
    .filter((model) => !mismatchIn(model));
  await fc.assert(
    fc.property(models, fc.constantFrom('dry' as const, 'wet' as const), (model, weather) => {
      const lined = bots.withCar(linedTracks[1], model, weather);
      const { entrants } = driveToFinish(bots.botRaceOn(lined, botRoster('any', 2, 'pro'), 1, 'any'));
      expect(entrants.map(({ finishS, resets }) => [finishS !== undefined, resets])).toEqual([
        [true, 0],
        [true, 0],
      ]);
    }),
    { numRuns: 15 },
  );
});

test.each([DEFAULT_CAR, TOURING])(
  'an expert in the $name does not brake itself wide in fast bends on snow',
  (model) => {
    expect(bots.paceOf(bots.withCar(bots.generatedTrack(13), model), 'expert', 'pace')).toBeLessThan(1.04);
  },
);

test.each([7, 15, 28])('taps on the keys do not wag the rally car off the fast bends of track %d', (number) => {
  expect(bots.newcomerRun(bots.withCar(bots.generatedTrack(number), RALLY), 'keys').isClean).toBe(true);
});
