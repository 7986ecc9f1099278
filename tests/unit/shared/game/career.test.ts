import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { hashSecret } from '../../../../server/src/store/player-keys.ts';
import type { Store } from '../../../../server/src/store/store.ts';
import { takeControls } from '../../../../shared/src/bots/bot-race.ts';
import type { Driver } from '../../../../shared/src/bots/driver.ts';
import { createRacer } from '../../../../shared/src/bots/racer/racer.ts';
import { planCareer } from '../../../../shared/src/career/career-plan.ts';
import { describeCareer, racesRunIn } from '../../../../shared/src/career/cup-record.ts';
import { LADDER, patternOf } from '../../../../shared/src/career/ladder.ts';
import { COACH, LESSON_ID, LESSON_M } from '../../../../shared/src/career/lesson.ts';
import { lessonMode } from '../../../../shared/src/game/modes/lesson/lesson-mode.ts';
import { validateTrack } from '../../../../shared/src/generator/validate.ts';
import { neutralControls } from '../../../../shared/src/physics/controls.ts';
import { DRY, WEATHER_SETTINGS } from '../../../../shared/src/physics/weather.ts';
import { MODE_NAMES } from '../../../../shared/src/protocol/modes.ts';
import { TROPHY_PATTERNS } from '../../../../shared/src/protocol/players.ts';
import { isDone } from '../../../../shared/src/race/race.ts';
import { pointsFor } from '../../../../shared/src/race/standings.ts';
import { STYLE_NAMES } from '../../../../shared/src/styles/builtin-styles.ts';
import { BUILTIN_THEMES } from '../../../../shared/src/world/builtin-themes.ts';
import { attemptCup, careerTrack } from '../../../support/career.ts';
import { until } from '../../../support/clients.ts';
import { offlineGame } from '../../../support/offline-game.ts';
import { newToken } from '../../../support/records.ts';
import { slowHands } from '../../../support/slow-hands.ts';
import { openTestStore } from '../../../support/store.ts';

let store: Store;
let token: string;
beforeEach(async () => {
  store = await openTestStore();
  token = newToken();
});
afterEach(() => store.close());

const open = (more = {}, who = token) =>
  offlineGame(store, { Ada: who }, { career: 'first-gear', start: 'ready', name: 'Ada', ...more });
const progress = async () => describeCareer((await store.careers.find(hashSecret(token)))!);

test('the ladder rises from karts to formula cars, through every style, theme, weather and mode, with rivals who return', () => {
  const races = LADDER.flatMap((cup) => cup.races);
  const paces = LADDER.map(({ paces }) => paces[0]);
  expect(paces).toEqual([...new Set(paces)].sort((a, b) => b - a));
  expect([...new Set(LADDER.map(({ car }) => car))]).toEqual(['kart', 'touring', 'rally', 'formula']);
  expect([0, 1, 2, 3].map((column) => new Set(races.map((race) => race[column])))).toEqual(
    [STYLE_NAMES, BUILTIN_THEMES.map(({ name }) => name), MODE_NAMES, WEATHER_SETTINGS].map((names) => new Set(names)),
  );
  expect(races.filter(([style], i) => style === races[i - 1]?.[0])).toEqual([]);
  expect(LADDER.map(patternOf)).toEqual(TROPHY_PATTERNS);
  for (const { id, rivals, bots } of LADDER) {
    const names = planCareer(id).bots!.map(({ name }) => name);
    expect([names.slice(0, rivals.length), new Set(names).size]).toEqual([rivals, bots]);
    for (const rival of rivals) expect(LADDER.filter((cup) => cup.rivals.includes(rival)).length).toBeGreaterThan(1);
  }
});

test('the scripted newcomer wins the first cup and not the last, which an expert wins only sometimes', () => {
  expect([attemptCup('first-gear', 'newcomer', 0), attemptCup('crown', 'newcomer', 0) > 6]).toEqual([1, true]);
  const wins = new Set<boolean>();
  for (let attempt = 0; wins.size < 2 && attempt < 10; attempt++)
    wins.add(attemptCup('crown', 'expert', attempt) === 1);
  expect(wins.size).toBe(2);
});

test.each([0.6, 0.95])(
  'in the lesson, a driver with a caution of %f gets a tow from the coach and is never left behind',
  (caution) => {
    const { track, line } = careerTrack(LESSON_ID, 0);
    const race = lessonMode.start({ track, line, carCount: 2, laps: 1, contact: true, weather: DRY, seed: 'a' });
    const [coach, pupil] = race.entrants;
    const hands = slowHands(caution);
    const tucksIn: Driver = {
      drive(car, around) {
        if (pupil.progressM < LESSON_M.slipstream + 30 || pupil.progressM > LESSON_M.slipstream + 200)
          return hands.drive(car, around);
        hands.drive(car, around);
        return {
          ...neutralControls(),
          throttle: 1,
          steer: 2 * Math.sin(Math.atan2(coach.car.y - car.y, coach.car.x - car.x) - car.heading),
        };
      },
    };
    const driven = { race, drivers: [createRacer(line, COACH, 'a'), tucksIn] };
    let [draft, gapM] = [0, 0];
    while (!isDone(pupil)) {
      takeControls(driven);
      lessonMode.step(race);
      if (pupil.progressM > LESSON_M.slipstream) draft = Math.max(draft, pupil.car.draft);
      gapM = Math.max(gapM, coach.progressM - pupil.progressM);
    }
    expect(validateTrack(track).valid).toBe(true);
    expect([draft > 0.35, gapM < 40, pupil.finishS! > 45 && pupil.finishS! < 85]).toEqual([true, true, true]);
  },
);

