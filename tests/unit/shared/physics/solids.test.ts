import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { fromPose, rectangle } from '../../../../shared/src/geometry/polygons.ts';
import type { Pose } from '../../../../shared/src/geometry/vector.ts';
import { createCar, speedOf, type Car } from '../../../../shared/src/physics/car.ts';
import { Solids } from '../../../../shared/src/physics/solids.ts';
import { rollCar } from '../../../../shared/src/physics/step.ts';
import { oval } from '../../../support/tracks.ts';
import { share } from '../../../support/worlds.ts';

const track = oval();
const { barrier } = track.surfaces;

/** A thin wall in 4 m pieces, from a pose along its heading. */
const wall = (from: Pose, pieces: number) =>
  Array.from({ length: pieces }, (_, i) =>
    rectangle({ ...fromPose(from, 4 * i + 2, 0), heading: from.heading }, 4, 0.3),
  );

function launched(pose: Pose, speedMs: number, travel = pose.heading): Car {
  return Object.assign(createCar(track), pose, { vx: speedMs * Math.cos(travel), vy: speedMs * Math.sin(travel) });
}

function run(car: Car, solids: Solids, ticks: number, check = () => {}) {
  for (let tick = 0; tick < ticks; tick++) {
    const start = { x: car.x, y: car.y, heading: car.heading };
    rollCar(car, track.surfaces, 'road', 'road');
    solids.sweep(car, start, barrier.friction);
    check();
  }
}

test('no speed, angle or spin carries a car through a thin wall', async () => {
  const solids = new Solids(wall({ x: -200, y: 0, heading: 0 }, 100));
  await fc.assert(
    fc.property(
      share(5, 100),
      share(0.1, 3),
      share(-3, 3),
      share(-12, 12),
      share(2.6, 6),
      (speedMs, travel, heading, yawRate, awayM) => {
        const car = Object.assign(launched({ x: 0, y: -awayM, heading }, speedMs, travel), { yawRate });
        car.controls.throttle = 1;
        let furthestM = -Infinity;
        run(car, solids, 45, () => (furthestM = Math.max(furthestM, car.y)));
        expect(furthestM).toBeLessThan(-1);
        expect(solids.depthAt(car)).toBeLessThan(0.15);
      },
    ),
    { numRuns: 200 },
  );
});

test('a car that brushes a wall slides along it, and does not snag on its joints', async () => {
  const solids = new Solids(wall({ x: -20, y: 0, heading: 0 }, 100));
  await fc.assert(
    fc.property(share(10, 60), share(0.03, 0.25), share(0, 4), (speedMs, heading, x) => {
      const car = launched({ x, y: -1.8, heading }, speedMs);
      Object.assign(car.controls, { throttle: 1, steer: 0.1 });
      let hardestMs = 0;
      run(car, solids, 120, () => (hardestMs = Math.max(hardestMs, car.impactMs)));
      expect(hardestMs).toBeGreaterThan(0);
      expect(speedOf(car)).toBeGreaterThan(0.7 * speedMs);
    }),
  );
});

test('a post stops a car at top speed', async () => {
  const solids = new Solids([rectangle({ x: 0, y: 0, heading: 0 }, 0.7, 0.7)]);
  await fc.assert(
    fc.property(share(5, 7), (awayM) => {
      const car = launched({ x: -awayM, y: 0, heading: 0 }, 100);
      run(car, solids, 10);
      expect(car.x).toBeLessThan(-2.5);
    }),
  );
});

test('a car driven into a narrowing gap stays in it, and can reverse out', async () => {
  await fc.assert(
    fc.property(share(0.08, 0.8), share(5, 60), share(-0.3, 0.3), (halfAngle, speedMs, y) => {
      const solids = new Solids(
        [1, -1].flatMap((side) => wall({ x: 0, y: 0, heading: Math.PI + side * halfAngle }, 20)),
      );
      const car = launched({ x: -30, y, heading: 0 }, speedMs);
      car.controls.throttle = 1;
      run(car, solids, 240);
      const wedgedX = car.x;
      expect(Math.abs(car.y)).toBeLessThan(-wedgedX * Math.tan(halfAngle));

      Object.assign(car.controls, { throttle: 0, brake: 1 });
      const wedged = { x: car.x, y: car.y };
      run(car, solids, 150);
      expect(Math.hypot(car.x - wedged.x, car.y - wedged.y)).toBeGreaterThan(2);
    }),
    { numRuns: 40 },
  );
});
