import { beforeAll, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { progressOf } from '../../../../../../client/src/screens/features/hud/timing.ts';
import { splitsBy, timeAtProgress } from '../../../../../../client/src/screens/features/race/recorded-progress.ts';
import { Projector } from '../../../../../../client/src/screens/pages/replay/projector.ts';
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
  const projector = new Projector(shown, scene);
  projector.drive(() => undefined);
  projector.frame(0);
  return projector;
}

test('it waits for the picture, then keeps time at its speed, and holds still when paused', () => {
  const projector = new Projector(replay, scene);
  projector.frame(0);
  expect(projector.frame(500).raceTimeS).toBe(0);
  projector.drive(() => undefined);
  expect(projector.frame(1000).raceTimeS).toBe(0.5);
  projector.changeSpeed(9);
  expect(projector.frame(1500).raceTimeS).toBe(2.5);
  projector.toggle();
  expect(projector.frame(2000)).toMatchObject({ raceTimeS: 2.5, timeScale: 0 });
});

test('it stops at the end with the recorded result, and plays again from the start', () => {
  const projector = onScreen();
  projector.seek(projector.lengthS - 0.2);
  projector.frame(500);
  expect(projector.isPlaying.value).toBe(false);
  expect(projector.room.value.entrants).toMatchObject(
    replay.cars.map(({ position, finishS, splitsS }) => ({ position, finishS, splitsS, isOut: false })),
  );
  projector.toggle();
  expect(projector.room.value.entrants.flatMap((entrant) => entrant.splitsS)).toEqual([]);
});

test('a car that did not finish is out only at the end, and has no time', () => {
  const projector = onScreen({ ...replay, cars: replay.cars.map((car) => ({ ...car, finishS: null })) });
  expect(projector.room.value.entrants[0].isOut).toBe(false);
  projector.seek(Infinity);
  expect(projector.room.value.entrants[0]).toMatchObject({ isOut: true, finishS: undefined });
});

test('the gap at a sector’s end is the difference of the two split times', () => {
  const projector = onScreen();
  const last = replay.cars.findIndex((car) => car.position === 3);
  projector.seek(replay.cars[last].splitsS[3]);
  const { entrants } = projector.room.value;
  const leader = entrants.findIndex((entrant) => entrant.position === 1);
  expect(entrants[last].gapS).toBeCloseTo(replay.cars[last].splitsS[3] - replay.cars[leader].splitsS[3], 1);
  expect(entrants[last].gapS).toBeGreaterThan(0.1);
});

test('a car is level with its own ghost wherever it is', async () => {
  const projector = onScreen();
  await fc.assert(
    fc.property(fc.double({ min: 2, max: replay.cars[0].finishS!, noNaN: true }), (timeS) => {
      projector.seek(timeS);
      const { distanceM } = projector.frame(0).cars[0];
      const progressM = progressOf(splitsBy(replay, 0, timeS).length, distanceM, track.lengthM);
      expect(timeAtProgress(replay, 0, track, progressM)).toBeCloseTo(timeS, 2);
    }),
  );
});
