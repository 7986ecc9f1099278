import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { distanceToConvex, edgesOf, headingTo, partWay, rectangle } from '../../../../shared/src/geometry/polygons.ts';
import { distance, segmentCrossing, type Pose, type Vector } from '../../../../shared/src/geometry/vector.ts';
import { createCar, speedOf, type Car } from '../../../../shared/src/physics/car.ts';
import { copyControls } from '../../../../shared/src/physics/controls.ts';
import { stepCars } from '../../../../shared/src/physics/step.ts';
import { buildGrounds, isOnTrack, type Grounds } from '../../../../shared/src/roam/grounds.ts';
import { makeRoamPlan } from '../../../../shared/src/roam/make-plan.ts';
import { obstructions } from '../../../../shared/src/roam/obstructions.ts';
import { placeCar, resetCar } from '../../../../shared/src/roam/placing.ts';
import { stepRoam } from '../../../../shared/src/roam/step.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import { locate, poseAt } from '../../../../shared/src/track/locate.ts';
import type { Track } from '../../../../shared/src/track/track.ts';
import { generateWorld } from '../../../../shared/src/world/generate-world.ts';
import type { Theme } from '../../../../shared/src/world/theme.ts';
import city from '../../../../shared/src/world/themes/city.json' with { type: 'json' };
import hill from '../../../../shared/src/world/themes/hill.json' with { type: 'json' };
import { routeDriver } from '../../../support/route-driver.ts';
import { blockData, eightData, oval } from '../../../support/tracks.ts';
import { share } from '../../../support/worlds.ts';

function open(track: Track, theme: unknown) {
  const world = generateWorld(track, theme as Theme, 'roam', { city: { sizeM: 140 } });
  return { world, grounds: buildGrounds(track, makeRoamPlan(track, world)) };
}

function carAt(grounds: Grounds, pose: Pose, speedMs = 0): Car {
  const car = createCar(grounds.track);
  placeCar(car, grounds, pose);
  return Object.assign(car, { vx: speedMs * Math.cos(pose.heading), vy: speedMs * Math.sin(pose.heading) });
}

function driveTo(car: Car, grounds: Grounds, place: Vector) {
  const drive = routeDriver(grounds, car, place);
  for (let tick = 0; tick < 30_000 && distance(car, place) > 3; tick++) {
    copyControls(drive(car), car.controls);
    stepRoam([car], grounds);
  }
  expect(distance(car, place)).toBeLessThanOrEqual(3);
}

const countryside = open(oval(), hill);
const town = open(buildTrack(eightData()), city);

const streets = open(buildTrack(blockData()), city);

