import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { boundsOf, distanceToConvex, fromPose, rectangle, type Box } from '../../../../shared/src/geometry/polygons.ts';
import { distance, type Vector } from '../../../../shared/src/geometry/vector.ts';
import { obstructions } from '../../../../shared/src/roam/obstructions.ts';
import { poseAt } from '../../../../shared/src/track/locate.ts';
import type { Track } from '../../../../shared/src/track/track.ts';
import { paddockOptions, type PaddockOptions } from '../../../../shared/src/track/world-options.ts';
import { barrierClearance } from '../../../../shared/src/world/clearance.ts';
import { flightRoute } from '../../../../shared/src/world/paddock/flight.ts';
import { generatePaddock } from '../../../../shared/src/world/paddock/generate-paddock.ts';
import { relativeNeighbours } from '../../../../shared/src/world/paddock/neighbourhood-graph.ts';
import { reachableFrom } from '../../../support/roam.ts';
import { oval } from '../../../support/tracks.ts';
import { anySeed, anyTrack, outsideBarriers } from '../../../support/worlds.ts';

const make = (track: Track, seed: string, paddock: Partial<PaddockOptions> = {}) =>
  generatePaddock(track, barrierClearance(track), paddockOptions({ paddock }), seed);
const outline = (box: Box) => rectangle(box, box.lengthM, box.widthM);
const tiles = (min: number, max: number) => fc.integer({ min, max }).map((count) => 4 * count);
const anyOptions = fc.record({
  count: fc.integer({ min: 1, max: 16 }),
  smallestM: tiles(3, 6),
  largestM: tiles(6, 12),
  spacingM: tiles(0, 6),
});

function bruteForceLinks(points: readonly Vector[]): number[][] {
  const squared = (a: Vector, b: Vector) => (a.x - b.x) ** 2 + (a.y - b.y) ** 2;
  return points.flatMap((a, i) =>
    points.flatMap((b, j) =>
      j > i && !points.some((c) => Math.max(squared(a, c), squared(b, c)) < squared(a, b)) ? [[i, j]] : [],
    ),
  );
}

test('relative neighbours equal a brute-force search, with points in lines and on circles too', async () => {
  const points = (maxX: number, maxY: number) =>
    fc.uniqueArray(fc.record({ x: fc.nat(maxX), y: fc.nat(maxY) }), {
      selector: ({ x, y }) => `${x} ${y}`,
      maxLength: 30,
    });
  await fc.assert(
    fc.property(fc.oneof(points(6, 6), points(1000, 1000), points(99, 0), points(0, 99)), (drawn) => {
      expect(relativeNeighbours(drawn)).toEqual(bruteForceLinks(drawn));
    }),
  );
});

test('rooms keep their size and spacing, stand clear of the circuit, and are linked to their relative neighbours', async () => {
  await fc.assert(
    fc.property(anyTrack, anySeed, anyOptions, (track, seed, options) => {
      const { rooms, links, lanes, garages } = make(track, seed, options);
      expect(rooms).toHaveLength(options.count);
      const sides = rooms.flatMap(({ lengthM, widthM }) => [lengthM, widthM]);
      expect(Math.min(...sides)).toBeGreaterThanOrEqual(options.smallestM);
      expect(Math.max(...sides)).toBeLessThanOrEqual(options.largestM);
      const gapM = (a: Box, b: Box) =>
        Math.min(
          ...outline(a).map((corner) => distanceToConvex(outline(b), corner)),
          distanceToConvex(outline(b), a) || -1,
        );
      expect(Math.min(...rooms.flatMap((a) => rooms.map((b) => (a === b ? 99 : gapM(a, b)))))).toBeGreaterThan(
        options.spacingM - 0.01,
      );
      expect(Math.min(...rooms.flatMap(outline).map(({ x, y }) => outsideBarriers(track, x, y)))).toBeGreaterThan(2);
      expect(links).toEqual(bruteForceLinks(rooms));
      expect(lanes.filter((lane) => lane.length > 3)).toEqual([]);
      const areaOf = (boxes: Box[]) => boxes.reduce((sum, box) => sum + box.lengthM * box.widthM, 0);
      expect(areaOf(garages)).toBe(areaOf(rooms.filter(({ kind }) => kind === 'hall')));
      expect(garages.filter(({ lengthM, widthM }) => Math.max(lengthM, widthM) >= 24)).toEqual([]);
    }),
    { numRuns: 20 },
  );
});

test('a car can reach every yard and garage from the circuit, and cannot get out', async () => {
  await fc.assert(
    fc.property(anyTrack, anySeed, anyOptions, (track, seed, options) => {
      const paddock = make(track, seed, options);
      const { grounds, rooms, garages, gate } = paddock;
      const start = poseAt(track, (gate.fromM + gate.toM) / 2);
      const isReached = reachableFrom(
        start,
        obstructions(track, { paddock, city: null, props: [] }),
        boundsOf([start, ...outline(grounds)], 8),
        0.7,
      );
      expect([...garages, ...rooms.filter(({ kind }) => kind === 'yard')].filter((space) => !isReached(space))).toEqual(
        [],
      );
      expect(isReached(fromPose(grounds, 0, grounds.widthM / 2 + 2))).toBe(false);
    }),
    { numRuns: 10 },
  );
});

test('the usual paddock is furnished, beside the start straight, and follows its seed', () => {
  const track = oval();
  const paddock = make(track, 'one');
  expect(Math.abs(paddock.gate.fromM)).toBeLessThan(100);
  expect(outsideBarriers(track, paddock.access[2].x, paddock.access[2].y)).toBeLessThan(25);
  expect(
    paddock.garages.filter(
      (garage) => !paddock.furniture.some((piece) => distanceToConvex(outline(garage), piece) === 0),
    ),
  ).toEqual([]);
  expect(make(track, 'two', { seed: 'one' })).toEqual(paddock);
  expect(make(track, 'two')).not.toEqual(paddock);
});

test('the flight follows links out of the paddock, rises over the circuit and ends at the grid', () => {
  const track = oval();
  const paddock = make(track, 'flight');
  const keys = flightRoute(track, paddock);
  const rooms = keys
    .map((key) => paddock.rooms.findIndex((room) => distance(room, key) === 0))
    .filter((room) => room >= 0);
  expect(rooms.length).toBeGreaterThan(2);
  expect(rooms.at(-1)).toBe(paddock.entrance);
  rooms.slice(1).forEach((room, i) => expect(paddock.links).toContainEqual([room, rooms[i]].sort((a, b) => a - b)));
  keys.slice(1).forEach((key, i) => expect(key.timeS).toBeGreaterThan(keys[i].timeS));
  expect(Math.max(...keys.map(({ viewM }) => viewM))).toBeGreaterThan(380);
  expect(distance(keys.at(-1)!, poseAt(track, 0))).toBeLessThan(50);
});
