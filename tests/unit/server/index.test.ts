import { describe, expect, test } from '@jest/globals';
import * as hairpin from '../../../server/src/index.ts';
import { neutralControls } from '../../../shared/src/physics/controls.ts';
import { BUILTIN_THEMES } from '../../../shared/src/world/builtin-themes.ts';
import { slowHands } from '../../support/slow-hands.ts';
import { circleData, ovalData } from '../../support/tracks.ts';

test('the library exports only what is documented', () => {
  expect(Object.keys(hairpin).sort().join(' ')).toBe(
    'GenerationError TrackFileError buildTrack createEnvironment flipTrack generateTrack importTrack locate observe observeRoom poseAt ' +
      'raceBots raceDrivers readTrack trackToCsv trackToGeoJson trackToJson trackToTorcs validateTrack valueAt',
  );
});

test("a generated track survives a file, and is judged on its theme's surfaces", () => {
  const { track, verdict } = hairpin.generateTrack({ seed: 'library', length: 1200, theme: 'snow' });
  const read = hairpin.readTrack(Buffer.from(hairpin.trackToJson(track)));
  expect([read, hairpin.readTrack(hairpin.trackToJson(track))]).toEqual([track, track]);
  expect(hairpin.validateTrack(read)).toEqual(verdict);
  expect(hairpin.buildTrack(read).surfaces).toEqual(BUILTIN_THEMES.find(({ name }) => name === 'snow')!.surfaces);
});

test('drivers of your own race, and one that never moves has no time', () => {
  const idle = { steer: 0, throttle: 0, brake: 0, handbrake: false, reset: false };
  const follower: hairpin.Driver = {
    drive(car, { track }) {
      const aim = hairpin.poseAt(track, car.distanceM + 15);
      const steer = 3 * Math.sin(Math.atan2(aim.y - car.y, aim.x - car.x) - car.heading);
      return { ...idle, steer, throttle: 20 - Math.hypot(car.vx, car.vy) };
    },
  };
  const broken = { drive: () => ({ ...idle, steer: NaN, throttle: NaN }) };
  expect(hairpin.raceDrivers(circleData(), [follower, broken])).toMatchObject([
    { position: 1, grid: 1, finished: true, totalS: expect.any(Number), offTrackS: 0 },
    { position: 2, grid: 2, finished: false, totalS: null, bestLapS: null },
  ]);
  expect(() => hairpin.raceDrivers(circleData(), [])).toThrow('1 to 12 cars');
  expect(() => hairpin.raceDrivers(circleData(), [follower], 1.5)).toThrow('1 to 20 laps');
});

describe('raceBots', () => {
  const { raceBots } = hairpin;
  const track = ovalData(300, 40);
  const short = { bots: 3, laps: 1 };

  test('gives the same race for the same seed and pace, which survives JSON', () => {
    const { pace } = raceBots(track, slowHands(), short);
    const [race, again] = [pace, JSON.parse(JSON.stringify(pace))].map((known) =>
      raceBots(track, slowHands(), { ...short, pace: known }),
    );
    expect(again).toEqual(race);
    expect(race.results[race.position - 1]).toMatchObject({ name: 'Driver', skill: null, position: race.position });
    expect(race.pace!.recent).toHaveLength(2);
  });

  test('ends for a driver who never moves, and learns nothing', () => {
    const { position, pace } = raceBots(track, { drive: neutralControls }, short);
    expect({ position, pace }).toEqual({ position: 4, pace: null });
  });

  test.each([{ skill: 'ace' }, { bots: 13 }, { laps: 0 }, { laps: 1.5 }, { seed: {} }, { pace: 1.3 }])(
    'refuses %j by name',
    (options) => expect(() => raceBots(track, slowHands(), options as object)).toThrow(Object.keys(options)[0]),
  );
});
