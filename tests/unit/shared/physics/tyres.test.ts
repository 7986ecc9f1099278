import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { DEFAULT_CAR } from '../../../../shared/src/cars/builtin-cars.ts';
import { forwardSpeed, speedOf, TICK_S } from '../../../../shared/src/physics/car.ts';
import { copyControls, neutralControls } from '../../../../shared/src/physics/controls.ts';
import { carLimits, drag } from '../../../../shared/src/physics/performance.ts';
import { REVERSE_TOP_MS } from '../../../../shared/src/physics/tuning.ts';
import { applyTyres } from '../../../../shared/src/physics/tyres.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import { DEFAULT_SURFACES } from '../../../../shared/src/track/surfaces.ts';
import { launch, simulate, slipAngle, type Launch } from '../../../support/cars.ts';
import { circleData } from '../../../support/tracks.ts';

/** So wide that a car can do as it likes. */
const pad = buildTrack(circleData(1500, 1200));
const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });

function after(seconds: number, start: Launch, track = pad) {
  const car = launch(track, start);
  simulate([car], track, seconds);
  return car;
}

describe('grip', () => {
  test('no state or controls get more from the tyres than the friction limit', async () => {
    const states = fc.record({
      speedMs: between(3, 80),
      courseRad: between(-Math.PI, Math.PI),
      steer: between(-1, 1),
      throttle: between(0, 1),
      brake: between(0, 1),
      handbrake: fc.boolean(),
    });
    await fc.assert(
      fc.property(states, between(-4, 4), between(0.3, 1.2), (state, yawRate, friction) => {
        const car = { ...launch(pad, state), yawRate, wheel: state.steer };
        const kept = 1 - (drag(DEFAULT_CAR, state.speedMs, 0) * TICK_S) / state.speedMs;
        const { vx, vy } = car;
        applyTyres(car, friction, 0);
        const tyresMs2 = Math.hypot(car.vx - kept * vx, car.vy - kept * vy) / TICK_S;
        expect(tyresMs2).toBeLessThanOrEqual((DEFAULT_CAR.gripMs2 * friction * (1 + DEFAULT_CAR.rearGrip)) / 2 + 1e-6);
      }),
      { numRuns: 1000 },
    );
  });

  test.each([15, 30, 55])('a held key at %d m/s corners at the limit and does not spin', (speedMs) => {
    const car = after(3, { speedMs, steer: 1, throttle: 1 });
    expect(Math.abs((car.yawRate * speedOf(car)) / DEFAULT_CAR.gripMs2 - 1)).toBeLessThan(0.1);
    expect(Math.abs(slipAngle(car))).toBeLessThan(0.12);
  });

  test('a slippery road turns and stops the car less', () => {
    const ice = { ...pad, surfaces: { ...DEFAULT_SURFACES, road: { ...DEFAULT_SURFACES.road, friction: 0.6 } } };
    const turning = { speedMs: 30, steer: 1, throttle: 0.4 };
    expect(after(2, turning, ice).yawRate).toBeLessThan(0.7 * after(2, turning).yawRate);
    const braking = { speedMs: 40, brake: 1 };
    expect(speedOf(after(1.5, braking, ice))).toBeGreaterThan(speedOf(after(1.5, braking)) + 6);
  });
});

describe('steering', () => {
  test('a key ramps the wheel, more slowly at speed, and it centres faster than it turns', () => {
    const slow = after(0.1, { speedMs: 5, steer: 1 });
    const fast = after(0.1, { speedMs: 55, steer: 1 });
    expect(slow.wheel).toBeLessThan(1);
    expect(fast.wheel).toBeLessThan(0.7 * slow.wheel);
    fast.controls.steer = 0;
    simulate([fast], pad, 0.05);
    expect(fast.wheel).toBe(0);
  });

  test('full lock is a smaller angle at speed', () => {
    const lock = (speedMs: number) => after(0.5, { speedMs, steer: 1 }).steerRad;
    expect(lock(50)).toBeLessThan(lock(8) / 5);
  });

  test('left and right are mirror images', () => {
    const [left, right] = [1, -1].map((steer) => after(2, { speedMs: 30, steer, throttle: 1, handbrake: true }));
    expect(left.yawRate).toBeCloseTo(-right.yawRate, 6);
    expect(speedOf(left)).toBeCloseTo(speedOf(right), 6);
  });
});

describe('pedals', () => {
  test('the car tops out where its point-mass model says', () => {
    const car = launch(pad, { throttle: 1 });
    for (let tick = 0; tick < 3600; tick++) applyTyres(car, 1, DEFAULT_SURFACES.road.rollingResistance);
    expect(speedOf(car)).toBeCloseTo(carLimits(DEFAULT_CAR, DEFAULT_SURFACES.road).topSpeedMs, 1);
  });

  test('the brake stops the car, then reverses it at a limited speed', () => {
    const car = after(10, { speedMs: 30, brake: 1 });
    expect(forwardSpeed(car)).toBeLessThan(-8);
    expect(forwardSpeed(car)).toBeGreaterThan(-REVERSE_TOP_MS);
  });

  test('a car left alone comes to rest', () => expect(speedOf(after(4, { speedMs: 2.5 }))).toBeLessThan(1e-3));

  test('stamping on the brake in a corner never spins the car', async () => {
    await fc.assert(
      fc.property(between(20, 60), between(-1, 1), between(-1, 1), (speedMs, steer, steerUnderBraking) => {
        const car = after(1, { speedMs, steer, throttle: 1 });
        Object.assign(car.controls, { steer: steerUnderBraking, throttle: 0, brake: 1 });
        let worstRad = 0;
        while (speedOf(car) > 10) {
          simulate([car], pad, TICK_S);
          worstRad = Math.max(worstRad, Math.abs(slipAngle(car)));
        }
        expect(worstRad).toBeLessThan(0.2);
      }),
    );
  });

  test('controls from outside are held to their ranges', () => {
    const controls = neutralControls();
    copyControls({ steer: -9, throttle: NaN, brake: Infinity, handbrake: 1 as never, reset: true }, controls);
    expect(controls).toEqual({ steer: -1, throttle: 0, brake: 1, handbrake: false, reset: true, item: false });
  });
});

describe('slides', () => {
  test.each([18, 30, 50])('a handbrake slide from %d m/s can be held for seconds', (speedMs) => {
    const car = after(1.2, { speedMs, steer: 1, throttle: 1, handbrake: true });
    simulate([car], pad, 4, () => {
      expect(slipAngle(car)).toBeGreaterThan(0.25);
      expect(slipAngle(car)).toBeLessThan(0.6);
    });
    expect(speedOf(car)).toBeGreaterThan(0.7 * speedMs);
    expect(car.slide).toBeGreaterThan(0.8);
  });

  test('a slide of up to 45° is caught by letting go', async () => {
    await fc.assert(
      fc.property(between(20, 60), between(-0.8, 0.8), (speedMs, skewRad) => {
        const car = { ...launch(pad, { speedMs, skewRad, courseRad: 0 }), yawRate: skewRad };
        simulate([car], pad, 2.5);
        expect(Math.abs(slipAngle(car))).toBeLessThan(0.03);
        expect(forwardSpeed(car)).toBeGreaterThan(speedMs / 3);
      }),
    );
  });

  test('opposite lock catches a slide sooner than steering into it', () => {
    const slipWith = (steer: number) => slipAngle(after(0.6, { speedMs: 30, skewRad: 0.5, courseRad: 0, steer }));
    expect(slipWith(-1)).toBeLessThan(slipWith(1) - 0.05);
  });
});
