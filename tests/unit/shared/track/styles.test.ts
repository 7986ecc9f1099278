import { createHash } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { driveTick, driveToFinish } from '../../../../shared/src/bots/bot-race.ts';
import { botRoster } from '../../../../shared/src/bots/roster.ts';
import { BUILTIN_CARS_BY_NAME } from '../../../../shared/src/cars/builtin-cars.ts';
import { fromPose, headingTo } from '../../../../shared/src/geometry/polygons.ts';
import { distance } from '../../../../shared/src/geometry/vector.ts';
import { speedOf, TICK_S } from '../../../../shared/src/physics/car.ts';
import { stepCars } from '../../../../shared/src/physics/step.ts';
import { isOffRoad } from '../../../../shared/src/race/lap-faults.ts';
import { STYLE_NAMES, styleNamed } from '../../../../shared/src/styles/builtin-styles.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import { mirrored } from '../../../../shared/src/track/flips.ts';
import { poseAt, roadMargin, valueAt } from '../../../../shared/src/track/locate.ts';
import { ACROSS_PIT_M, pitLaneOf } from '../../../../shared/src/track/pit-lane.ts';
import { roadsideOf } from '../../../../shared/src/track/sides.ts';
import type { Track } from '../../../../shared/src/track/track.ts';
import { BUILTIN_THEMES } from '../../../../shared/src/world/builtin-themes.ts';
import { PAVEMENT_M } from '../../../../shared/src/world/city/city.ts';
import { barrierClearance } from '../../../../shared/src/world/clearance.ts';
import { generateWorld } from '../../../../shared/src/world/generate-world.ts';
import { botRaceOn, withLine } from '../../../support/bot-races.ts';
import { launch } from '../../../support/cars.ts';
import { blockData } from '../../../support/tracks.ts';

const vergeAt = (track: Track, distanceM: number) =>
  [track.left, track.right].map(
    ({ barrierM, edgeM }) => valueAt(track, barrierM, distanceM) - valueAt(track, edgeM, distanceM),
  );

/** Never edit a line that has been released: stored tracks keep their barriers, and their records rest on them. */
const FINGERPRINTS = {
  'grand-prix': '2af645570209',
  street: '5bbc3705c939',
  kart: 'cdab588ba544',
  rally: '2ebd94c7d564',
  speedway: 'bdba9e29b3a1',
};

test('each style has the kerbs, gravel and barriers that it was released with', () => {
  const fingerprints = STYLE_NAMES.map((style) => {
    const { left, right } = buildTrack(blockData(style));
    const columns = [left, right].flatMap(({ barrierM, kerb, gravel }) => [barrierM, kerb, gravel]);
    const text = JSON.stringify(columns.map((column) => Array.from(column, (value) => Math.round(100 * value))));
    return [style, createHash('sha256').update(text).digest('hex').slice(0, 12)];
  });
  expect(Object.fromEntries(fingerprints)).toEqual(FINGERPRINTS);
});

test.each(STYLE_NAMES)('%s names a car and themes that exist, and has its sizes in order', (name) => {
  const { car, otherCars = [], themes = [], pavings, lengthM, widthM } = styleNamed(name);
  expect([...BUILTIN_CARS_BY_NAME.keys()]).toEqual(expect.arrayContaining([car, ...otherCars]));
  const named = [...themes, ...pavings.flatMap(({ onlyIn = [] }) => onlyIn)];
  expect(BUILTIN_THEMES.map((theme) => theme.name)).toEqual(expect.arrayContaining(named));
  for (const sizes of [lengthM, widthM].map(Object.values)) expect(sizes).toEqual(sizes.toSorted((a, b) => a - b));
});

test.each(STYLE_NAMES)('%s has the full width of a pit lane beside its boxes', (style) => {
  const track = buildTrack(blockData(style));
  const lane = pitLaneOf(track);
  for (let pastM = 0; pastM < lane.exitM; pastM += 5) {
    expect(vergeAt(track, lane.entryM + pastM)[lane.side === 1 ? 0 : 1]).toBeGreaterThan(ACROSS_PIT_M.far - 0.3);
  }
});

test.each([blockData('speedway'), mirrored(blockData('speedway'))])('a speedway has its wall outside', (data) => {
  const track = buildTrack(data);
  const verges = vergeAt(track, track.lengthM / 2);
  const [infieldM, outfieldM] = track.corners[0].turnRad > 0 ? verges : verges.toReversed();
  expect([infieldM, outfieldM]).toEqual([expect.closeTo(9), expect.closeTo(1.2)]);
});