test('a cup goes on in a new room from the race after the last, and its trophy unlocks a livery', async () => {
  const first = await open({ pattern: 'dots' });
  await first.raceOnce();
  await first.writer.close();
  expect(await progress()).toEqual({ cups: { 'first-gear': { place: null, racesRun: 1 } }, patterns: [] });

  const second = await open();
  expect(second.state.cup.table.toJSON()).toEqual(first.state.cup.table.toJSON());
  // A race that is walked out of is run again.
  await second.raceOnce(() => {
    second.game.join('Ben', { role: 'spectator' });
    second.game.leave('Ada');
  });
  await second.writer.close();
  expect((await progress()).cups['first-gear']!.racesRun).toBe(1);

  const third = await open();
  await third.raceOnce();
  await third.game.commands.profile('Ada', { name: 'Ada', colour: '#123456', pattern: 'dots' });
  expect(third.state.players.get('Ada')!.pattern).not.toBe('dots');
  await third.raceOnce();
  await until(async () => (await progress()).patterns.length > 0);
  expect(await progress()).toEqual({ cups: { 'first-gear': { place: 1, racesRun: 0 } }, patterns: ['dots'] });
  await third.game.commands.profile('Ada', { name: 'Ada', colour: '#123456', pattern: 'dots' });
  expect(third.state.players.get('Ada')!.pattern).toBe('dots');
  expect(
    [...third.state.entrants]
      .filter(({ rivalOf }) => rivalOf === 'Ada')
      .map(({ name }) => name)
      .sort(),
  ).toEqual(LADDER[0].rivals);
  await third.writer.close();
});

test('a race that a stopping server flags off does not count against the career', async () => {
  const { state, game, raceOnce, runUntil, writer } = await open();
  await raceOnce(() => {
    runUntil(() => state.phase === 'race');
    game.finishWithin(2);
  });
  await writer.close();
  expect((await progress()).cups).toEqual({});
});

test('bots that a stopping server flags off behind a driver who is home keep their places and points', async () => {
  const { state, game, entrant, raceOnce, runUntil, writer } = await open();
  await raceOnce(() => {
    runUntil(() => entrant('Ada').finishS > 0);
    game.finishWithin(0);
  });
  await writer.close();
  expect(state.entrants.some(({ finishS }) => !finishS)).toBe(true);
  const { table } = (await store.careers.find(hashSecret(token)))!['first-gear']!;
  expect(table.map(({ places, points }) => [places, points])).toEqual(table.map((_, i) => [[i + 1], pointsFor(i + 1)]));
});

test('races that end while the store refuses writes count in their order, and a new room knows of them', async () => {
  // The first race's record is refused last, so the queue comes to the second's before it.
  let [isAway, refusals] = [true, 0];
  const put: Store['careers']['put'] = async (signer, cupId, record) => {
    if (isAway || (racesRunIn(record.table) === 1 && refusals++ === 0)) throw new Error('away');
    return store.careers.put(signer, cupId, record);
  };
  const flaky = { ...store, careers: { ...store.careers, put } };
  const options = { career: 'first-gear', start: 'ready' } as const;
  const { raceOnce, writer } = await offlineGame(flaky, { Ada: token }, options, { retryMs: 1 });
  await raceOnce();
  await raceOnce();
  const known = describeCareer(await writer.findCareer(hashSecret(token)));
  isAway = false;
  await writer.close();
  expect((await progress()).cups).toEqual({ 'first-gear': { place: null, racesRun: 2 } });
  expect(known).toEqual(await progress());
});

test('no option, message or second driver makes a cup easier', async () => {
  const { state, game, writer } = await open({
    bots: 0,
    laps: 1,
    car: 'formula',
    skill: 'novice',
    cup: 8,
    contact: false,
    private: false,
  });
  expect(state.toJSON()).toMatchObject({
    private: true,
    settings: { bots: 7, laps: 3, car: 'kart', cup: 3, contact: true },
  });
  for (const [type, message] of [
    ['settings', { bots: 0 }],
    ['settings', { cup: 0 }],
    ['track', {}],
  ] as const) {
    await expect(game.commands[type]('Ada', message)).rejects.toMatchObject({ code: 'in_cup' });
  }
  for (const keyHash of [hashSecret(token), hashSecret(newToken()), undefined])
    expect(() => game.join('Ben', { keyHash })).toThrow('watch');
  game.join('Ben', { role: 'spectator' });
  game.leave('Ada');
  expect(() => game.commands.role('Ben', { role: 'driver' })).toThrow('watch');
  await writer.close();
});

test('a career opens neither without a token, nor afresh while the store is away', async () => {
  await expect(offlineGame(store, {}, { career: 'first-gear' })).rejects.toMatchObject({ code: 'no_token' });
  const away = { ...store, careers: { ...store.careers, find: () => Promise.reject(new Error('away')) } };
  await expect(offlineGame(away, { Ada: token }, { career: 'first-gear' })).rejects.toMatchObject({ code: 'busy' });
});
