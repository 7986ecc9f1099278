import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { createCar, speedOf, TICK_S, type Car } from '../../../../shared/src/physics/car.ts';
import { CRASH_MS, LIMP_MS, stumble, stumbleLeftS } from '../../../../shared/src/physics/damage.ts';
import { readCar, writeCar } from '../../../../shared/src/protocol/car-sync.ts';
import { CarState } from '../../../../shared/src/protocol/state.ts';
import { launch, simulate, type Launch } from '../../../support/cars.ts';
import { barrierCostS } from '../../../support/fair-play.ts';
import { oval } from '../../../support/tracks.ts';

const track = oval(1600, 40);
const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
const byBarrier = { atM: 100, offsetM: track.left.barrierM[100] - 2.3 };

/** The longest that each car's engine had left to stumble. */
function stumblesS(cars: Car[], seconds = 2) {
  const longestS = cars.map(() => 0);
  simulate(cars, track, seconds, () =>
    cars.forEach((car, i) => (longestS[i] = Math.max(longestS[i], stumbleLeftS(car)))),
  );
  return longestS;
}

describe('a barrier', () => {
  test('costs under 0.3 s for a brush of up to ten degrees', async () => {
    await fc.assert(
      fc.property(between(15, 60), between(0, 10), (speedMs, degrees) => {
        expect(barrierCostS(speedMs, degrees)).toBeLessThan(0.3);
      }),
    );
  });

  test('costs seconds for a hard hit, after which the car races on', async () => {
    await fc.assert(
      fc.property(between(32, 60), between(45, 90), (speedMs, degrees) => {
        const costS = barrierCostS(speedMs, degrees);
        expect(costS).toBeGreaterThan(2);
        expect(costS).toBeLessThan(10);
      }),
    );
  });

  test('adds up a ride round the outside of a corner, though no knock is hard', () => {
    const atM = track.corners[0].startM + 20;
    const car = launch(track, { atM, offsetM: 1.2 - track.right.barrierM[Math.round(atM)], speedMs: 45, throttle: 1 });
    let hardestMs = 0;
    simulate([car], track, 1.5, () => (hardestMs = Math.max(hardestMs, car.impactMs)));
    expect(hardestMs).toBeLessThan(CRASH_MS / 2);
    expect(stumble(car)).toBe(1);
  });

  test('does no damage at a crawl, however long the car leans on it', () => {
    expect(stumblesS([launch(track, { ...byBarrier, skewRad: 1.2, speedMs: 9, throttle: 0.5, steer: 1 })], 8)).toEqual([
      0,
    ]);
  });

  test('costs more in a second crash soon after the first, and no more a minute later', () => {
    const crash = { ...byBarrier, speedMs: 35, skewRad: 0.7 };
    const crashAgainAfter = (seconds: number) => {
      const car = launch(track, crash);
      simulate([car], track, seconds);
      return stumblesS([{ ...launch(track, crash), wear: car.wear }])[0];
    };
    expect(crashAgainAfter(10)).toBeGreaterThan(1.5 * crashAgainAfter(0));
    expect(crashAgainAfter(65)).toBe(crashAgainAfter(0));
  });
});

test('a stumbling engine pulls away as a sound one does, limps, and recovers', () => {
  const sound = launch(track, { throttle: 1 });
  const hurt = { ...launch(track, { throttle: 1 }), damageS: 8 };
  simulate([sound], track, 0.5);
  simulate([hurt], track, 0.5);
  expect(speedOf(hurt)).toBe(speedOf(sound));
  simulate([hurt], track, 4);
  expect(speedOf(hurt)).toBeLessThan(LIMP_MS + 1);
  simulate([hurt], track, 4);
  expect(speedOf(hurt)).toBeGreaterThan(30);
});

describe('contact', () => {
  const pair = (first: Launch, second: Launch) => [first, second].map((start) => launch(track, start));

  test('damages the car that runs into the back of another, in either order, and never the other', async () => {
    await fc.assert(
      fc.property(
        between(30, 40),
        between(7, 20),
        between(-1, 1),
        fc.boolean(),
        (speedMs, closingMs, offsetM, swap) => {
          const [rammer, victim] = pair({ atM: 100, offsetM, speedMs: speedMs + closingMs }, { atM: 105, speedMs });
          simulate(swap ? [victim, rammer] : [rammer, victim], track, 0.3);
          expect(stumbleLeftS(rammer)).toBeGreaterThan(0);
          expect(victim.damageS).toBe(0);
        },
      ),
    );
  });

  test('is harmless under 5 m/s, from behind or from the side', async () => {
    await fc.assert(
      fc.property(between(20, 55), between(0, 4.8), (speedMs, closingMs) => {
        const fromBehind = pair({ atM: 100, speedMs: speedMs + closingMs }, { atM: 104.6, speedMs });
        const fromAside = pair(
          { atM: 100, offsetM: -2.4, speedMs, skewRad: closingMs / speedMs },
          { atM: 100, speedMs },
        );
        expect([...stumblesS(fromBehind, 1), ...stumblesS(fromAside, 1)]).toEqual([0, 0, 0, 0]);
      }),
    );
  });

  test('excuses a car that is pushed into the barrier', () => {
    const start = { ...byBarrier, speedMs: 45 };
    const [rammer, victim] = pair({ ...start, offsetM: start.offsetM - 4, skewRad: 0.8, speedMs: 60 }, start);
    const [rammerS, victimS] = stumblesS([rammer, victim]);
    expect(rammerS).toBeGreaterThan(2);
    expect(victimS).toBe(0);
  });

  test('excuses a car that is pushed into the one ahead', () => {
    const queue = [55, 30, 30].map((speedMs, i) => launch(track, { atM: 100 + 5 * i, speedMs }));
    expect(stumblesS(queue).map((seconds) => seconds > 0)).toEqual([true, false, false]);
  });

  test('does not blame a car for hitting one that stands in its way', () => {
    expect(stumblesS(pair({ atM: 100, speedMs: 45 }, { atM: 110 }))).toEqual([0, 0]);
  });
});

test('a crash is predicted from the synced state to within a few centimetres', () => {
  const car = launch(track, { ...byBarrier, speedMs: 45, skewRad: 0.45, throttle: 1 });
  const [state, predicted] = [new CarState(), createCar(track)];
  for (let patch = 0; patch < 30; patch++) {
    if (patch === 24) car.speedLimitMs = 12;
    writeCar(car, state);
    readCar(state, predicted, track);
    for (const each of [car, predicted]) simulate([each], track, 12 * TICK_S);
    expect(Math.hypot(car.x - predicted.x, car.y - predicted.y)).toBeLessThan(0.05);
  }
  expect(car.wear).toBeGreaterThan(0);
});
