import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { createBotRace, driveToFinish } from '../../../../shared/src/bots/bot-race.ts';
import { botRoster } from '../../../../shared/src/bots/roster.ts';
import { DEFAULT_CAR } from '../../../../shared/src/cars/builtin-cars.ts';
import { wetnessOn } from '../../../../shared/src/physics/conditions.ts';
import { frictionOf } from '../../../../shared/src/physics/grip.ts';
import { drawWeather, DRY, lineWetnessAt, USUAL_PACE, WET, wetnessAt } from '../../../../shared/src/physics/weather.ts';
import { weatherOfRace } from '../../../../shared/src/protocol/room-weather.ts';
import { DEFAULT_SURFACES } from '../../../../shared/src/track/surfaces.ts';
import { BUILTIN_THEMES } from '../../../../shared/src/world/builtin-themes.ts';
import { rainfallOf } from '../../../../shared/src/world/rainfall.ts';
import { withLine } from '../../../support/bot-races.ts';
import { oval } from '../../../support/tracks.ts';

const { track, line } = withLine(oval());

test('changing weather follows from its seed, changes during the race, and never by a jump', async () => {
  await fc.assert(
    fc.property(fc.string(), fc.integer({ min: 100, max: 3000 }), (seed, idealS) => {
      const weather = drawWeather('changing', seed, idealS);
      expect(drawWeather('changing', seed, idealS)).toEqual(weather);
      const seconds = Array.from({ length: USUAL_PACE * idealS }, (_, timeS) => timeS);
      const onLine = seconds.map((timeS) => lineWetnessAt(weather, timeS));
      expect([Math.min(...onLine), Math.max(...onLine)]).toEqual([0, 1]);
      expect(Math.max(...onLine.slice(1).map((wetness, i) => Math.abs(wetness - onLine[i])))).toBeLessThan(0.06);
      expect(seconds.every((timeS) => onLine[timeS] <= wetnessAt(weather, timeS))).toBe(true);
    }),
    { numRuns: 40 },
  );
});

test('the racing line dries first', () => {
  const conditions = { weather: { ...WET, rainToS: 0, dryingS: 20 }, lineM: line.offsetM };
  const wetnessAside = (asideM: number, timeS: number) =>
    wetnessOn(conditions, track, { distanceM: line.distanceM[20], offsetM: line.offsetM[20] + asideM }, timeS);
  expect([wetnessAside(0, 0), wetnessAside(0, 20), wetnessAside(4, 50)]).toEqual([1, 0, 0]);
  expect(wetnessAside(4, 20)).toBeGreaterThan(0.5);
});

test('rain takes most grip from kerbs and grass', () => {
  const [road, kerb, grass] = (['road', 'kerb', 'terrain'] as const).map(
    (ground) => frictionOf(DEFAULT_CAR, DEFAULT_SURFACES, ground, 1) / DEFAULT_SURFACES[ground].friction,
  );
  expect(road).toBeLessThan(0.8);
  expect(Math.max(kerb, grass)).toBeLessThan(road - 0.1);
});

test('snow falls on snow, and nothing on lava', () => {
  const odd = BUILTIN_THEMES.filter((theme) => rainfallOf(theme) !== 'rain');
  expect(odd.map((theme) => [theme.name, rainfallOf(theme)])).toEqual([
    ['snow', 'snow'],
    ['lava', undefined],
  ]);
  expect(odd.map((theme) => weatherOfRace('room', 1, { weather: 'wet', laps: 3 }, { theme, line }))).toEqual([
    WET,
    DRY,
  ]);
});

test('a lap is slower in the rain, and sets no record if any of the road was wet in any of it', () => {
  const weather = { rainFromS: 30, rainToS: 60, dryingS: 10 };
  const [entrant] = driveToFinish(
    createBotRace(track, line, botRoster('wet', 1, 'expert'), 6, 'wet', weather),
  ).entrants;
  const endsS = entrant.splitsS.filter((_, i) => i % 3 === 2);
  const wasWet = endsS.map((endS, lap) => endS > 30 && (endsS[lap - 1] ?? 0) < 82);
  expect(entrant.lapFaults).toEqual(wasWet.map((isWet) => (isWet ? 'wet' : '')));
  expect([wasWet[0], wasWet[2], wasWet[5]]).toEqual([false, true, false]);
  expect(entrant.lapTimesS[2]).toBeGreaterThan(1.04 * entrant.lapTimesS[5]);
});
