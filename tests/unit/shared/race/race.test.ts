import { expect, test } from '@jest/globals';
import { createRacer } from '../../../../shared/src/bots/racer/racer.ts';
import { buildLine, optimiseLine } from '../../../../shared/src/bots/racing-line.ts';
import { botRoster } from '../../../../shared/src/bots/roster.ts';
import { DEFAULT_CAR } from '../../../../shared/src/cars/builtin-cars.ts';
import { distance } from '../../../../shared/src/geometry/vector.ts';
import { createCar, speedOf, TICK_RATE } from '../../../../shared/src/physics/car.ts';
import { copyControls } from '../../../../shared/src/physics/controls.ts';
import { createRace, isRaceOver, stepRace, type Race } from '../../../../shared/src/race/race.ts';
import { standings } from '../../../../shared/src/race/standings.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import { roadMargin } from '../../../../shared/src/track/locate.ts';
import { eightData, oval } from '../../../support/tracks.ts';

const track = oval();

function run(race: Race, seconds: number) {
  for (let tick = 0; tick < seconds * TICK_RATE; tick++) stepRace(race);
}

function raceToTheEnd(race: Race, slot: number) {
  const line = buildLine(race.track, optimiseLine(race.track));
  const driver = createRacer(line, botRoster('test', 1, 'pro')[0], 'test');
  while (!isRaceOver(race)) {
    copyControls(driver.drive(race.cars[slot], race), race.cars[slot].controls);
    stepRace(race);
  }
}

test('twelve cars stand on the road, behind the line and clear of each other', () => {
  const race = createRace(track, 12, 3);
  for (const { car, progressM } of race.entrants) {
    expect(progressM).toBeLessThan(-DEFAULT_CAR.lengthM / 2);
    expect(roadMargin(track, car)).toBeGreaterThan(1);
    expect(race.cars.filter((other) => distance(car, other) < DEFAULT_CAR.lengthM)).toEqual([car]);
  }
  expect(standings(race)).toEqual([...Array(12).keys()]);
  expect(() => createRace(track, 13, 3)).toThrow(/1 to 12/);
});

test('the race ends a limited time after the winner, and the idle car has no time', () => {
  const race = createRace(track, 2, 1);
  raceToTheEnd(race, 1);
  expect(standings(race)).toEqual([1, 0]);
  expect(race.timeS - race.entrants[1].finishS!).toBeCloseTo(30, 1);
  expect(race.entrants[0].finishS).toBeUndefined();
});

test('a race that nobody drives ends too', () => {
  const race = createRace(track, 1, 1);
  run(race, 100);
  expect(isRaceOver(race)).toBe(false);
  run(race, 60);
  expect(isRaceOver(race)).toBe(true);
});

test('laps over a bridge count once each', () => {
  const race = createRace(buildTrack(eightData()), 1, 2);
  raceToTheEnd(race, 0);
  expect(race.entrants[0].lapTimesS).toHaveLength(2);
  expect(race.entrants[0].lapTimesS[1]).toBeGreaterThan(race.track.lengthM / 62);
});

test('driving against the lap is the wrong way, and backing up is not', () => {
  const race = createRace(track, 2, 1);
  race.cars[0].heading += Math.PI;
  race.cars[0].controls.throttle = 1;
  race.cars[1].controls.brake = 1;
  run(race, 2);
  expect(race.entrants.map((entrant) => entrant.wrongWay)).toEqual([true, false]);
});

test('a reset stands the car on the road where it was, once in a while', () => {
  const race = createRace(track, 1, 1);
  const [{ car }] = race.entrants;
  Object.assign(car, createCar(track, 40, -11), { heading: 2 });
  car.controls.reset = true;
  run(race, 2.5);
  expect(car).toMatchObject({ distanceM: expect.closeTo(40), offsetM: expect.closeTo(0), heading: expect.closeTo(0) });
  expect(speedOf(car)).toBe(0);
  expect(race.entrants[0].resets).toBe(1);
});

test('a reset car stays a ghost until it is racing and clear of others', () => {
  const race = createRace(track, 2, 1);
  const [reset, other] = race.cars;
  Object.assign(reset, createCar(track, 41, -11));
  Object.assign(other, createCar(track, 40, 0));
  reset.controls.reset = true;
  stepRace(race);
  reset.controls.reset = false;
  reset.controls.throttle = other.controls.throttle = 1;
  run(race, 3);
  expect([reset.ghost, other.ghost, speedOf(other)]).toEqual([true, false, expect.closeTo(speedOf(reset))]);
  other.controls.throttle = 0;
  run(race, 1.5);
  expect(reset.ghost).toBe(false);
});
