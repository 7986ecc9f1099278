import { describe, expect, test } from '@jest/globals';
import { validateTrack } from '../../../../server/src/index.ts';
import { driveToFinish, takeControls } from '../../../../shared/src/bots/bot-race.ts';
import { passingPlaces } from '../../../../shared/src/bots/passing-places.ts';
import { botRoster } from '../../../../shared/src/bots/roster.ts';
import { SKILLS } from '../../../../shared/src/bots/skills.ts';
import { planCup } from '../../../../shared/src/career/cup-plan.ts';
import { BUILTIN_CARS, BUILTIN_CARS_BY_NAME, carOfStyle } from '../../../../shared/src/cars/builtin-cars.ts';
import { STARTER_TRACKS } from '../../../../shared/src/catalog/starter-gallery.ts';
import { wishedOptions } from '../../../../shared/src/catalog/wished-options.ts';
import { cornerLossesOf, followCorners, watchCorners } from '../../../../shared/src/field/corner-watch.ts';
import type { TrackWish } from '../../../../shared/src/game/host.ts';
import { fitLaps } from '../../../../shared/src/game/race/auto-laps.ts';
import type { LoadedTrack } from '../../../../shared/src/game/track-loader.ts';
import { generateOptions } from '../../../../shared/src/generator/options.ts';
import { pick, randomStream } from '../../../../shared/src/geometry/random.ts';
import { wrap } from '../../../../shared/src/geometry/scalar.ts';
import { roadSpeed, speedOf } from '../../../../shared/src/physics/car.ts';
import type { RoomSettings } from '../../../../shared/src/protocol/messages.ts';
import { RoomState } from '../../../../shared/src/protocol/state.ts';
import { VARIED, VARIED_TRACKS } from '../../../../shared/src/protocol/track-settings.ts';
import { MAX_CARS } from '../../../../shared/src/race/grid.ts';
import { isRaceOver, stepRace } from '../../../../shared/src/race/race.ts';
import {
  DEFAULT_STYLE,
  STYLE_NAMES,
  styleNamed,
  stylesFor,
  suitsTheme,
  type StyleName,
} from '../../../../shared/src/styles/builtin-styles.ts';
import { CORNER_KINDS } from '../../../../shared/src/styles/style.ts';
import { buildTrack } from '../../../../shared/src/track/build-track.ts';
import { kindsOfCorners } from '../../../../shared/src/track/corner-kinds.ts';
import { worstCorners } from '../../../../shared/src/track/corner-losses.ts';
import { readTrack } from '../../../../shared/src/track/files/read-track.ts';
import { BUILTIN_THEMES } from '../../../../shared/src/world/builtin-themes.ts';
import { botRaceOn, withLine } from '../../../support/bot-races.ts';
import { oval } from '../../../support/tracks.ts';

const USUAL = { difficulty: 'medium', theme: '', bridge: 'sometimes', ...VARIED_TRACKS } as const;

function draw(wish: Partial<TrackWish>, count = 200) {
  const random = randomStream('a', 'wishes');
  return Array.from({ length: count }, () =>
    wishedOptions({ ...USUAL, ...wish }, BUILTIN_THEMES, random, (names) => pick(random, names)),
  );
}

const distinct = <Item>(items: Item[], key: keyof Item) => new Set(items.map((item) => item[key]));

test('varied wishes come to every style, length and theme, have a bridge now and then, and are all possible', () => {
  const drawn = draw({});
  expect(distinct(drawn, 'style')).toEqual(new Set(STYLE_NAMES));
  expect(distinct(drawn, 'theme').size).toBe(BUILTIN_THEMES.length);
  expect(
    distinct(
      drawn.filter(({ style }) => style === 'kart'),
      'length',
    ),
  ).toEqual(new Set([600, 800, 1100]));
  expect(
    distinct(
      drawn.filter(({ style }) => style === 'street'),
      'theme',
    ),
  ).toEqual(new Set(['city', 'city-night']));
  expect(drawn.filter(({ bridge }) => bridge).length / drawn.length).toBeCloseTo(0.2, 1);
  for (const options of [...drawn, ...draw({ style: 'radial', bridge: 'always', richIn: 'slow' }, 3)]) {
    expect(generateOptions.parse(options).passingPlaces).toBe(2);
  }
});