describe('a street track', () => {
  const track = buildTrack(blockData());
  const [corner] = track.corners;

  test('has walls at its edge, and an escape road where a straight goes on', () => {
    expect(vergeAt(track, track.lengthM / 2)).toEqual([expect.closeTo(0.9), expect.closeTo(0.9)]);
    expect([track.left.escapeRoads.length, track.right.escapeRoads.length]).toEqual([0, 4]);
    const car = launch(track, { atM: corner.startM, offsetM: -3, speedMs: 27, brake: 1 });
    let hardestMs = 0;
    for (let tick = 0; tick < 130; tick++) {
      stepCars([car], track);
      hardestMs = Math.max(hardestMs, car.impactMs);
    }
    expect([hardestMs, car.ground]).toEqual([0, 'road']);
    expect(roadMargin(track, car)).toBeLessThan(0);
  });

  test('holds a car within an escape road’s walls at any speed and angle, and never throws it', async () => {
    const start = fc.record({
      atM: fc.integer({ min: -10, max: 14 }).map((m) => corner.startM + m),
      offsetM: fc.integer({ min: -5, max: 5 }),
      speedMs: fc.integer({ min: 3, max: 55 }),
      skewRad: fc.integer({ min: -8, max: 4 }).map((tenths) => tenths / 10),
      steer: fc.constantFrom(-1, 0, 0.3, 1),
    });
    await fc.assert(
      fc.property(start, (wanted) => {
        const car = launch(track, { ...wanted, throttle: 1 });
        for (let tick = 0; tick < 360; tick++) {
          const [before, reachM] = [{ x: car.x, y: car.y }, speedOf(car) * TICK_S];
          stepCars([car], track);
          expect(distance(before, car)).toBeLessThan(reachM + 1.5);
          expect(Math.abs(car.offsetM)).toBeLessThan(
            valueAt(track, roadsideOf(track, car.offsetM).barrierM, car.distanceM) + 0.5,
          );
        }
      }),
      { numRuns: 60 },
    );
  });

  test('lets a bot out of an escape road without a reset', () => {
    const lined = withLine(track, BUILTIN_CARS_BY_NAME.get('touring'));
    const driven = botRaceOn(lined, botRoster('a', 1, 'club'), 1, 'a');
    const [car] = driven.race.cars;
    while (car.distanceM < corner.apexM || car.distanceM > corner.endM) driveTick(driven);
    const { end } = track.right.escapeRoads[0];
    Object.assign(car, fromPose(end, -5, -3), { heading: end.heading, vx: 0, vy: 0, yawRate: 0 });
    const [{ finishS, resets }] = driveToFinish(driven).entrants;
    expect([resets, finishS! < 2 * lined.line.lapTimeS]).toEqual([0, true]);
  });

  test('counts its paved verge as off the road, so that no bay is a short cut', () => {
    const lane = pitLaneOf(track);
    const car = launch(track, { atM: lane.entryM + 80, offsetM: lane.side * 10, speedMs: 20 });
    stepCars([car], track);
    expect([car.ground, isOffRoad(car, track)]).toEqual(['road', true]);
  });

  test.each(['city', 'snow'])('runs on the streets of a town, with buildings up to the pavement, in %s', (name) => {
    const { city } = generateWorld(
      track,
      BUILTIN_THEMES.find((theme) => theme.name === name)!,
      'a',
    );
    const { nodes, streets, buildings, junctions } = city!;
    const skews = streets
      .filter(({ isMain }) => isMain)
      .map(({ from, to }) => Math.abs(Math.sin(2 * headingTo(nodes[from], nodes[to]))));
    expect(skews.filter((skew) => skew < 0.1).length).toBeGreaterThan(0.9 * skews.length);
    const atCorners = junctions.filter(
      ({ distanceM }) => Math.abs(valueAt(track, track.curvature, distanceM)) > 1 / 40,
    );
    expect(atCorners.map(({ openings }) => openings.length)).toEqual([2, 2, 2, 2]);
    const clearance = barrierClearance(track);
    const gapsM = buildings.map(({ footprint }) => Math.min(...footprint.map(({ x, y }) => clearance(x, y, 30))));
    expect(Math.min(...gapsM)).toBeGreaterThan(PAVEMENT_M - 0.5);
    expect(gapsM.filter((gapM) => gapM < PAVEMENT_M + 3).length).toBeGreaterThan(20);
  });
});

test('a rally track has trees hard by all round', () => {
  const track = buildTrack(blockData('rally'));
  const { props } = generateWorld(
    track,
    BUILTIN_THEMES.find(({ name }) => name === 'mountain')!,
    'a',
  );
  const trees = props.filter(({ kind }) => kind === 'pine' || kind === 'tree');
  const places = Array.from({ length: 50 }, (_, i) => poseAt(track, (i * track.lengthM) / 50));
  expect(places.filter((place) => trees.some((tree) => distance(tree, place) < 20)).length).toBeGreaterThan(44);
});
