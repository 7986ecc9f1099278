import { beforeAll, expect, test } from '@jest/globals';
import { createBotRace } from '../../../../shared/src/bots/bot-race.ts';
import { botRoster } from '../../../../shared/src/bots/roster.ts';
import { distance } from '../../../../shared/src/geometry/vector.ts';
import { createCar, speedOf, TICK_S, type Car } from '../../../../shared/src/physics/car.ts';
import { stumble } from '../../../../shared/src/physics/damage.ts';
import { MAX_CARS } from '../../../../shared/src/race/grid.ts';
import { createRace, stepRace, turnContactOff } from '../../../../shared/src/race/race.ts';
import { standings } from '../../../../shared/src/race/standings.ts';
import { isWithoutContact, knockBetween, orderAt, placeCar } from '../../../../shared/src/replay/playback.ts';
import { endTime, MAX_FRAMES, poseIndex, POSITION_STEP_M, X } from '../../../../shared/src/replay/poses.ts';
import { Recorder } from '../../../../shared/src/replay/recorder.ts';
import { decodeReplay } from '../../../../shared/src/replay/replay-file.ts';
import type { Replay } from '../../../../shared/src/replay/replay.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import { withLine } from '../../../support/bot-races.ts';
import { recordRace } from '../../../support/records.ts';
import { eightData, oval } from '../../../support/tracks.ts';

const { track, line } = withLine(buildTrack(eightData()));
const moments: { timeS: number; cars: Car[]; order: number[] }[] = [];
let recorded: Awaited<ReturnType<typeof recordRace>>;
let replay: Replay;

beforeAll(async () => {
  const driven = createBotRace(track, line, botRoster('replay', MAX_CARS, 'mixed'), 3, 'replay');
  const { race } = driven;
  recorded = await recordRace(driven, () => {
    if (race.ticks % 37 === 0)
      moments.push({ timeS: race.timeS, cars: race.cars.map((car) => ({ ...car })), order: standings(race) });
  });
  replay = await decodeReplay(recorded.file);
});

test('12 cars and 3 laps come back exactly from under 300 kB', () => {
  const { values, carCount, ...header } = replay;
  expect(recorded.file.length).toBeLessThan(300_000);
  expect([header, carCount]).toEqual([recorded.header, MAX_CARS]);
  expect(values.every((value, i) => value === recorded.poses.values[i])).toBe(true);
  expect(endTime(replay)).toBeGreaterThanOrEqual(Math.max(...replay.cars.map(({ finishS }) => finishS!)));
});

test('played backwards, each car is where it was, on its own level of the bridge, and in its place in the race', () => {
  const cars = replay.cars.map(() => createCar(track));
  const worst = { placeM: 0, heading: 0, speedMs: 0, distanceM: 0 };
  let ordersMissed = 0;
  for (const moment of moments.toReversed()) {
    moment.cars.forEach((truth, slot) => {
      const car = cars[slot];
      placeCar(replay, slot, moment.timeS, track, car);
      worst.placeM = Math.max(worst.placeM, distance(car, truth));
      worst.heading = Math.max(worst.heading, Math.abs(car.heading - truth.heading));
      worst.speedMs = Math.max(worst.speedMs, Math.abs(speedOf(car) - speedOf(truth)));
      worst.distanceM = Math.max(worst.distanceM, Math.abs(car.distanceM - truth.distanceM) % (track.lengthM - 1));
    });
    if (String(orderAt(replay, moment.timeS, cars, track)) !== String(moment.order)) ordersMissed++;
  }
  expect(worst.placeM).toBeLessThan(0.1);
  expect(worst.heading).toBeLessThan(0.02);
  expect(worst.speedMs).toBeLessThan(2);
  expect(worst.distanceM).toBeLessThan(1);
  // Two cars within a few centimetres of each other may swap.
  expect(ordersMissed / moments.length).toBeLessThan(0.02);
});

test('a knock is kept, and a reset is a jump and not a flight', () => {
  const road = oval();
  const race = createRace(road, 1, 1);
  const [car] = race.cars;
  const recorder = new Recorder(race.entrants, 0);
  car.heading += 0.5;
  car.controls.throttle = 1;
  let hardestMs = 0;
  while (race.timeS < 5) {
    car.controls.reset = race.ticks === 241;
    stepRace(race);
    recorder.record(race.entrants);
    hardestMs = Math.max(hardestMs, car.impactMs);
  }
  const poses = recorder.finish(race.entrants);
  expect(hardestMs).toBeGreaterThan(2);
  expect([knockBetween(poses, 0, 0, 0.5), knockBetween(poses, 0, 0, 5)]).toEqual([0, Math.round(hardestMs)]);
  for (let timeS = 3.9; timeS < 4.3; timeS += 0.005) {
    placeCar(poses, 0, timeS, road, car);
    expect(Math.abs(car.offsetM) < 0.5 || Math.abs(car.offsetM) > 10).toBe(true);
    expect(speedOf(car)).toBeLessThan(30);
  }
});

test('a race of any length fits in a bounded number of frames, each still at its own time', () => {
  const { entrants } = createRace(oval(), 1, 1);
  const [{ car }] = entrants;
  car.x = 0;
  const recorder = new Recorder(entrants, 0);
  const ticks = 5 * 4 * MAX_FRAMES + 3;
  for (let tick = 1; tick <= ticks; tick++) {
    car.x = tick * POSITION_STEP_M;
    recorder.record(entrants);
  }
  const poses = recorder.finish(entrants);
  expect(poses.values.length).toBe(poseIndex(poses, MAX_FRAMES, 0));
  expect(endTime(poses)).toBeGreaterThanOrEqual(ticks * TICK_S);
  for (const frame of [1, 1001, poses.frames - 2]) {
    expect(poses.values[poseIndex(poses, frame, 0) + X]).toBe(Math.round((frame * poses.frameS) / TICK_S));
  }
});

test('a replay keeps a stumbling engine, and that the race had no contact', () => {
  const race = createRace(oval(), 2, 1);
  turnContactOff(race);
  race.cars[1].damageS = 4;
  const recorder = new Recorder(race.entrants, 0);
  while (race.timeS < 3) {
    stepRace(race);
    recorder.record(race.entrants);
  }
  const poses = recorder.finish(race.entrants);
  const car = createCar(race.track);
  const stumbleAt = (timeS: number) => {
    placeCar(poses, 1, timeS, race.track, car);
    return stumble(car);
  };
  expect([stumbleAt(1), stumbleAt(2.5)]).toEqual([1, 0]);
  expect([isWithoutContact(poses), isWithoutContact(replay)]).toEqual([true, false]);
});
