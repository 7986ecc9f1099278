import { afterEach, beforeEach, describe, expect, jest, test } from '@jest/globals';
import type { Store } from '../../../../server/src/store/store.ts';
import { nextShowcaseRace } from '../../../../shared/src/game/race/race-schedule.ts';
import { randomStream } from '../../../../shared/src/geometry/random.ts';
import { TICK_RATE } from '../../../../shared/src/physics/car.ts';
import { until } from '../../../support/clients.ts';
import { offlineGame, oneTrack } from '../../../support/offline-game.ts';
import { openTestStore } from '../../../support/store.ts';

let store: Store;
beforeEach(async () => void (store = await openTestStore()));
afterEach(() => store.close());

const open = () => offlineGame(store, { Ada: undefined, Ben: undefined }, { start: 'ready', laps: 1, bots: 0 });

describe('chat', () => {
  test('takes a burst, and then a line every two seconds, and spectators share a limit', async () => {
    const { game, said, tick } = await open();
    const accepted = (id: string, count: number) => {
      const before = said.length;
      for (let i = 0; i < count; i++) {
        try {
          game.commands.chat(id, { text: 'Hi' });
        } catch (error) {
          expect(error).toMatchObject({ code: 'too_fast' });
        }
      }
      return said.length - before;
    };
    expect(accepted('Ada', 20)).toBe(5);
    for (let i = 0; i < 4 * TICK_RATE + 1; i++) tick();
    expect(accepted('Ada', 20)).toBe(2);

    const crowd = Array.from({ length: 30 }, (_, i) => `fan${i}`);
    for (const id of crowd) game.join(id, { role: 'spectator', name: 'Ada' });
    expect([crowd.reduce((sum, id) => sum + accepted(id, 1), 0), accepted('Ben', 1)]).toEqual([10, 1]);
    expect(said.at(-2)).toEqual({ sessionId: 'fan9', name: 'Ada 2', text: 'Hi' });
  });

  test('is the host’s to turn off, in a race too', async () => {
    const { game, said, raceOnce, writer } = await open();
    await expect(game.commands.settings('Ben', { chat: false })).rejects.toMatchObject({ code: 'not_host' });
    await raceOnce(() => void game.commands.settings('Ada', { chat: false }));
    expect(() => game.commands.chat('Ben', { text: 'Hi' })).toThrow('Chat is off');
    expect(said).toEqual([]);
    await writer.close();
  });
});

describe('the vote', () => {
  test.each([
    ['most votes', { Ada: 0, Ben: 2, Cy: 2 }, 2],
    ['the host’s side of a tie', { Ada: 2, Ben: 1 }, 2],
    ['the first track, if nobody votes', {}, 0],
  ])('goes to %s', async (_, votes, winner) => {
    const { state, game, raceOnce, writer } = await open();
    const from = jest.spyOn(oneTrack, 'from');
    await raceOnce();
    await until(() => state.ballot.length === 3);
    for (const id of ['Cy', 'Gone']) game.join(id, { role: 'spectator' });
    game.commands.vote('Gone', { trackId: state.ballot[1].trackId });
    game.leave('Gone');
    for (const [id, choice] of Object.entries(votes)) {
      for (const each of [1, choice]) game.commands.vote(id, { trackId: state.ballot[each].trackId });
    }
    expect(
      state.ballot
        .toJSON()
        .flatMap(({ voters }) => voters)
        .sort(),
    ).toEqual(Object.keys(votes));
    expect(() => game.commands.vote('Ada', { trackId: 'other' })).toThrow('not in the vote');

    game.commands.lobby('Ada', undefined);
    await until(() => !state.generating);
    expect(() => game.commands.vote('Ada', { trackId: state.ballot[0].trackId })).toThrow('in the results');
    // The host can still choose.
    await game.commands.track('Ada', { trackId: state.ballot[1].trackId });
    expect(from.mock.calls.map(([, seed]) => seed)).toEqual([winner, 1].map((i) => state.ballot[i].trackId));
    from.mockRestore();
    await writer.close();
  });
});

test('the results say where each driver lost time, and the vote has a track rich in the last one’s worst', async () => {
  const { state, overrides, raceOnce, writer } = await offlineGame(
    store,
    { Ada: undefined, Ben: undefined },
    { start: 'ready', laps: 2, bots: 0, contact: false },
  );
  const draft = jest.spyOn(oneTrack, 'draft');
  overrides.set('Ben', { throttle: 0.35 });
  await raceOnce();
  await until(() => state.ballot.length === 3);
  const [ada, ben] = ['Ada', 'Ben'].map((id) => state.players.get(id)!.cornerLosses.toJSON());
  expect(ben.hairpin).toBeGreaterThan(ada.hairpin + 0.05);
  expect(draft.mock.calls.map(([{ richIn }]) => richIn)).toEqual([undefined, undefined, 'hairpin']);
  expect(state.ballot[2].richIn).toBe('hairpin');
  draft.mockRestore();
  await writer.close();
});

test('the showcase never repeats a mode, and comes to them all and to every weather', () => {
  const random = randomStream('a', 'shows');
  const shows = [nextShowcaseRace({ mode: 'race', weather: 'dry' }, random)];
  while (shows.length < 30) shows.push(nextShowcaseRace(shows.at(-1)!, random));
  expect(shows.filter((show, i) => show.mode === shows[i - 1]?.mode)).toEqual([]);
  expect((['mode', 'weather'] as const).map((key) => new Set(shows.map((show) => show[key])).size)).toEqual([4, 3]);
});
