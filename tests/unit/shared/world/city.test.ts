import { beforeAll, describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import {
  boundsOf,
  distanceToConvex,
  distanceToSegment,
  fromPose,
  headingTo,
  partWay,
} from '../../../../shared/src/geometry/polygons.ts';
import { randomStream } from '../../../../shared/src/geometry/random.ts';
import { wrapAngle } from '../../../../shared/src/geometry/scalar.ts';
import { distance, segmentCrossing } from '../../../../shared/src/geometry/vector.ts';
import { planHunt } from '../../../../shared/src/roam/hunt.ts';
import { obstructions } from '../../../../shared/src/roam/obstructions.ts';
import { poseAt } from '../../../../shared/src/track/locate.ts';
import type { Track } from '../../../../shared/src/track/track.ts';
import { STREET_PATTERNS, type CityOptions } from '../../../../shared/src/track/world-options.ts';
import { BUILTIN_THEMES } from '../../../../shared/src/world/builtin-themes.ts';
import { HEIGHT_PER_CLEARANCE } from '../../../../shared/src/world/city/buildings/design.ts';
import { PAVEMENT_M, streetWidth, type City } from '../../../../shared/src/world/city/city.ts';
import { leastDistance, spreadOut } from '../../../../shared/src/world/city/spread-out.ts';
import { LEAST_JUNCTION_RAD } from '../../../../shared/src/world/city/streets/snap.ts';
import { generateWorld } from '../../../../shared/src/world/generate-world.ts';
import { roadMap, shortestRoute } from '../../../../shared/src/world/routes.ts';
import type { World } from '../../../../shared/src/world/world.ts';
import { reachableFrom } from '../../../support/roam.ts';
import { oval } from '../../../support/tracks.ts';
import { anySeed, anyTrack, oneRun, outsideBarriers, share } from '../../../support/worlds.ts';

const worldOf = (track: Track, seed: string, city: Partial<CityOptions>) =>
  generateWorld(
    track,
    BUILTIN_THEMES.find(({ name }) => name === 'city')!,
    seed,
    { city: { sizeM: 140, ...city } },
  );
const DRAWN: CityOptions['drawn'] = [
  [
    [-300, -70],
    [0, -90],
    [300, -70],
  ],
  [
    [60, -300],
    [60, 300],
  ],
];
const anyOptions = fc.record({
  complexity: share(),
  variation: share(),
  connectivity: share(),
  snapM: fc.integer({ min: 15, max: 40 }),
  storeys: fc.integer({ min: 1, max: 20 }),
});

function expectSoundStreets(track: Track, { nodes, streets, junctions }: City): void {
  const crossed = streets.filter((a, i) =>
    streets
      .slice(0, i)
      .some(
        (b) =>
          new Set([a.from, a.to, b.from, b.to]).size === 4 &&
          segmentCrossing(nodes[a.from], nodes[a.to], nodes[b.from], nodes[b.to]) !== undefined,
      ),
  );
  expect(crossed).toEqual([]);
  const neighbours = nodes.map((_, node) =>
    streets.flatMap(({ from, to }) => (from === node ? [to] : to === node ? [from] : [])),
  );
  const reached = new Set([0]);
  for (const node of reached) neighbours[node].forEach((next) => reached.add(next));
  expect(reached.size).toBe(nodes.length);
  const angles = neighbours.flatMap((others, node) => {
    const headings = others.map((other) => headingTo(nodes[node], nodes[other]));
    return headings.flatMap((a, i) => headings.slice(0, i).map((b) => Math.abs(wrapAngle(a - b))));
  });
  expect(Math.min(...angles)).toBeGreaterThan(LEAST_JUNCTION_RAD - 1e-6);
  const onTrack = [...nodes.keys()].filter((node) => outsideBarriers(track, nodes[node].x, nodes[node].y) < 5);
  expect(junctions.map(({ node }) => node)).toEqual(onTrack);
  expect(junctions.map(({ openings }) => openings.length)).toEqual(onTrack.map((node) => neighbours[node].length));
}

function expectClearRoads(track: Track, { city, props }: World): void {
  const { nodes, streets, buildings } = city!;
  const kerbM = (point: { x: number; y: number }) =>
    streets.reduce(
      (least, street) =>
        Math.min(least, distanceToSegment(nodes[street.from], nodes[street.to], point) - streetWidth(street) / 2),
      99,
    );
  const misplaced = buildings.filter(({ footprint, heightM, solids }) => {
    const trackM = Math.min(...footprint.map(({ x, y }) => outsideBarriers(track, x, y)));
    const isTooTall = heightM > HEIGHT_PER_CLEARANCE * (trackM + 5) && solids.at(-1)!.kind !== 'spire';
    return trackM < 8 || isTooTall || footprint.some((corner) => kerbM(corner) < PAVEMENT_M / 2);
  });
  expect(misplaced).toEqual([]);
  const middles = streets.map(({ from, to }) => partWay(nodes[from], nodes[to], 0.5));
  const covers = (footprint: { x: number; y: number }[], point: { x: number; y: number }, marginM: number) =>
    distance(footprint[0], point) < 80 && distanceToConvex(footprint, point) < marginM;
  expect(buildings.filter(({ footprint }) => middles.some((middle) => covers(footprint, middle, 4)))).toEqual([]);
  const standing = props.filter((prop, i) => !prop.spansRoad && i % 5 === 0);
  expect(
    standing.filter(
      (prop) => kerbM(prop) < prop.radiusM || buildings.some(({ footprint }) => covers(footprint, prop, prop.radiusM)),
    ),
  ).toEqual([]);
}

test.each(STREET_PATTERNS)('%s: streets are planar and connected, and nothing stands on a road', async (pattern) => {
  await fc.assert(
    fc.property(anyTrack, anySeed, anyOptions, (track, seed, options) => {
      const world = worldOf(track, seed, { ...options, pattern, drawn: DRAWN });
      expect(world.city!.buildings.length).toBeGreaterThan(20);
      expectSoundStreets(track, world.city!);
      expectClearRoads(track, world);
    }),
    oneRun(pattern),
  );
});

test('connectivity runs from a tree to a lattice', () => {
  const [tree, some, lattice] = [0, 0.5, 1].map((connectivity) => {
    const { nodes, streets } = worldOf(oval(), 'loops', { connectivity, pattern: 'double-cross', complexity: 1 }).city!;
    return (streets.length - nodes.length + 1) / nodes.length;
  });
  expect(tree).toBe(0);
  expect(some).toBeGreaterThan(0.1);
  expect(lattice).toBeGreaterThan(some + 0.1);
});

test('hill climbing finds the corners of a square', () => {
  const places = Array.from({ length: 121 }, (_, i) => ({ x: i % 11, y: Math.floor(i / 11) }));
  expect(leastDistance(spreadOut(places, 4, randomStream('corners', 'test')))).toBe(10);
});

describe('a city with drawn streets', () => {
  const track = oval();
  const options = { drawn: DRAWN, variation: 0, districts: 3, landmarks: 5 };
  let world: World;
  let city: City;
  beforeAll(() => {
    world = worldOf(track, 'drawn', options);
    city = world.city!;
  });

  test('is the same for the same seed, and can be posted from a worker', () => {
    expect(JSON.stringify(structuredClone(worldOf(track, 'drawn', options).city)) === JSON.stringify(city)).toBe(true);
  });

  test('has a main street where it was drawn, which crosses the circuit', () => {
    const drawnM = city.streets
      .filter(({ from, to, isMain }) => isMain && [from, to].every((node) => Math.abs(city.nodes[node].x - 60) < 1))
      .reduce((sum, { from, to }) => sum + distance(city.nodes[from], city.nodes[to]), 0);
    expect(drawnM).toBeGreaterThan(200);
    expect(city.junctions.filter(({ node }) => Math.abs(city.nodes[node].x - 60) < 1)).toHaveLength(2);
  });

  test('has districts that differ, and every kind of landmark', () => {
    expect(new Set(city.districts.map(({ storeys }) => storeys)).size).toBe(3);
    expect(new Set(city.buildings.map(({ district }) => district)).size).toBe(3);
    expect(city.landmarks.map(({ kind }) => kind)).toEqual(['tower', 'tower', 'square', 'square', 'shop']);
    expect(leastDistance(city.landmarks)).toBeGreaterThan(120);
  });

  test('gives each building one door, which faces a street or the circuit', () => {
    const astray = city.buildings.filter(({ panels }) => {
      const doors = panels.filter(({ kind }) => kind === 'door');
      const outside = fromPose(
        { ...partWay(doors[0].from, doors[0].to, 0.5), heading: headingTo(doors[0].from, doors[0].to) },
        0,
        -7.5,
      );
      const isOnStreet = city.streets.some(
        (street) =>
          distanceToSegment(city.nodes[street.from], city.nodes[street.to], outside) < streetWidth(street) / 2 + 0.01,
      );
      return doors.length !== 1 || !(isOnStreet || outsideBarriers(track, outside.x, outside.y) < 8);
    });
    expect(astray).toEqual([]);
    const kinds = city.buildings.flatMap(({ solids, panels }) => [...solids, ...panels].map(({ kind }) => kind));
    expect([...new Set(kinds)].sort().join(' ')).toBe(
      'balcony door flatRoof floors groundFloor ledge pitchedRoof plantRoom shopWindow sign spire window',
    );
  });

  test('can be driven from the start line to every street, landmark and garage, but not out of town', () => {
    const bounds = boundsOf(city.limits.flat(2), 6);
    const isReached = reachableFrom(poseAt(track, 0), obstructions(track, world), bounds, 0.9);
    expect(
      [...city.nodes, ...city.landmarks.map(({ stop }) => stop), ...world.paddock.garages].filter(
        (place) => !isReached(place),
      ),
    ).toEqual([]);
    expect(isReached({ x: bounds.minX, y: bounds.minY })).toBe(false);
  });

  test('has shortest routes that no relaxation of every road improves', () => {
    const map = roadMap(track, city);
    const bestM = map.points.map((_, node) => (node === 0 ? 0 : Infinity));
    for (let round = 0; round < map.points.length; round++) {
      map.neighbours.forEach((others, a) =>
        others.forEach((b) => (bestM[b] = Math.min(bestM[b], bestM[a] + distance(map.points[a], map.points[b])))),
      );
    }
    city.nodes.forEach((node, i) => expect(shortestRoute(map, city.nodes[0], node)!.lengthM).toBeCloseTo(bestM[i], 3));
  });

  test('has a hunt that visits its landmarks in the best order', async () => {
    const start = poseAt(track, 0);
    const map = roadMap(track, city);
    const hunt = planHunt(
      map,
      city.landmarks.map(({ stop }) => stop),
      start,
      'hunt',
    );
    const lengthOf = (order: number[]) => {
      const stops = [start, ...order.map((i) => city.landmarks[i].stop)];
      return stops.slice(1).reduce((sum, stop, i) => sum + shortestRoute(map, stops[i], stop)!.lengthM, 0);
    };
    expect(new Set(hunt.landmarks).size).toBe(4);
    expect(lengthOf(hunt.landmarks)).toBeCloseTo(hunt.lengthM, 3);
    await fc.assert(
      fc.property(
        fc.shuffledSubarray(hunt.landmarks, { minLength: 4 }),
        (order) => lengthOf(order) >= hunt.lengthM - 1e-6,
      ),
      { numRuns: 30 },
    );
  });
});
