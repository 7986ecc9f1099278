import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { DEFAULT_CAR } from '../../../../shared/src/cars/builtin-cars.ts';
import { distance } from '../../../../shared/src/geometry/vector.ts';
import { speedOf, TICK_S, type Car } from '../../../../shared/src/physics/car.ts';
import { pushApart } from '../../../../shared/src/physics/contact.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import { launch, simulate, slipAngle, type Launch } from '../../../support/cars.ts';
import { eightData, oval } from '../../../support/tracks.ts';

const track = oval(1600, 40);
const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });

describe('contact', () => {
  test('at any angle it keeps momentum, adds no speed, and neither throws nor spins a car', async () => {
    const starts = fc.record({
      atM: between(98, 102),
      offsetM: between(-1.2, 1.2),
      speedMs: between(0, 60),
      skewRad: between(-Math.PI, Math.PI),
    });
    await fc.assert(
      fc.property(starts, starts, (first, second) => {
        const [a, b] = [launch(track, first), launch(track, second)];
        const [wasA, wasB] = structuredClone([a, b]);
        fc.pre(pushApart(a, b));
        expect(a.vx + b.vx).toBeCloseTo(wasA.vx + wasB.vx, 6);
        expect(a.vy + b.vy).toBeCloseTo(wasA.vy + wasB.vy, 6);
        expect(Math.hypot(a.vx - b.vx, a.vy - b.vy)).toBeLessThan(
          Math.hypot(wasA.vx - wasB.vx, wasA.vy - wasB.vy) + 0.01,
        );
        expect(Math.max(distance(a, wasA), distance(b, wasB))).toBeLessThan(DEFAULT_CAR.widthM);
        expect(Math.max(Math.abs(a.yawRate), Math.abs(b.yawRate))).toBeLessThan(1);
      }),
      { numRuns: 500 },
    );
  });

  test('a shunt from behind shares out the speed', () => {
    const [front, back] = [launch(track, { atM: 106, speedMs: 20 }), launch(track, { atM: 100, speedMs: 30 })];
    let hardestMs = 0;
    simulate([front, back], track, 0.5, () => (hardestMs = Math.max(hardestMs, front.impactMs)));
    expect(hardestMs).toBeCloseTo(10, 0);
    expect(speedOf(front)).toBeGreaterThan(23);
    expect(speedOf(front)).toBeLessThan(26);
    expect(front.distanceM - back.distanceM).toBeGreaterThan(DEFAULT_CAR.lengthM - 0.1);
  });

  test('a tap on the rear quarter at speed unsettles a car and does not spin it', () => {
    const victim = launch(track, { atM: 103, speedMs: 45, throttle: 1 });
    const culprit = launch(track, { atM: 100, offsetM: -2.6, speedMs: 45, skewRad: 0.12, throttle: 1 });
    let worstRad = 0;
    simulate([victim, culprit], track, 1, () => (worstRad = Math.max(worstRad, Math.abs(slipAngle(victim)))));
    expect(worstRad).toBeGreaterThan(0.01);
    expect(worstRad).toBeLessThan(0.25);
  });

  test('cars meeting head-on at top speed do not pass through each other', async () => {
    await fc.assert(
      fc.property(between(110, 114), (atM) => {
        const a = launch(track, { atM: 100, speedMs: 62 });
        const b = launch(track, { atM, speedMs: 62, skewRad: Math.PI });
        simulate([a, b], track, 0.3);
        expect(b.distanceM).toBeGreaterThan(a.distanceM);
      }),
    );
  });

  test('a ghost is passed through', () => {
    const [ghost, car] = [{ ...launch(track, { atM: 110 }), ghost: true }, launch(track, { atM: 100, speedMs: 30 })];
    simulate([ghost, car], track, 1);
    expect(speedOf(ghost)).toBe(0);
    expect(car.distanceM).toBeGreaterThan(125);
  });

  test("cars on a bridge's two levels do not touch", () => {
    const eight = buildTrack(eightData());
    const [{ underM, overM }] = eight.bridges;
    const cars = [underM, overM].map((crossingM) => launch(eight, { atM: crossingM - 10, speedMs: 20 }));
    let nearestM = Infinity;
    simulate(cars, eight, 1, () => {
      nearestM = Math.min(nearestM, distance(cars[0], cars[1]));
      expect(cars.map((car) => car.impactMs + car.draft)).toEqual([0, 0]);
    });
    expect(nearestM).toBeLessThan(1.5);
    expect(cars[0].distanceM - underM).toBeCloseTo(cars[1].distanceM - overM, 0);
  });
});

