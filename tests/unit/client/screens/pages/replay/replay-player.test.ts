import { beforeAll, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { progressOf } from '../../../../../../client/src/screens/features/hud/timing.ts';
import { splitsBy, timeAtProgress } from '../../../../../../client/src/screens/features/race/recorded-progress.ts';
import { ReplayPlayer } from '../../../../../../client/src/screens/pages/replay/replay-player.ts';
import { createBotRace } from '../../../../../../shared/src/bots/bot-race.ts';
import { buildLine, optimiseLine } from '../../../../../../shared/src/bots/racing-line.ts';
import { botRoster } from '../../../../../../shared/src/bots/roster.ts';
import { decodeReplay } from '../../../../../../shared/src/replay/replay-file.ts';
import type { Replay } from '../../../../../../shared/src/replay/replay.ts';
import { BUILTIN_THEMES } from '../../../../../../shared/src/world/builtin-themes.ts';
import { recordRace } from '../../../../../support/records.ts';
import { oval } from '../../../../../support/tracks.ts';

const track = oval(170, 30);
const scene = { id: 'oval', track, theme: BUILTIN_THEMES[0], line: buildLine(track, optimiseLine(track)) };
let replay: Replay;

beforeAll(async () => {
  const { file } = await recordRace(createBotRace(track, scene.line, botRoster('replay', 3, 'mixed'), 2, 'replay'));
  replay = await decodeReplay(file);
});

function onScreen(shown = replay) {
  const player = new ReplayPlayer(shown, scene);
  player.drive(() => undefined);
  player.frame(0);
  return player;
}

test('it waits for the picture, then keeps time at its speed, and holds still when paused', () => {
  const player = new ReplayPlayer(replay, scene);
  player.frame(0);
  expect(player.frame(500).raceTimeS).toBe(0);
  player.drive(() => undefined);
  expect(player.frame(1000).raceTimeS).toBe(0.5);
  player.changeSpeed(9);
  expect(player.frame(1500).raceTimeS).toBe(2.5);
  player.toggle();
  expect(player.frame(2000)).toMatchObject({ raceTimeS: 2.5, timeScale: 0 });
});

test('it stops at the end with the recorded result, and plays again from the start', () => {
  const player = onScreen();
  player.seek(player.lengthS - 0.2);
  player.frame(500);
  expect(player.isPlaying.value).toBe(false);
  expect(player.room.value.entrants).toMatchObject(
    replay.cars.map(({ position, finishS, splitsS }) => ({ position, finishS, splitsS, isOut: false })),
  );
  player.toggle();
  expect(player.room.value.entrants.flatMap((entrant) => entrant.splitsS)).toEqual([]);
});

test('a car that did not finish is out only at the end, and has no time', () => {
  const player = onScreen({ ...replay, cars: replay.cars.map((car) => ({ ...car, finishS: null })) });
  expect(player.room.value.entrants[0].isOut).toBe(false);
  player.seek(Infinity);
  expect(player.room.value.entrants[0]).toMatchObject({ isOut: true, finishS: undefined });
});

test('the gap at a sector’s end is the difference of the two split times', () => {
  const player = onScreen();
  const last = replay.cars.findIndex((car) => car.position === 3);
  player.seek(replay.cars[last].splitsS[3]);
  const { entrants } = player.room.value;
  const leader = entrants.findIndex((entrant) => entrant.position === 1);
  expect(entrants[last].gapS).toBeCloseTo(replay.cars[last].splitsS[3] - replay.cars[leader].splitsS[3], 1);
  expect(entrants[last].gapS).toBeGreaterThan(0.1);
});

test('a car is level with its own ghost wherever it is', async () => {
  const player = onScreen();
  await fc.assert(
    fc.property(fc.double({ min: 2, max: replay.cars[0].finishS!, noNaN: true }), (timeS) => {
      player.seek(timeS);
      const { distanceM } = player.frame(0).cars[0];
      const progressM = progressOf(splitsBy(replay, 0, timeS).length, distanceM, track.lengthM);
      expect(timeAtProgress(replay, 0, track, progressM)).toBeCloseTo(timeS, 2);
    }),
  );
});
