import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { createBotRace, driveTick, driveToFinish } from '../../../../shared/src/bots/bot-race.ts';
import type { Driver } from '../../../../shared/src/bots/driver.ts';
import { laneOffset, lanesOf } from '../../../../shared/src/bots/racer/lanes.ts';
import { createMistakeTimer, updateMistakes } from '../../../../shared/src/bots/racer/mistakes.ts';
import { senseCars } from '../../../../shared/src/bots/racer/racer-senses.ts';
import { createRacer } from '../../../../shared/src/bots/racer/racer.ts';
import { measureRival } from '../../../../shared/src/bots/racer/rivals.ts';
import { STYLES } from '../../../../shared/src/bots/racer/style.ts';
import { defend, towLane, type Defence } from '../../../../shared/src/bots/racer/tactics.ts';
import { SKILLS, type Skill } from '../../../../shared/src/bots/skills.ts';
import { randomStream } from '../../../../shared/src/geometry/random.ts';
import { distance } from '../../../../shared/src/geometry/vector.ts';
import { forwardSpeed, TICK_RATE, type Car } from '../../../../shared/src/physics/car.ts';
import { neutralControls } from '../../../../shared/src/physics/controls.ts';
import { createRace } from '../../../../shared/src/race/race.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import { roadMargin } from '../../../../shared/src/track/locate.ts';
import { withLine, generatedTrack, type LinedTrack } from '../../../support/bot-races.ts';
import { launch, type Launch } from '../../../support/cars.ts';
import { eightData, oval } from '../../../support/tracks.ts';

const wide = withLine(oval(800, 40));
const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
const lineAt = ({ line }: LinedTrack, atM: number) => line.offsetM[Math.round(atM / line.distanceM[1])];

type Starter = Launch & { driver?: Skill | Driver; ghost?: boolean };

/** Runs cars from the middle of a race, and notes what happens to the first. One with no driver holds its controls. */
function play({ track, line }: LinedTrack, seconds: number, ...starters: Starter[]) {
  const race = Object.assign(createRace(track, starters.length, 20), { ticks: 3 * TICK_RATE, timeS: 3 });
  const drivers = starters.map(({ driver, ghost = false, ...start }, slot): Driver => {
    Object.assign(race.cars[slot], launch(track, start), { ghost });
    Object.assign(race.entrants[slot], { progressM: start.atM ?? 0, lastResetS: ghost ? Infinity : -Infinity });
    if (typeof driver !== 'string') return driver ?? { drive: (car) => car.controls };
    return createRacer(line, { name: 'Test', skill: driver, temperament: 'bold' }, `${slot}`);
  });
  const [entrant, ...others] = race.entrants;
  const { car } = entrant;
  const seen = { knockMs: 0, slowestMs: Infinity, nearestM: Infinity, leastMarginM: Infinity };
  for (let tick = 0; tick < seconds * TICK_RATE; tick++) {
    driveTick({ race, drivers });
    seen.knockMs = Math.max(seen.knockMs, car.impactMs);
    seen.slowestMs = Math.min(seen.slowestMs, forwardSpeed(car));
    seen.nearestM = Math.min(seen.nearestM, ...others.map((other) => distance(car, other.car)));
    seen.leastMarginM = Math.min(seen.leastMarginM, ...race.cars.map((each) => roadMargin(track, each)));
  }
  return { ...entrant, ...seen, others };
}

