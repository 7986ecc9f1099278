import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { createCar } from '../../../../shared/src/physics/car.ts';
import { NO_ITEMS } from '../../../../shared/src/physics/items.ts';
import { hazardsAt, placeItems } from '../../../../shared/src/replay/item-log.ts';
import { packPoses, unpackPoses } from '../../../../shared/src/replay/pack-poses.ts';
import { orderAt, placeCar, placeTyres } from '../../../../shared/src/replay/playback.ts';
import { CHANNELS, endTime } from '../../../../shared/src/replay/poses.ts';
import { decodeReplay, encodeReplay } from '../../../../shared/src/replay/replay-file.ts';
import { MAX_REPLAY_BYTES, ReplayError, type Replay } from '../../../../shared/src/replay/replay.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import { trackFields } from '../../../../shared/src/track/track-data.ts';

const FILE = new Uint8Array(readFileSync(join(import.meta.dirname, '../../../fixtures/replays/version-1.hairpin')));
const fixture = await decodeReplay(FILE);
const { values, carCount, ...header } = fixture;
const packed = await packPoses(fixture);
const track = buildTrack(fixture.track);

const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.double(), fc.integer({ min: -2, max: 30 }));
const damaged = <Whole extends object>(whole: Whole) =>
  fc.tuple(fc.constantFrom(...Object.keys(whole)), value).map(([key, bad]): Whole => ({ ...whole, [key]: bad }));

/** A file either plays, or is refused with a reason. */
async function playOrRefuse(file: Uint8Array<ArrayBuffer>) {
  let replay: Replay;
  try {
    replay = await decodeReplay(file);
  } catch (error) {
    return expect(error).toBeInstanceOf(ReplayError);
  }
  const cars = replay.cars.map(() => createCar(track));
  for (const timeS of [-5, 0, 1.234, endTime(replay), 1e9]) {
    cars.forEach((car, slot) => placeCar(replay, slot, timeS, track, car));
    cars.forEach((car, slot) => placeTyres(replay, slot, timeS, car));
    expect(
      cars
        .flatMap(({ x, y, heading, vx, distanceM, tread }) => [x, y, heading, vx, distanceM, tread])
        .every(Number.isFinite),
    ).toBe(true);
    expect(orderAt(replay, timeS, cars, track)).toHaveLength(cars.length);
    if (!replay.items) continue;
    cars.forEach((car, slot) => placeItems(replay.items!, slot, timeS, car));
    for (const { distanceM, offsetM, slot, targetSlot } of hazardsAt(replay.items, timeS, track.lengthM)) {
      expect([Number.isFinite(distanceM + offsetM), slot in cars, targetSlot < cars.length]).toEqual([
        true,
        true,
        true,
      ]);
    }
  }
}

test('a version 1 replay opens whole', () => {
  expect(header).toMatchObject({ kind: 'race', physics: 1, laps: 2, fromS: 0, track: { name: 'Oval', theme: 'hill' } });
  expect(header.cars.map(({ name, skill }) => [name, skill])).toEqual([
    ['Overdrive', 'club'],
    ['Ада 🏁', null],
    ['Former driver', null],
  ]);
  expect(values.length).toBe(header.frames * carCount * CHANNELS);
  const car = createCar(track);
  header.cars.forEach(({ splitsS }, slot) => {
    expect(splitsS).toHaveLength(6);
    splitsS.forEach((splitS, sector) => {
      placeCar(fixture, slot, splitS + 0.01, track, car);
      expect(car.distanceM).toBeCloseTo((((sector + 1) % 3) * track.lengthM) / 3 + 0.3, 0);
      expect(car.ground).toBe('road');
    });
  });
});

test('every field, number and unit of version 1 reads as it did when it was released', () => {
  const digest = createHash('sha256')
    .update(JSON.stringify([header, [...values]]))
    .digest('hex');
  expect(digest.slice(0, 16)).toBe('6dc998676e200280');
  const car = createCar(track);
  placeCar(fixture, 0, 9, track, car);
  expect(car).toMatchObject({
    x: expect.closeTo(122.8),
    y: expect.closeTo(46.52),
    heading: expect.closeTo(2.204),
    steerRad: expect.closeTo(0.1),
    controls: { throttle: expect.closeTo(0.333), brake: expect.closeTo(0), handbrake: false },
    ghost: false,
  });
});

