import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { hashSecret } from '../../../../server/src/store/player-keys.ts';
import type { Store } from '../../../../server/src/store/store.ts';
import { planCup } from '../../../../shared/src/career/cup-plan.ts';
import { compareRows } from '../../../../shared/src/game/cup/cup-table.ts';
import type { RefusalError } from '../../../../shared/src/game/refusal.ts';
import type { RoomSettings } from '../../../../shared/src/protocol/messages.ts';
import { RoomState } from '../../../../shared/src/protocol/state.ts';
import { pointsFor } from '../../../../shared/src/race/standings.ts';
import { until } from '../../../support/clients.ts';
import { offlineGame } from '../../../support/offline-game.ts';
import { newToken } from '../../../support/records.ts';
import { openTestStore } from '../../../support/store.ts';

let store: Store;
beforeEach(async () => void (store = await openTestStore()));
afterEach(() => store.close());

const CUP = { cup: 3, cupSeed: 'friday', laps: 1, bots: 3, skill: 'matched', start: 'ready' } as const;
const refusal = async (work: () => unknown) =>
  ((await (async () => work())().catch((error) => error)) as RefusalError | undefined)?.code;
const rowOf = (state: RoomState, name: string) => state.cup.table.toJSON().find((row) => row.name === name);

test('a seed gives the same tracks, modes and bots in any room, and another seed others', async () => {
  const settings = {
    ...new RoomState().settings.toJSON(),
    cup: 8,
    cupSeed: 'friday',
    cupMixed: true,
    weather: 'wet',
  } as RoomSettings;
  const { races } = planCup(settings);
  expect(races).toEqual(planCup(settings).races);
  expect(races).not.toEqual(planCup({ ...settings, cupSeed: 'monday' }).races);
  expect(
    races
      .slice(0, 3)
      .map(({ mode }) => mode)
      .sort(),
  ).toEqual(['elimination', 'party', 'race']);
  expect(races.map(({ track }) => track.theme)).not.toContain('lava');

  const botsOf = async (name: string) => {
    const { state, raceOnce, writer } = await offlineGame(store, { [name]: newToken() }, CUP);
    await raceOnce();
    await writer.close();
    return [...state.entrants]
      .filter(({ skill }) => skill)
      .map(({ name }) => name)
      .sort();
  };
  expect(await botsOf('Ada')).toEqual(await botsOf('Ben'));
});

test('a tie goes to more wins, then more second places, and then to the later race', () => {
  const row = (name: string, points: number, places: number[]) => ({
    name,
    points,
    places,
    colour: '',
    number: 0,
    isBot: true,
  });
  const rows = [
    row('e', 40, [2, 0, 3]),
    row('d', 40, [3, 0, 2]),
    row('c', 40, [2, 2, 8]),
    row('b', 40, [1, 0, 3]),
    row('a', 41, [5, 5, 5]),
  ];
  expect(
    rows
      .sort(compareRows)
      .map(({ name }) => name)
      .join(''),
  ).toBe('abcde');
});

test('a cup keeps its bots, its rules and a leaver’s points, and ends with a vote', async () => {
  const tokens = { Ada: newToken(), Ben: newToken() };
  const { state, game, raceOnce, hands, writer } = await offlineGame(store, tokens, CUP);
  await raceOnce();
  const [bens] = rowOf(state, 'Ben')!.places;
  expect([state.cup.racesRun, rowOf(state, 'Ben')!.points, state.ballot.length]).toEqual([1, pointsFor(bens), 0]);

  game.commands.lobby('Ada', undefined);
  expect(await refusal(() => game.commands.settings('Ada', { bots: 0 }))).toBe('in_cup');
  await until(() => !state.generating);
  expect(await refusal(() => game.commands.track('Ada', {}))).toBe('in_cup');
  game.leave('Ben');
  game.join('Cy', { name: 'Cy' });
  // Someone else under the leaver's name takes nothing of theirs.
  game.join('Impostor', { name: 'Ben', keyHash: hashSecret(newToken()) });
  expect(state.players.get('Impostor')!.points).toBe(0);
  game.leave('Impostor');
  await raceOnce(() => game.setConnected('Cy', false));
  expect([rowOf(state, 'Ben')!.places, rowOf(state, 'Cy')]).toMatchObject([[bens, 0], { places: [0, 0], points: 0 }]);

  game.leave('Cy');
  game.join('Ben', { name: 'Benjamin', keyHash: hashSecret(tokens.Ben) });
  expect([state.players.get('Ben')!.points, hands.has('Ben')]).toEqual([pointsFor(bens), true]);
  await raceOnce();
  const table = state.cup.table.toJSON();
  expect(table).toHaveLength(6);
  expect(table.map(({ points }) => points)).toEqual(
    table
      .map(({ places }) => places.reduce((sum: number, place: number) => sum + (place && pointsFor(place)), 0))
      .sort((a, b) => b - a),
  );
  expect(rowOf(state, 'Benjamin')!.places).toEqual([bens, 0, expect.any(Number)]);

  await until(() => state.ballot.length === 3);
  game.commands.ready('Ben', { ready: true });
  game.commands.lobby('Ada', undefined);
  expect([state.settings.cup, state.cup.table.length, state.players.get('Ben')!.ready]).toEqual([0, 0, false]);
  await writer.close();
});

test.each([
  [0.9, 25],
  [0.6, 12],
  [0.3, 0],
])('a win of which a person drove %f scores %i', async (share, points) => {
  const { state, game, raceOnce, runUntil, entrant, writer } = await offlineGame(
    store,
    { Ada: newToken() },
    { ...CUP, bots: 0, laps: 3 },
  );
  // A race that is watched does not pause.
  game.join('Ben', { role: 'spectator' });
  await raceOnce(() => {
    runUntil(() => entrant('Ada').splitsS.length / 9 >= share - 0.05);
    game.setConnected('Ada', false);
  });
  expect([entrant('Ada').position, entrant('Ada').scored, rowOf(state, 'Ada')!.points]).toEqual([1, points, points]);
  await writer.close();
});

test('only the host can start a cup again or end it, and a cup has three to eight races', async () => {
  const { state, game, raceOnce, writer } = await offlineGame(
    store,
    { Ada: undefined, Ben: undefined },
    { ...CUP, cupSeed: '' },
  );
  expect(state.settings.cupSeed).toMatch(/^\w{6}$/);
  for (const cup of [1, 2, 9, 3.5])
    expect(await refusal(() => game.commands.settings('Ada', { cup }))).toBe('bad_message');
  await raceOnce();
  game.commands.lobby('Ada', undefined);
  expect(await refusal(() => game.commands.restart('Ben', undefined))).toBe('not_host');
  await game.commands.restart('Ada', undefined);
  expect([state.cup.racesRun, state.players.get('Ada')!.points]).toEqual([0, 0]);
  await game.commands.settings('Ada', { cup: 0 });
  expect(await refusal(() => game.commands.restart('Ada', undefined))).toBe('no_cup');
  await writer.close();
});