describe('in traffic', () => {
  test('an expert passes a novice without touching it or leaving the road', () => {
    const run = play(
      wide,
      25,
      { driver: 'expert', atM: 100, speedMs: 30 },
      { driver: 'novice', atM: 150, speedMs: 30 },
    );
    expect(run.progressM).toBeGreaterThan(run.others[0].progressM + 30);
    expect(run.knockMs).toBe(0);
    expect(run.leastMarginM).toBeGreaterThan(0);
  });

  test('with no room to pass, it follows closely and survives a brake test', () => {
    const brakeTester: Driver = {
      drive: (car, { timeS }) => ({
        ...neutralControls(),
        throttle: timeS < 9 ? 0.4 : 0,
        brake: timeS >= 9 && forwardSpeed(car) > 1 ? 1 : 0,
      }),
    };
    const lane = withLine(oval(1200, 40, 5));
    const run = play(
      lane,
      9,
      { driver: 'expert', atM: 20, speedMs: 45 },
      { driver: brakeTester, atM: 70, speedMs: 35 },
    );
    expect(run.nearestM).toBeLessThan(12);
    expect(run.slowestMs).toBeLessThan(5);
    expect(run.knockMs).toBe(0);
  });

  test.each([3, -3])('two cars side by side leave each other room through a corner (%d)', (offsetM) => {
    const start = { driver: 'pro' as const, atM: 280, speedMs: 45 };
    const run = play(wide, 12, { ...start, offsetM }, { ...start, offsetM: -offsetM });
    expect(run.nearestM).toBeLessThan(6);
    expect(run.knockMs).toBe(0);
    expect(run.leastMarginM).toBeGreaterThan(0);
  });

  test('it misses a car that has stopped or spun on the line, anywhere and at any angle', async () => {
    await fc.assert(
      fc.property(between(250, 700), between(0, Math.PI), fc.constantFrom(...SKILLS), (atM, skewRad, driver) => {
        const run = play(wide, 25, { driver, speedMs: 45 }, { atM, offsetM: lineAt(wide, atM), skewRad });
        expect(run.progressM).toBeGreaterThan(atM + 20);
        expect(run).toMatchObject({ knockMs: 0, resets: 0 });
      }),
      { numRuns: 25 },
    );
  });

  test('it takes no notice of a ghost', () => {
    const start = { driver: 'pro' as const, speedMs: 40 };
    const haunted = play(wide, 8, start, { atM: 200, offsetM: lineAt(wide, 200), ghost: true });
    expect(haunted.nearestM).toBeLessThan(1.5);
    expect(haunted.car).toEqual(play(wide, 8, start).car);
  });

  test('its sensors follow the road: round a corner, but not across a bridge', () => {
    const track = buildTrack(eightData());
    const [{ underM, overM }] = track.bridges;
    const cars = [underM, overM, underM + 60, underM - 15].map((atM, i) => launch(track, { atM, speedMs: i ? 0 : 40 }));
    const seen = senseCars(cars[0], { track, cars });
    expect(seen.map(({ car, aheadM }) => [cars.indexOf(car), Math.round(aheadM)])).toEqual([
      [2, 60],
      [3, -15],
    ]);
  });
});

describe('recovery', () => {
  const againstBarrierM = wide.track.left.barrierM[100] - 2.2;

  test.each<[string, Launch]>([
    ['nose-in to a barrier', { offsetM: againstBarrierM, skewRad: Math.PI / 2 }],
    ['facing backwards', { skewRad: Math.PI }],
  ])('%s, it reverses and races on with no reset', (_, start) => {
    const run = play(wide, 12, { driver: 'club', atM: 100, ...start });
    expect(run.slowestMs).toBeLessThan(-2);
    expect(run.progressM).toBeGreaterThan(180);
    expect(run.resets).toBe(0);
  });

  test('boxed in by parked cars, it races on with no reset once they are ghosts', () => {
    const parked = [{ atM: 104.6 }, { atM: 100, offsetM: 2.3 }, { atM: 100, offsetM: -2.3 }];
    const run = play(wide, 12, { driver: 'club', atM: 100 }, ...parked);
    expect(run.progressM).toBeGreaterThan(180);
    expect(run.resets).toBe(0);
  });

  test('it takes over a car in any state', async () => {
    const states = fc.record({
      driver: fc.constantFrom(...SKILLS),
      atM: between(0, wide.track.lengthM - 1),
      offsetM: between(-12, 12),
      speedMs: between(0, 55),
      skewRad: between(-Math.PI, Math.PI),
      courseRad: between(-Math.PI, Math.PI),
    });
    await fc.assert(
      fc.property(states, (state) => {
        const run = play(wide, 20, state);
        expect(run.progressM).toBeGreaterThan(state.atM + 50);
        expect(run.resets).toBe(0);
      }),
      { numRuns: 60 },
    );
  });

  test('a reset is the last resort, for a car that nothing will move', () => {
    const { track, line } = wide;
    const driver = createRacer(line, { name: 'Test', skill: 'club', temperament: 'steady' }, '');
    const cars = [launch(track)];
    const resets = Array.from({ length: 20 * TICK_RATE }, (_, tick) => {
      return driver.drive(cars[0], { track, cars, timeS: tick / TICK_RATE }).reset;
    });
    expect(resets.indexOf(true)).toBeGreaterThan(10 * TICK_RATE);
  });
});