test('the largest race of version 1 opens, whatever the game’s limits and skills become', async () => {
  const skills = ['novice', 'club', 'pro', 'expert', null] as const;
  const splitsS = Array.from({ length: 60 }, (_, sector) => 10 * (sector + 1));
  const cars = Array.from({ length: 12 }, (_, slot) => ({
    ...header.cars[0],
    position: slot + 1,
    skill: skills[slot % skills.length],
    splitsS,
  }));
  const largest = { ...header, laps: 20, frames: 1, cars };
  const poses = await packPoses({ ...largest, carCount: 12, values: new Int32Array(12 * CHANNELS) });
  expect(await decodeReplay(await encodeReplay(largest, poses))).toMatchObject(largest);
});

test('any whole numbers are packed without loss', async () => {
  const frames = fc.int32Array({ minLength: 6 * CHANNELS, maxLength: 6 * CHANNELS });
  await fc.assert(
    fc.asyncProperty(frames, async (values) => {
      const poses = { fromS: 0, frameS: 1, frames: 3, carCount: 2, values };
      expect([...(await unpackPoses(await packPoses(poses), 3, 2))]).toEqual([...values]);
    }),
    { numRuns: 20 },
  );
});

test.each<[string, () => Promise<Uint8Array<ArrayBuffer>> | Uint8Array<ArrayBuffer>, RegExp]>([
  ['an empty file', () => new Uint8Array(), /not a Hairpin replay/],
  ['a track file', () => new TextEncoder().encode(JSON.stringify(header.track)), /not a Hairpin replay/],
  ['a newer version', () => FILE.with(9, 3), /version 3, which is newer/],
  ['a download cut short', () => FILE.slice(0, -1), /damaged or incomplete/],
  ['a huge file', () => encodeReplay(header, new Uint8Array(MAX_REPLAY_BYTES)), /at most 8 MB/],
  ['poses that inflate without end', () => encodeReplay(header, deflateSync(Buffer.alloc(2e7))), /damaged/],
  [
    'a header that inflates without end',
    () => encodeReplay({ ...header, recordedAt: ' '.repeat(5e6) }, packed),
    /damaged or/,
  ],
  ['a billion frames', () => encodeReplay({ ...header, frames: 1e9 }, packed), /its frames/],
  ['a frame too few', () => encodeReplay({ ...header, frames: header.frames + 1 }, packed), /damaged/],
  [
    'a track with no lap',
    () => encodeReplay({ ...header, track: { ...header.track, points: [] } }, packed),
    /track is unusable/,
  ],
])('%s is refused clearly', async (_name, make, reason) => {
  await expect(decodeReplay(await make())).rejects.toThrow(reason);
});

describe('a version 2 replay', () => {
  const file = new Uint8Array(readFileSync(join(import.meta.dirname, '../../../fixtures/replays/version-2.hairpin')));

  test('opens whole, with its car, weather, liveries and tyres', async () => {
    expect(await decodeReplay(file)).toMatchObject({
      car: { name: 'rally', body: 'hatchback', gripMs2: 13.5 },
      weather: { rainFromS: -1e6, rainToS: 1e6 },
      hasStops: true,
      cars: expect.arrayContaining([
        expect.objectContaining({
          name: 'Ada',
          pattern: 'flashes',
          stints: [expect.objectContaining({ tyres: 'soft', fromS: 0 }), expect.objectContaining({ tyres: 'wet' })],
        }),
      ]),
    });
  });

  test('plays or is refused, whatever is in those fields', async () => {
    const { values, ...whole } = await decodeReplay(file);
    const poses = await packPoses({ ...whole, values });
    const [driver] = whole.cars;
    const headers = fc.oneof(
      damaged(whole.car!).map((car) => ({ ...whole, car })),
      damaged(whole.weather!).map((weather) => ({ ...whole, weather })),
      damaged(driver.stints![0]).map((stint) => ({
        ...whole,
        cars: whole.cars.with(0, { ...driver, stints: [stint] }),
      })),
    );
    await fc.assert(
      fc.asyncProperty(headers, async (bad) => playOrRefuse(await encodeReplay(bad, poses))),
      { numRuns: 100 },
    );
  });
});

