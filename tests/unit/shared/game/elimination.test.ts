import { expect, test } from '@jest/globals';
import { viewReplay } from '../../../../client/src/screens/pages/replay/replay-view.ts';
import { runFieldRace } from '../../../../shared/src/game/field-race.ts';
import { eliminationMode } from '../../../../shared/src/game/modes/elimination/elimination-mode.ts';
import { createCar, TICK_S } from '../../../../shared/src/physics/car.ts';
import { DRY } from '../../../../shared/src/physics/weather.ts';
import { nextDropS } from '../../../../shared/src/race/drop-times.ts';
import { isDone } from '../../../../shared/src/race/race.ts';
import { raceResults } from '../../../../shared/src/race/results.ts';
import { pointsFor } from '../../../../shared/src/race/standings.ts';
import { placeCar } from '../../../../shared/src/replay/playback.ts';
import { decodeReplay, encodeReplay } from '../../../../shared/src/replay/replay-file.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import { withLine } from '../../../support/bot-races.ts';
import { until } from '../../../support/clients.ts';
import { offlineGame } from '../../../support/offline-game.ts';
import { newToken } from '../../../support/records.ts';
import { openTestStore } from '../../../support/store.ts';
import { circleData, oval } from '../../../support/tracks.ts';

const { track, line } = withLine(oval());
const start = (carCount: number) =>
  eliminationMode.start({ track, line, carCount, laps: 3, contact: true, weather: DRY, seed: 'a' });

test.each([1, 2, 7, 12])('of %i cars the last goes at each drop, and one is left within three minutes', (bots) => {
  const { race } = runFieldRace(track, line, {
    mode: 'elimination',
    skill: 'mixed',
    bots,
    laps: 3,
    grid: 'mixed',
    seed: 'a',
  });
  const results = raceResults(race);
  expect(race.timeS).toBeLessThan(180);
  expect(results.map(({ eliminated, finished }) => [eliminated, finished])).toEqual([
    [false, true],
    ...Array(bots - 1).fill([true, false]),
  ]);
  const outS = results.slice(1).map(({ grid }) => race.entrants[grid - 1].eliminatedS);
  expect(outS.reverse()).toEqual(outS.map((_, gone) => expect.closeTo(nextDropS(bots, gone), 1)));
  expect(eliminationMode.points(race).toSorted((a, b) => b - a)).toEqual(
    results.map(({ position }) => pointsFor(position)),
  );
});

test('it ends in time though nobody moves, or the laps run out', () => {
  const still = start(12);
  while (!eliminationMode.isOver(still)) eliminationMode.step(still);
  const tiny = withLine(buildTrack(circleData(25)));
  const { race } = runFieldRace(tiny.track, tiny.line, {
    mode: 'elimination',
    skill: 'expert',
    bots: 8,
    laps: 3,
    grid: 'mixed',
    seed: 'a',
  });
  for (const each of [still, race]) expect([each.timeS < 240, each.entrants.every(isDone)]).toEqual([true, true]);
});

test('a cut just before a drop saves nobody', () => {
  const race = start(2);
  while (race.timeS < nextDropS(2, 0) - 0.1) eliminationMode.step(race);
  race.entrants[0].owedS = 1;
  while (!eliminationMode.isOver(race)) eliminationMode.step(race);
  expect(race.entrants[0].progressM).toBeGreaterThan(race.entrants[1].progressM);
  expect(race.entrants.map(({ eliminatedS }) => eliminatedS !== undefined)).toEqual([true, false]);
});

test('a driver who is out watches the rest until they ask to skip it, and the replay has every drop', async () => {
  const store = await openTestStore();
  const room = await offlineGame(store, { Ada: newToken() }, { mode: 'elimination', bots: 4, skill: 'pro' });
  const { state, game, runUntil, entrant } = room;
  room.overrides.set('Ada', { throttle: 0, brake: 0, reset: false });
  runUntil(() => state.entrants.filter(({ eliminated }) => eliminated).length === 2);
  expect([state.phase, entrant('Ada').position, entrant('Ada').eliminatedS]).toEqual([
    'race',
    5,
    expect.closeTo(40, 1),
  ]);
  expect((state.tick - state.startTick) * TICK_S).toBeCloseTo(70, 0);

  game.commands.ready('Ada', { ready: true });
  runUntil(() => state.phase === 'results');
  expect((state.tick - state.startTick) * TICK_S).toBeLessThan(80);
  expect([entrant('Ada').scored, state.players.get('Ada')!.ready]).toEqual([10, false]);

  await room.writer.close();
  const { header, poses } = (await store.races.replay(await until(() => state.replayId)))!;
  const replay = await decodeReplay(await encodeReplay({ ...header, track: room.track.data }, poses));
  const outAt = (timeS: number) => {
    const cars = replay.cars.map(() => createCar(room.track));
    cars.forEach((car, slot) => placeCar(replay, slot, timeS, room.track, car));
    return viewReplay(replay, timeS, cars, room.track)
      .entrants.filter(({ isOut }) => isOut)
      .map(({ position }) => position)
      .sort();
  };
  expect([39, 41, 101, 131].map(outAt)).toEqual([[], [5], [3, 4, 5], [2, 3, 4, 5]]);
  await store.close();
});
