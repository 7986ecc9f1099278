import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { driveTick } from '../../../../shared/src/bots/bot-race.ts';
import type { Driver } from '../../../../shared/src/bots/driver.ts';
import { speedOf, TICK_RATE } from '../../../../shared/src/physics/car.ts';
import { neutralControls, type Controls } from '../../../../shared/src/physics/controls.ts';
import { createRace, stepRace, turnContactOff, type Race } from '../../../../shared/src/race/race.ts';
import { generatedTrack } from '../../../support/bot-races.ts';
import { launch, type Launch } from '../../../support/cars.ts';
import { cruiser, turnTo } from '../../../support/cheeky-drivers.ts';
import { demandingTrack, spoilerRun } from '../../../support/fair-play.ts';
import { oval } from '../../../support/tracks.ts';

const track = oval(2400, 40);
const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });

/** Cars in the middle of a race. */
function stage(...starts: Launch[]): Race {
  const race = Object.assign(createRace(track, starts.length, 3), { ticks: 10 * TICK_RATE, timeS: 10 });
  starts.forEach((start, slot) => {
    Object.assign(race.cars[slot], launch(track, start));
    race.entrants[slot].progressM = start.atM ?? 0;
  });
  return race;
}

function run(race: Race, seconds: number, afterEachTick?: () => void) {
  for (let tick = 0; tick < seconds * TICK_RATE; tick++) {
    stepRace(race);
    afterEachTick?.();
  }
}

const steady = (mostMs: number) => cruiser({ share: 1, mostMs, beyondEdgeM: 0 });

test.each(['turns', 'spins', 'reverses'] as const)('a driver who %s against the race hits nobody', (way) => {
  const { hits, met } = spoilerRun(generatedTrack(1), way, way);
  expect(met).toBeGreaterThan(2);
  expect(hits).toBe(0);
});

test('a car that stands is a ghost after a few seconds, and solid once it is racing again', () => {
  const race = stage({ atM: 100 });
  const [entrant] = race.entrants;
  run(race, 2.5);
  expect(entrant.car.ghost).toBe(false);
  run(race, 1);
  expect([entrant.car.ghost, entrant.ghostReason]).toEqual([true, 'stopped']);
  entrant.car.controls.throttle = 1;
  run(race, 2);
  expect([entrant.car.ghost, entrant.ghostReason]).toEqual([false, '']);
});

test('a car that crawls down a straight is a ghost too', () => {
  const race = stage({ atM: 600, speedMs: 4 });
  const drivers = [steady(4)];
  while (race.timeS < 17) driveTick({ race, drivers });
  expect(race.entrants[0].ghostReason).toBe('stopped');
});

test.each([0, 9])('on track %i a child who is late off the grid and very slow is never a ghost', (number) => {
  const race = createRace(demandingTrack(number), 1, 1);
  const child = cruiser({ share: 0.35, mostMs: 15, beyondEdgeM: 0 });
  const late: Driver = { drive: (car, seen) => (seen.timeS < 2 ? neutralControls() : child.drive(car, seen)) };
  let ghostTicks = 0;
  for (; race.entrants[0].finishS === undefined; driveTick({ race, drivers: [late] }))
    ghostTicks += Number(race.cars[0].ghost);
  expect(ghostTicks).toBe(0);
});

test('a ghost does not turn solid in front of a fast car, but waits for it to pass', () => {
  const race = stage({ atM: 400, reset: true }, { atM: 250, speedMs: 58, throttle: 1 });
  const [ghost, fast] = race.cars;
  stepRace(race);
  Object.assign(ghost.controls, { reset: false, throttle: 1 });
  run(race, 5, () => expect(ghost.ghost || fast.distanceM > ghost.distanceM + 4).toBe(true));
  expect(ghost.ghost).toBe(false);
});

describe('no place is gained as a ghost', () => {
  /** Does its trick for a while, then goes flat out at the rival. */
  const cheat = (trick: Partial<Controls>, forS: number): Driver => ({
    drive: (car, { timeS }) =>
      timeS < 10 + forS
        ? { ...neutralControls(), ...trick }
        : { ...neutralControls(), throttle: 1, steer: 4 * turnTo(car, track, 8 + 0.5 * speedOf(car)) },
  });

  test.each<[string, Partial<Controls>]>([
    ['a reset', { reset: true, throttle: 1 }],
    ['a handbrake turn', { handbrake: true, steer: 1, throttle: 1 }],
    ['backing up', { brake: 1 }],
  ])('by %s', async (_, trick) => {
    const starts = fc.tuple(between(0, 45), between(8, 30), between(4.6, 30), between(0.05, 2));
    await fc.assert(
      fc.property(starts, ([speedMs, rivalMs, gapM, forS]) => {
        const race = stage({ atM: 300, speedMs }, { atM: 300 + gapM, speedMs: rivalMs });
        const [{ car }, rival] = race.entrants;
        const drivers = [cheat(trick, forS), steady(rivalMs)];
        while (race.timeS < 18) {
          const wasBehind = car.distanceM < rival.car.distanceM;
          driveTick({ race, drivers });
          const hasPassed = wasBehind && car.distanceM > rival.car.distanceM;
          if (hasPassed && !rival.car.ghost) expect(car.ghost).toBe(false);
        }
      }),
    );
  });
});

test('a reset at speed takes back more than the braking that it saves', () => {
  const race = stage({ atM: 500, speedMs: 50, reset: true });
  stepRace(race);
  expect(race.entrants[0].progressM).toBeCloseTo(475, 0);
});

test('without contact every car is a ghost, for no reason to show and with nothing to hold it back', () => {
  const race = stage({ atM: 100, reset: true, throttle: 1 }, { atM: 110, speedMs: 3 });
  turnContactOff(race);
  stepRace(race);
  race.cars[0].controls.reset = false;
  run(race, 6, () =>
    expect(race.entrants.map(({ car, ghostReason }) => car.ghost && !ghostReason)).toEqual([true, true]),
  );
  expect(race.cars[0].distanceM).toBeGreaterThan(200);
});