describe('a version 2 replay of another mode', () => {
  const open = (mode: string) =>
    decodeReplay(
      new Uint8Array(readFileSync(join(import.meta.dirname, `../../../fixtures/replays/version-2-${mode}.hairpin`))),
    );

  test('opens whole, with its items or its drops', async () => {
    const [party, elimination] = await Promise.all(['party', 'elimination'].map(open));
    expect(party.items!.hazards.map(({ kind }) => kind).join()).toBe('storm,shot,oil,shot,storm,oil,storm,wave');
    expect(hazardsAt(party.items!, 12, 1000)).toMatchObject([{ kind: 'storm', slot: 1, targetSlot: 0 }]);
    const car = { ...NO_ITEMS };
    expect([10, 13.6].map((timeS) => (placeItems(party.items!, 0, timeS, car), [car.item, car.shieldTicks]))).toEqual([
      ['shield', 0],
      ['', 329],
    ]);
    expect(party.cars.map(({ itemsUsed }) => itemsUsed)).toEqual(Array(6).fill(3));
    expect(elimination).toMatchObject({
      isElimination: true,
      cars: [{ eliminatedS: 40, position: 2 }, { position: 1 }],
    });
  });

  test('plays or is refused, whatever is in its items', async () => {
    const { values, ...whole } = await open('party');
    const poses = await packPoses({ ...whole, values });
    const { changes, hazards } = whole.items!;
    const withOne = (entry: unknown[]) =>
      fc
        .tuple(fc.nat(entry.length - 1), fc.oneof(fc.jsonValue(), fc.double(), fc.integer()))
        .map(([at, value]) => entry.with(at, value));
    const steps = [
      [0.5, 1, 0, 0],
      [2, 50, 0, 1],
    ];
    const items = fc.oneof(
      damaged(whole.items!),
      damaged({ ...hazards[1], steps }).map((hazard) => ({ changes, hazards: [hazard] })),
      withOne(steps[0]).map((step) => ({ changes, hazards: [{ ...hazards[1], steps: [step, steps[1]] }] })),
      withOne(changes[0][0]).map((change) => ({ hazards, changes: changes.with(0, [change as never]) })),
    );
    await fc.assert(
      fc.asyncProperty(items, async (bad) =>
        playOrRefuse(await encodeReplay({ ...whole, items: bad as never }, poses)),
      ),
      { numRuns: 150 },
    );
  });
});

test('names from a file are cleaned', async () => {
  const cars = header.cars.map((car) => ({ ...car, name: 'A\u202eda\n\u0000' }));
  expect((await decodeReplay(await encodeReplay({ ...header, cars }, packed))).cars[0].name).toBe('Ada');
});

test('damaged bytes never crash the reader', async () => {
  const at = fc.oneof(fc.nat(20), fc.nat(FILE.length - 1));
  await fc.assert(
    fc.asyncProperty(at, fc.nat(255), fc.option(at), (index, byte, end) =>
      playOrRefuse(FILE.with(index, byte).slice(0, end ?? undefined)),
    ),
    { numRuns: 150 },
  );
});

test('no value of any field crashes the reader or the player', async () => {
  const headers = fc.oneof(
    damaged(header),
    damaged(header.cars[0]).map((car) => ({ ...header, cars: header.cars.with(0, car) })),
    damaged(header.track).map((track) => ({ ...header, track })),
  );
  await fc.assert(
    fc.asyncProperty(headers, async (bad) => playOrRefuse(await encodeReplay(bad, packed))),
    { numRuns: 150 },
  );
});

test('no poses crash the player', async () => {
  const noise = fc.int32Array({ minLength: 4 * carCount * CHANNELS, maxLength: 4 * carCount * CHANNELS });
  await fc.assert(
    fc.asyncProperty(noise, async (values) =>
      playOrRefuse(await encodeReplay({ ...header, frames: 4 }, await packPoses({ ...fixture, frames: 4, values }))),
    ),
    { numRuns: 30 },
  );
});

test('a replay keeps its track’s style and paving, and is then of version 2', async () => {
  const styled = trackFields({
    ...fixture.track,
    style: 'rally',
    paving: [
      [0, 'gravel'],
      [0.5, 'snow'],
    ],
  });
  const file = await encodeReplay({ ...header, track: styled }, packed);
  expect([file[9], (await decodeReplay(file)).track]).toEqual([2, styled]);
});
