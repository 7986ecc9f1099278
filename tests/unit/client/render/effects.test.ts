import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { finishAt } from '../../../../client/src/render/cars/bodywork.ts';
import { freeSide, overlaps, tagBox } from '../../../../client/src/render/cars/tag-layout.ts';
import { stirAir } from '../../../../client/src/render/effects/emitters.ts';
import { spraysOf } from '../../../../client/src/render/effects/particle-kinds.ts';
import { MAX_PARTICLES, Particles } from '../../../../client/src/render/effects/particles.ts';
import { MAX_MARKS, SkidMarks } from '../../../../client/src/render/effects/skid-marks.ts';
import type { QuadBatch } from '../../../../client/src/render/gpu/quad-batch.ts';
import { adviceAlong } from '../../../../client/src/render/overlays/guide.ts';
import type { Car } from '../../../../shared/src/physics/car.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import { movingCar, sceneOn } from '../../../support/frames.ts';
import { eightData, oval } from '../../../support/tracks.ts';

const scene = sceneOn(oval());
const EVERYWHERE = { x: 0, y: 0, radiusM: 1e4, pixelsPerM: 10 };

/** Counts the quads that would go to the GPU. */
function tally() {
  const batch = { quads: 0, ink: () => batch, line: () => batch.quads++, stamp: () => batch.quads++ };
  return batch as typeof batch & QuadBatch;
}

describe('skid marks', () => {
  function marksLeft(distancesM: number[], state: Partial<Car>, on = scene) {
    const marks = new SkidMarks(on);
    for (const atM of distancesM) marks.follow([Object.assign(movingCar(on.track, atM, 30, state.offsetM), state)]);
    const levels = { ground: tally(), deck: tally() };
    marks.draw(levels, EVERYWHERE);
    return [levels.ground.quads, levels.deck.quads];
  }

  test('come from sliding or leaving the road, and not from rolling', () => {
    expect(marksLeft([0, 2, 4], {})).toEqual([0, 0]);
    expect(marksLeft([0, 2, 4], { slide: 1 })).toEqual([4, 0]);
    expect(marksLeft([0, 2, 4], { offsetM: 10 })).toEqual([4, 0]);
  });

  test('do not join up across a reset', () => {
    expect(marksLeft([0, 50], { slide: 1 })).toEqual([0, 0]);
  });

  test('are bounded', () => {
    const distancesM = Array.from({ length: MAX_MARKS }, (_, i) => 2 * i);
    expect(marksLeft(distancesM, { slide: 1 })).toEqual([MAX_MARKS, 0]);
  });

  test('lie on the deck of a bridge', () => {
    const eight = sceneOn(buildTrack(eightData()));
    const [{ overM, underM }] = eight.track.bridges;
    expect(marksLeft([overM, overM + 2], { slide: 1 }, eight)).toEqual([0, 2]);
    expect(marksLeft([underM, underM + 2], { slide: 1 }, eight)).toEqual([2, 0]);
  });
});

describe('particles', () => {
  function stirred(state: Partial<Car>, isCalm = false, frames = 20) {
    const air = { particles: new Particles(), track: scene.track, sprays: spraysOf(scene.theme) };
    const car = Object.assign(movingCar(scene.track, 20, 30), state);
    for (let i = 0; i < frames; i++) stirAir(air, car, [car], isCalm, 0.1);
    return air.particles;
  }
  function drawn(particles: Particles) {
    const batch = tally();
    particles.draw(batch, 10);
    return batch.quads;
  }

  test.each([{ slide: 1 }, { offsetM: 10 }, { impactMs: 5 }, { draft: 1 }])('come from %j, and die away', (state) => {
    const particles = stirred(state);
    expect(drawn(particles)).toBeGreaterThan(0);
    particles.advance(2);
    expect(drawn(particles)).toBe(0);
  });

  test('do not come from a clean run', () => {
    expect(drawn(stirred({}))).toBe(0);
  });

  test('are bounded', () => {
    expect(drawn(stirred({ slide: 1, impactMs: 30 }, false, 200))).toBe(MAX_PARTICLES);
  });

  test('leave out sparks and streaks when motion is reduced', () => {
    expect(drawn(stirred({ impactMs: 20, draft: 1 }, true))).toBe(0);
  });
});

test('the guide says go, lift and brake in turn, and brakes wherever the line does', () => {
  const { count, speedMs } = scene.line;
  const advice = adviceAlong(scene.line);
  expect(advice.filter((each, i) => each !== advice[i - 1]).slice(0, 3)).toEqual(['go', 'lift', 'brake']);
  const slowing = advice.filter((_, i) => speedMs[i] - speedMs[(i + 1) % count] > 1);
  expect(new Set(slowing)).toEqual(new Set(['brake']));
});

test("the bodywork's normals lean outwards, the same on both sides", async () => {
  await fc.assert(
    fc.property(
      fc.double({ min: -2.5, max: 2.5, noNaN: true }),
      fc.double({ min: 0, max: 1.2, noNaN: true }),
      (x, y) => {
        const [left, right] = [finishAt(x, y), finishAt(x, -y)];
        expect(left.y).toBeGreaterThanOrEqual(-1e-9);
        expect(left.y + right.y).toBeCloseTo(0);
        expect(Math.hypot(left.x, left.y)).toBeLessThan(1);
      },
    ),
  );
});

describe('a name tag', () => {
  const size = { width: 80, height: 20 };
  const car = { x: 0, y: 0, width: 50, height: 24 };

  test('never takes a place that covers a car or another tag', async () => {
    const place = fc.integer({ min: -150, max: 150 });
    const box = fc.record({ x: place, y: place, width: fc.nat(90), height: fc.nat(40) });
    await fc.assert(
      fc.property(fc.array(box, { maxLength: 22 }), fc.constantFrom(undefined, 0, 1, 2, 3), (others, current) => {
        const side = freeSide(car, size, current, [car, ...others]);
        fc.pre(side !== undefined);
        expect([car, ...others].filter((other) => overlaps(other, tagBox(car, size, side)))).toEqual([]);
      }),
    );
  });

  test('sits above its car, but does not move back there until there is ample room', () => {
    expect(tagBox(car, size, freeSide(car, size, undefined, [car])!).y).toBeLessThan(0);
    const nearby = (y: number) => [car, { ...car, y }];
    expect([freeSide(car, size, 2, nearby(-58)), freeSide(car, size, 2, nearby(-90))]).toEqual([2, 0]);
  });
});