test('no car, theme or weather makes a style come twice running', () => {
  for (const car of [undefined, 'own', ...BUILTIN_CARS_BY_NAME.keys()]) {
    for (const last of STYLE_NAMES) {
      for (const theme of ['', 'snow', 'lava']) {
        const styles = distinct(draw({ car, theme, needsRain: true, notStyles: [last, ...STYLE_NAMES] }, 10), 'style');
        expect(styles).not.toContain(last);
        expect(stylesFor(car)).toEqual(expect.arrayContaining([...styles]));
      }
    }
  }
});

test.each([undefined, 'formula'])('a varied cup in the car %s changes style each race, with themes to suit', (car) => {
  const settings = { ...new RoomState().settings.toJSON(), cup: 8, cupSeed: 'a', style: VARIED } as RoomSettings;
  const tracks = planCup(settings, car).races.map(({ track }) => track as { style: StyleName; theme: string });
  expect(tracks.filter(({ style }, i) => style === tracks[i - 1]?.style)).toEqual([]);
  expect(distinct(tracks, 'style')).toEqual(new Set(stylesFor(car)));
  expect(tracks.filter(({ style, theme }) => !suitsTheme(styleNamed(style), theme))).toEqual([]);
});

test('a place to pass needs a long run and room for two', () => {
  expect(passingPlaces(oval(400, 25)).map(({ toM }) => Math.round(toM / 100))).toEqual([2, 7]);
  for (const track of [oval(30, 25), oval(400, 25, 5.2)]) expect(passingPlaces(track)).toEqual([]);
});

test('the corners that a driver is slow in are those that they are told of', () => {
  const track = buildTrack(
    STARTER_TRACKS.find((data) => new Set(kindsOfCorners(buildTrack(data))).size === CORNER_KINDS.length)!,
  );
  const lined = withLine(track, carOfStyle(track.style));
  const kinds = kindsOfCorners(track);
  for (const weakness of CORNER_KINDS) {
    const driven = botRaceOn(lined, botRoster('a', 1, 'expert'), 2, 'a');
    const { race } = driven;
    const watch = watchCorners(track, lined.line, [0]);
    while (!isRaceOver(race)) {
      takeControls(driven);
      const [car] = race.cars;
      const isWeak = track.corners.some(
        ({ startM, endM }, i) => kinds[i] === weakness && wrap(car.distanceM - startM, track.lengthM) < endM - startM,
      );
      if (isWeak && speedOf(car) > 0.65 * roadSpeed(car, track))
        Object.assign(car.controls, { throttle: 0, brake: 0.5 });
      stepRace(race);
      followCorners(watch, race);
    }
    expect(worstCorners(cornerLossesOf(watch, 0))[0][0]).toBe(weakness);
  }
});

describe('the starter gallery', () => {
  test('is a dozen tracks, across the styles', () => {
    expect([distinct(STARTER_TRACKS, 'name').size, distinct(STARTER_TRACKS, 'style').size]).toEqual([
      12,
      STYLE_NAMES.length,
    ]);
  });

  test.each(STARTER_TRACKS)('has $name, which is drivable and has places to pass', (data) => {
    expect(readTrack(Buffer.from(JSON.stringify(data)))).toEqual(data);
    expect(validateTrack(data).valid).toBe(true);
    expect(passingPlaces(buildTrack(data)).length).toBeGreaterThanOrEqual(2);
  });
});

test.each(STYLE_NAMES)(
  'every bot finishes on a %s track in each car, and a usual race lasts two to three minutes',
  (style) => {
    const track = buildTrack(STARTER_TRACKS.find((data) => (data.style ?? DEFAULT_STYLE) === style)!);
    for (const model of BUILTIN_CARS) {
      const lined = withLine(track, model);
      const state = new RoomState();
      state.settings.autoLaps = true;
      fitLaps(state, lined as LoadedTrack);
      const isOwn = model.name === track.style.car;
      const bots = botRoster(style, isOwn ? MAX_CARS : SKILLS.length, 'mixed');
      const { entrants } = driveToFinish(botRaceOn(lined, bots, isOwn ? state.settings.laps : 1, style));
      expect(entrants.filter(({ finishS, resets }) => finishS === undefined || resets > 0)).toEqual([]);
      if (!isOwn) continue;
      const clubS = entrants[bots.findIndex(({ skill }) => skill === 'club')].finishS!;
      expect(Math.abs(clubS - 150)).toBeLessThan(32);
    }
  },
);