describe('slipstream', () => {
  const gainBehind = (leader: Launch, ghost = false) => {
    const flatOut = { atM: 50, speedMs: 55, throttle: 1 };
    const [alone, follower] = [launch(track, flatOut), launch(track, flatOut)];
    simulate([alone], track, 2);
    simulate([follower, { ...launch(track, { ...flatOut, ...leader }), ghost }], track, 2);
    return speedOf(follower) - speedOf(alone);
  };

  test('tows a car that is close behind, and more the closer it is', () => {
    expect(gainBehind({ atM: 62 })).toBeGreaterThan(1.5);
    expect(gainBehind({ atM: 80 })).toBeGreaterThan(0.2);
    expect(gainBehind({ atM: 80 })).toBeLessThan(gainBehind({ atM: 62 }) / 2);
  });

  test('gives nothing far back, to one side, in front or behind a ghost', () => {
    const gains = [{ atM: 110 }, { atM: 62, offsetM: 4 }, { atM: 35 }].map((leader) => gainBehind(leader));
    expect([...gains, gainBehind({ atM: 62 }, true)]).toEqual([0, 0, 0, 0]);
  });
});

test('road, kerb, verge and gravel each cost more speed and grip than the one before', () => {
  const { endM } = track.corners[0];
  const edgeM = track.right.edgeM[0];
  const places = [
    { atM: 100, offsetM: 0 },
    { atM: endM + 5, offsetM: -edgeM - 0.4 },
    { atM: 100, offsetM: -edgeM - 3 },
    { atM: endM + 5, offsetM: -edgeM - 5 },
  ];
  const tryOut = (start: Launch) =>
    places.map((place) => {
      const car = { ...launch(track, { ...place, ...start }), wheel: start.steer ?? 0 };
      simulate([car], track, 3 * TICK_S);
      return car;
    });
  const rolling = tryOut({ speedMs: 20 });
  expect(rolling.map((car) => car.ground)).toEqual(['road', 'kerb', 'terrain', 'runoff']);
  const turning = tryOut({ speedMs: 20, steer: 1 });
  for (let i = 1; i < places.length; i++) {
    expect(speedOf(rolling[i])).toBeLessThan(speedOf(rolling[i - 1]));
    expect(turning[i].yawRate).toBeLessThan(turning[i - 1].yawRate);
  }
});

describe('determinism', () => {
  const scrum = () =>
    Array.from({ length: 6 }, (_, i) =>
      launch(track, {
        atM: 100 + 5 * i,
        offsetM: (i % 3) - 1,
        speedMs: 45 - 6 * i,
        steer: Math.sin(7 * i),
        throttle: 1,
      }),
    );

  test('the same start gives the same race, whatever else has been simulated meanwhile', () => {
    const [first, second, other] = [scrum(), scrum(), scrum().reverse()];
    let knocks = 0;
    simulate(first, track, 5, () => (knocks += first.filter((car) => car.impactMs > 0).length));
    simulate(second, track, 5, () => simulate(other, track, TICK_S));
    expect(knocks).toBeGreaterThan(10);
    expect(second).toEqual(first);
  });

  test('a step depends only on what the wire carries', () => {
    const cars = scrum();
    const motion = ['x', 'y', 'heading', 'vx', 'vy', 'yawRate', 'wheel', 'distanceM', 'offsetM'] as const;
    const carried = [...motion, 'ghost', 'damageS', 'wear', 'shuntedS', 'speedLimitMs'] as const;
    const rebuilt = (car: Car): Car => ({
      ...launch(track, car.controls),
      ...Object.fromEntries(carried.map((field) => [field, car[field]])),
    });
    for (let tick = 0; tick < 200; tick++) {
      const copies = cars.map(rebuilt);
      for (const field of [cars, copies]) simulate(field, track, TICK_S);
      expect(copies).toEqual(cars);
    }
  });
});
