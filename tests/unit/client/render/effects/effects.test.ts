import { describe, expect, test } from '@jest/globals';
import { stirAir } from '../../../../../client/src/render/effects/emitters.ts';
import { spraysOf } from '../../../../../client/src/render/effects/particle-kinds.ts';
import { MAX_PARTICLES, Particles } from '../../../../../client/src/render/effects/particles.ts';
import { MAX_MARKS, SkidMarks } from '../../../../../client/src/render/effects/skid-marks.ts';
import type { QuadBatch } from '../../../../../client/src/render/gpu/quad-batch.ts';
import type { Car } from '../../../../../shared/src/physics/car.ts';
import { buildTrack } from '../../../../../shared/src/track/build-track.ts';
import { movingCar, sceneOn } from '../../../../support/frames.ts';
import { eightData, oval } from '../../../../support/tracks.ts';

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
    marks.draw(levels, [EVERYWHERE]);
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

  test.each([{ slide: 1 }, { offsetM: 10 }, { impactMs: 5 }, { draft: 1 }, { damageS: 6 }])(
    'come from %j, and die away',
    (state) => {
      const particles = stirred(state);
      expect(drawn(particles)).toBeGreaterThan(0);
      particles.advance(2);
      expect(drawn(particles)).toBe(0);
    },
  );

  test('do not come from a clean run', () => {
    expect(drawn(stirred({}))).toBe(0);
  });

  test('include wreckage after a crash, and not after a brush', () => {
    const [brush, crash] = [11, 13].map((impactMs) => drawn(stirred({ impactMs }, false, 1)));
    expect(crash).toBeGreaterThan(1.5 * brush);
  });

  test('are bounded', () => {
    expect(drawn(stirred({ slide: 1, impactMs: 30 }, false, 200))).toBe(MAX_PARTICLES);
  });

  test('leave out sparks and streaks when motion is reduced', () => {
    expect(drawn(stirred({ impactMs: 20, draft: 1 }, true))).toBe(0);
  });
});