describe('alone', () => {
  const lapsOf = (seed: string) => {
    const bots = [{ name: 'Test', skill: 'club', temperament: 'erratic' } as const];
    return driveToFinish(createBotRace(wide.track, wide.line, bots, 10, seed)).entrants[0].lapTimesS.slice(1);
  };

  test('it makes the odd mistake, and the same seed makes the same ones', () => {
    const lapsS = lapsOf('a');
    const spreadS = Math.max(...lapsS) - Math.min(...lapsS);
    expect(spreadS).toBeGreaterThan(0.05);
    expect(spreadS).toBeLessThan(2);
    expect(lapsOf('a')).toEqual(lapsS);
    expect(lapsOf('b')).not.toEqual(lapsS);
  });

  test('its wheel and pedals do not flutter', () => {
    const driven = createBotRace(
      wide.track,
      wide.line,
      [{ name: 'Test', skill: 'expert', temperament: 'steady' }],
      2,
      '',
    );
    const [car] = driven.race.cars;
    while (driven.race.entrants[0].lapTimesS.length === 0) driveTick(driven);
    const travel = { wheel: 0, pedals: 0 };
    while (driven.race.entrants[0].finishS === undefined) {
      const [wheel, pedals] = [car.wheel, car.controls.throttle - car.controls.brake];
      driveTick(driven);
      travel.wheel += Math.abs(car.wheel - wheel);
      travel.pedals += Math.abs(car.controls.throttle - car.controls.brake - pedals);
    }
    // Two corners take the wheel from centre to lock and back, and the pedals from throttle to brake and back.
    expect(travel.wheel).toBeLessThan(2 * 2 * 2);
    expect(travel.pedals).toBeLessThan(2 * 4 * 1.5);
  });
});

test.each([1.03, 1.12, 1.35, 1.8, 2.5])(
  'a bot given a pace of %d laps at it, and leaves the grid as briskly as any',
  (pace) => {
    const { track, line } = generatedTrack(1);
    const driven = createBotRace(track, line, [{ name: 'Test', skill: 'club', temperament: 'careful', pace }], 3, 'a');
    while (driven.race.timeS < 1.5) driveTick(driven);
    expect(forwardSpeed(driven.race.cars[0])).toBeGreaterThan(12);
    const { lapTimesS } = driveToFinish(driven).entrants[0];
    expect(Math.abs((lapTimesS[1] + lapTimesS[2]) / 2 / line.lapTimeS / pace - 1)).toBeLessThan(0.01);
  },
);

describe('tactics', () => {
  const { track, line } = wide;
  const lanes = lanesOf(track, line);
  const rivalsOf = (car: Car, ...others: Launch[]) =>
    senseCars(car, { track, cars: others.map((start) => launch(track, start)) }).map((seen) =>
      measureRival(seen, car, lanes, 0, 0),
    );

  test('it covers the inside once, holds that lane whatever the other car does, and never moves on one alongside', () => {
    const offsetM = lineAt(wide, 260);
    const car = launch(track, { atM: 260, offsetM, speedMs: 50 });
    const move = (defence: Defence, atM: number, asideM: number) =>
      defend(
        defence,
        rivalsOf(car, { atM, offsetM: offsetM + asideM, speedMs: 50 }),
        lanes,
        car,
        track,
        STYLES.bold,
        () => 0,
      );
    const defence = { corner: undefined, lane: 0 };
    expect([0, 6, -1].map((asideM) => move(defence, 245, asideM))).toEqual([0.5, 0.5, 0.5]);
    expect(move({ corner: undefined, lane: 0 }, 257, 4)).toBe(0);
  });

  test('it moves over for a tow on a straight', () => {
    const car = launch(track, { atM: 20, offsetM: lineAt(wide, 20), speedMs: 45 });
    const lane = towLane(rivalsOf(car, { atM: 40, offsetM: 2, speedMs: 45 }), lanes, car)!;
    expect(laneOffset(lanes, lane, 40)).toBeCloseTo(2, 0);
  });

  test('it errs more with a car in its mirrors', () => {
    const [calm, chased] = [false, true].map((isChased) => {
      const random = randomStream('a', 'mistakes');
      const mistakes = createMistakeTimer(random, 1.2, STYLES.steady);
      return Array.from({ length: 5000 }, () =>
        updateMistakes(mistakes, isChased, 1, random, 1.2, STYLES.steady),
      ).filter(({ lastsS }) => lastsS).length;
    });
    expect(chased).toBeGreaterThan(2 * calm);
  });
});
