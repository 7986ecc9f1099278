import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { driveToFinish } from '../../../../shared/src/bots/bot-race.ts';
import { runFieldRace } from '../../../../shared/src/game/field-race.ts';
import { chooseField, orderGrid, type Person } from '../../../../shared/src/field/field.ts';
import { learnPace, targetOn, type PlayerPace } from '../../../../shared/src/field/player-pace.ts';
import { readPace } from '../../../../shared/src/field/read-pace.ts';
import { GRID_ORDERS } from '../../../../shared/src/race/grid.ts';
import { createRace, type Race } from '../../../../shared/src/race/race.ts';
import { generatedTrack } from '../../../support/bot-races.ts';
import { slowHands } from '../../../support/slow-hands.ts';

const { track, line } = generatedTrack(1);
const raced = (known: PlayerPace | undefined, pace: number, outcome?: 'win' | 'podium' | 'behind') =>
  learnPace(known, { habits: [1, 0, 0], pace, outcome, rivals: [] });
const after = (...paces: number[]) =>
  paces.reduce<PlayerPace | undefined>((known, pace) => raced(known, pace), undefined)!;
const fieldFor = (people: Person[], bots = 11, seed = 'a') =>
  chooseField(track, line, people, { skill: 'matched', bots, seed, raceSeed: seed });

describe('a pace', () => {
  test('is hardly slowed by a race thrown away, or by three, and the level stays', () => {
    const known = after(1.3, 1.31, 1.3, 1.29, 1.3);
    let dawdled = known;
    for (const most of [1.003, 1.005, 1.02]) {
      dawdled = raced(dawdled, 2, 'behind');
      expect(targetOn(dawdled, track, line).pace / targetOn(known, track, line).pace).toBeLessThan(most);
      expect(dawdled.level).toBe(known.level);
    }
  });

  test('follows a driver who improves at once, with a higher level', () => {
    const [before, improved] = [after(1.4, 1.4, 1.4), after(1.4, 1.4, 1.4, 1.2)];
    expect(targetOn(improved, track, line).pace).toBeLessThan(1.23);
    expect(improved.level).toBeGreaterThan(before.level);
  });

  test('gives a quicker field after a win, and a slower one after a defeat', () => {
    const [won, lost] = (['win', 'behind'] as const).map((outcome) => raced(after(1.3), 1.3, outcome));
    const paces = [won, after(1.3, 1.3), lost].map((pace) => targetOn(pace, track, line).pace);
    expect(new Set(paces).size).toBe(3);
    expect(paces).toEqual(paces.toSorted((a, b) => a - b));
  });

  test('reads back from JSON, whatever the races were', async () => {
    const race = fc.tuple(fc.double({ min: 0.9, max: 9, noNaN: true }), fc.constantFrom('win', 'podium', 'behind'));
    await fc.assert(
      fc.property(fc.array(race, { minLength: 1, maxLength: 30, size: 'max' }), (races) => {
        const pace = races.reduce<PlayerPace | undefined>((known, each) => raced(known, ...each), undefined);
        expect(readPace(JSON.parse(JSON.stringify(pace)))).toEqual(pace);
      }),
    );
  });

  test('of version 1 opens whole, and not once a field is spoilt', () => {
    const pace = JSON.parse(readFileSync(join(import.meta.dirname, '../../../fixtures/paces/version-1.json'), 'utf8'));
    expect(readPace(pace)).toEqual(pace);
    for (const key of Object.keys(pace)) {
      for (const value of [undefined, null, 'x', NaN, 1e9, [NaN]])
        expect(readPace({ ...pace, [key]: value })).toBeUndefined();
    }
  });
});

describe('a matched field', () => {
  test('gives each person bots near their own pace, and two rivals', () => {
    const people = [1.1, 1.5, 2.4].map((pace) => ({ id: `${pace}`, pace: after(pace) }));
    const field = fieldFor(people);
    expect(new Set(field.filter(({ match }) => match).map(({ bot }) => bot.name)).size).toBe(9);
    for (const { id } of people) {
      const bots = field.filter(({ match }) => match?.personId === id);
      expect(bots.map(({ pace }) => pace / Number(id))).toEqual(Array(3).fill(expect.closeTo(1, 1)));
      expect(bots.filter(({ match }) => match!.isRival)).toHaveLength(2);
    }
  });

  test.each([
    ['keeps the paces that it started with, however the player drives', after(1.35), true],
    ['settles only round a player with no pace yet', undefined, false],
  ])('%s', (_, pace, isFixed) => {
    const pacesAfter = (caution: number) => {
      const options = { skill: 'matched', bots: 3, laps: 1, grid: 'mixed', seed: 'a' } as const;
      const { grid } = runFieldRace(track, line, { ...options, guest: { driver: slowHands(caution), pace } });
      return grid.flatMap(({ bot, match }) => (match ? [bot.pace] : [])).join();
    };
    expect(pacesAfter(0.95) === pacesAfter(0.6)).toBe(isFixed);
  });

  test('has the car that a player has: its controls alone give the same race', () => {
    const controls: Race['cars'][number]['controls'][][] = [];
    const afterStep = (race: Race) => controls.push(race.cars.map((car) => ({ ...car.controls })));
    const options = { skill: 'matched', bots: 4, laps: 1, grid: 'mixed', seed: 'a', afterStep } as const;
    const { race } = runFieldRace(track, line, options);
    const again = createRace(track, 4, 1);
    const drivers = again.cars.map((_, slot) => ({ drive: () => controls[again.ticks][slot] }));
    driveToFinish({ race: again, drivers });
    expect(again.entrants.map(({ finishS }) => finishS)).toEqual(race.entrants.map(({ finishS }) => finishS));
  });
});

describe('a grid', () => {
  const ada = { id: 'Ada', pace: after(1.3) };

  test('has every car once, in any order and with any numbers', async () => {
    const counts = [fc.integer({ min: 0, max: 12 }), fc.integer({ min: 0, max: 12 })] as const;
    await fc.assert(
      fc.property(...counts, fc.constantFrom(...GRID_ORDERS), fc.string(), (people, bots, order, seed) => {
        const field = fieldFor(
          Array.from({ length: people }, (_, i) => ({ id: `${i}`, pace: i % 2 ? ada.pace : undefined })),
          bots,
          seed,
        );
        const grid = orderGrid(field, order, seed);
        expect(grid.map((car) => field.indexOf(car)).sort((a, b) => a - b)).toEqual(field.map((_, i) => i));
      }),
    );
  });

  test('that is drawn starts a person in varying places in the pack, between their rivals', () => {
    const slots = Array.from({ length: 30 }, (_, race) => {
      const grid = orderGrid(fieldFor([ada]), 'mixed', `${race}`);
      const slot = grid.findIndex(({ person }) => person);
      expect([grid[slot - 1].match?.isRival, grid[slot + 1].match?.isRival]).toEqual([true, true]);
      return slot;
    });
    expect(new Set(slots).size).toBeGreaterThan(2);
  });

  test('in reverse has the quickest last, and by points the leader last', () => {
    const field = fieldFor([ada]);
    const paces = orderGrid(field, 'reverse', 'a').map(({ pace }) => pace);
    expect(paces).toEqual(paces.toSorted((a, b) => b - a));
    expect(orderGrid(field, 'points', 'a', (car) => field.indexOf(car))).toEqual(field);
  });
});