describe.each([
  ['in the country', countryside],
  ['in a town', town],
  ['on a street track', streets],
])('%s', (_, { world, grounds }) => {
  const { track, plan } = grounds;
  const anywhere = fc
    .tuple(fc.constantFrom(...plan.ways.streets), share(), share(0, 6.28))
    .map(([{ from, to }, along, heading]) => ({
      ...partWay(plan.ways.nodes[from], plan.ways.nodes[to], along),
      heading,
    }))
    .filter((pose) => grounds.solids.depthAt(pose) === 0);

  test('the first car starts in a garage, and every car can drive out to the circuit', () => {
    const floors = world.paddock.garages.map((garage) => rectangle(garage, garage.lengthM, garage.widthM));
    expect(floors.some((floor) => distanceToConvex(floor, plan.starts[0]) === 0)).toBe(true);
    for (const start of plan.starts) {
      const car = carAt(grounds, start);
      driveTo(car, grounds, plan.gates.at(-1)!.way.from);
      expect(isOnTrack(track, car)).toBe(true);
    }
  });

  test('cars that ram each other and the scenery never cross a wall, and a reset frees them', async () => {
    const { walls, solids } = obstructions(track, world);
    const lines = [...walls, ...solids.flatMap(edgesOf)];
    const controls = fc.record({ steer: share(-1, 1), throttle: share(0.5, 1), handbrake: fc.boolean() });
    await fc.assert(
      fc.property(
        anywhere,
        share(0, 70),
        fc.array(controls, { minLength: 4, maxLength: 4 }),
        (pose, speedMs, moves) => {
          const cars = [carAt(grounds, pose, speedMs), carAt(grounds, { ...pose, x: pose.x + 0.01 }, 0)];
          const near = lines.filter(({ from, to }) => distance(from, pose) < 200 + distance(from, to));
          for (let tick = 0; tick < 120; tick++) {
            const before = cars.map((car) => ({ x: car.x, y: car.y, wasOnCircuit: isOnTrack(track, car) }));
            for (const car of cars) Object.assign(car.controls, moves[Math.floor(tick / 30)]);
            stepRoam(cars, grounds);
            cars.forEach((car, i) => {
              // At the bridge, the other level's barriers cross the road.
              if (before[i].wasOnCircuit && isOnTrack(track, car)) return;
              expect(near.some(({ from, to }) => segmentCrossing(before[i], car, from, to) !== undefined)).toBe(false);
            });
          }
          const [car] = cars;
          const stuck = { x: car.x, y: car.y };
          resetCar(car, grounds);
          expect(isOnTrack(track, car) || grounds.solids.depthAt(car) === 0).toBe(true);
          expect(distance(car, stuck)).toBeLessThan(150);
          expect(speedOf(car)).toBe(0);
        },
      ),
      { numRuns: Number(process.env.WORLD_RUNS ?? 25) },
    );
  });

  test('every sight can be driven to, and the circuit found again', () => {
    expect(new Set(plan.sights.map((sight) => sight.name)).size).toBeGreaterThan(3);
    for (const sight of plan.sights.slice(0, 4)) driveTo(carAt(grounds, plan.starts[0]), grounds, sight);
    const car = carAt(grounds, { ...plan.sights[0], heading: 0 });
    resetCar(car, grounds);
    const distanceM = 0.3 * track.lengthM;
    driveTo(car, grounds, poseAt(track, distanceM));
    expect(Math.abs(car.distanceM - distanceM)).toBeLessThan(4);
  });
});

test.each([
  ['a town', town, 3],
  ['a street track, where some lead to a crossroads’ middle', streets, 10],
])('each gate of %s lets a car in, on asphalt, and tells it where on the lap it is', (_, { grounds }, mostOffsetM) => {
  expect(grounds.plan.gates.length).toBeGreaterThan(3);
  for (const { way, fromM } of grounds.plan.gates) {
    const outside = partWay(way.from, way.to, 1 + 4 / distance(way.from, way.to));
    const car = carAt(grounds, { ...outside, heading: headingTo(way.to, way.from) }, 15);
    car.distanceM = (fromM + grounds.track.lengthM / 2) % grounds.track.lengthM;
    locate(grounds.track, car.x, car.y, car);
    for (let tick = 0; tick < 300 && distance(car, way.from) > 3; tick++) {
      stepRoam([car], grounds);
      expect(['road', 'kerb']).toContain(car.ground);
    }
    expect(isOnTrack(grounds.track, car)).toBe(true);
    expect(Math.abs(car.offsetM)).toBeLessThanOrEqual(mostOffsetM);
  }
});

test('over and under a bridge, and against a barrier, a car moves as in a race but takes no damage', () => {
  const { track } = town.grounds;
  const [{ overM, underM }] = track.bridges;
  for (const distanceM of [overM, underM]) {
    const [raced, roamed] = [0, 1].map(() => createCar(track, distanceM - 20));
    let hardestMs = 0;
    for (let tick = 0; tick < 200; tick++) {
      for (const car of [raced, roamed])
        Object.assign(car.controls, { throttle: 1, steer: tick > 70 && tick < 130 ? 0.8 : 0 });
      stepCars([raced], track);
      Object.assign(raced, { damageS: 0, wear: 0 });
      stepRoam([roamed], town.grounds);
      hardestMs = Math.max(hardestMs, raced.impactMs);
    }
    expect(hardestMs).toBeGreaterThan(0);
    expect(roamed).toEqual(raced);
  }
});

test('cars on the two levels of a bridge pass through each other', () => {
  const { track } = town.grounds;
  const cars = [createCar(track, track.bridges[0].overM), createCar(track, track.bridges[0].underM)];
  const before = cars.map(({ x, y }) => ({ x, y }));
  stepRoam(cars, town.grounds);
  expect(distance(cars[0], cars[1])).toBeLessThan(2);
  expect(cars.map(({ x, y }) => ({ x, y }))).toEqual(before);
});
