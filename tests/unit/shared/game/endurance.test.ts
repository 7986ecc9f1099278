// The first few tracks of tests/bench/endurance.bench.ts.
import { expect, test } from '@jest/globals';
import { takeControls } from '../../../../shared/src/bots/bot-race.ts';
import { BUILTIN_CARS } from '../../../../shared/src/cars/builtin-cars.ts';
import { enduranceMode } from '../../../../shared/src/game/modes/endurance/endurance-mode.ts';
import { workOf } from '../../../../shared/src/game/modes/endurance/wear.ts';
import { CLIFF_TREAD } from '../../../../shared/src/physics/compounds.ts';
import { DRY, NEVER_S, WET } from '../../../../shared/src/physics/weather.ts';
import { poseAt } from '../../../../shared/src/track/locate.ts';
import { pitOffset } from '../../../../shared/src/track/pit-lane.ts';
import { generatedTrack, withCar, withLine } from '../../../support/bot-races.ts';
import { launch } from '../../../support/cars.ts';
import { slowHands } from '../../../support/slow-hands.ts';
import { placeInRain, raceAlone, stopLossS, STRATEGIES } from '../../../support/strategies.ts';
import { oval } from '../../../support/tracks.ts';

const linedTracks = [0, 1, 2].map(generatedTrack);
const [, lined] = linedTracks;
const compoundsOf = ({ stints }: { stints: { tyres: string }[] }) => stints.map(({ tyres }) => tyres);

test('tyres wear with load, and more in a slide', () => {
  const workWith = (change: object) => workOf(Object.assign(launch(lined.track, { speedMs: 30 }), change));
  expect(workWith({ yawRate: 0.5 })).toBeGreaterThan(2 * workWith({}));
  expect(workWith({ yawRate: 0.5, slide: 1 })).toBeGreaterThan(1.3 * workWith({ yawRate: 0.5 }));
  const treadAfter = (skill: 'novice' | 'expert') => raceAlone(lined, ['hard'], { skill, laps: 3 }).car.tread;
  expect(treadAfter('expert')).toBeLessThan(treadAfter('novice') - 10);
});

test('five laps hold a decision: a stop for softs and none on hards are close, and no stop on softs is not', () => {
  for (const each of linedTracks) {
    const [soft, hard, twoSofts] = Object.values(STRATEGIES)
      .slice(0, 3)
      .map((strategy) => raceAlone(each, strategy));
    expect(Math.abs(hard.finishS! - twoSofts.finishS!)).toBeLessThan(3);
    expect(soft.finishS! - Math.min(hard.finishS!, twoSofts.finishS!)).toBeGreaterThan(4);
    expect([soft.car.tread, hard.car.tread > 0]).toEqual([0, true]);
    expect(twoSofts.lapTimesS[1]).toBeLessThan(hard.lapTimesS[1] - 0.5);
  }
});

test('a set lasts more laps of a longer race', () => {
  const lapsToCliff = (laps: number) => {
    let reachedM = 0;
    raceAlone(lined, ['soft'], {
      laps,
      afterStep: ({ entrants: [{ car, progressM }] }) => car.tread > CLIFF_TREAD && (reachedM = progressM),
    });
    return reachedM / lined.track.lengthM;
  };
  expect(lapsToCliff(12)).toBeGreaterThan(1.4 * lapsToCliff(5));
});

test.each(BUILTIN_CARS)('the pit lane is no short cut for the $name, however slowly it is driven', (model) => {
  for (const skill of ['novice', 'expert'] as const) expect(stopLossS(withCar(lined, model), skill)).toBeGreaterThan(3);
});

test.each([
  ['stays wet', WET, /^wet( wet)?$/],
  ['comes to stay', { ...DRY, rainFromS: 110, rainToS: NEVER_S }, /^(soft|hard) wet$/],
  ['clears', { ...WET, rainToS: 90, dryingS: 30 }, /^wet (soft|hard)$/],
])('a crew reacts to rain that %s', (_name, weather, sets) => {
  expect(compoundsOf(raceAlone(lined, undefined, { weather })).join(' ')).toMatch(sets);
});

test('in changing weather the field splits and all finish, and staying out on slicks loses places', () => {
  const { race, place } = placeInRain(lined, 'rain-6');
  expect(race.entrants.map(({ finishS, resets }) => finishS !== undefined && resets === 0)).not.toContain(false);
  expect(
    new Set(race.entrants.map(({ stints }) => stints.map(({ fromS }) => Math.round(fromS / 60)).join())).size,
  ).toBeGreaterThan(1);
  expect(placeInRain(lined, 'rain-6', ['soft']).place).toBeGreaterThan(place + 2);
});

test('a driver who knows nothing of the pits still finishes', () => {
  const race = enduranceMode.start({ ...lined, laps: 5, weather: DRY, carCount: 1, contact: true, seed: 'old' });
  enduranceMode.chooseTyres!(race, 0, 'soft');
  const drivers = [slowHands()];
  while (!enduranceMode.isOver(race)) {
    takeControls({ race, drivers });
    enduranceMode.step(race);
  }
  expect(race.entrants[0]).toMatchObject({ finishS: expect.any(Number), stints: [{ tyres: 'soft', tread: 0 }] });
});

test('a stop fits the chosen set once, ignores a reset, pays off no cut, and cannot be had without end', () => {
  const { track, line } = withLine(oval());
  const race = enduranceMode.start({ track, line, laps: 2, weather: DRY, carCount: 1, contact: true, seed: 'stop' });
  const [entrant] = race.entrants;
  const { car } = entrant;
  function stop() {
    const place = { distanceM: race.pitLane.entryM + 2, offsetM: pitOffset(race.pitLane, track, 2, 3) };
    const pose = poseAt(track, place.distanceM, place.offsetM);
    Object.assign(car, place, pose, { vx: 20 * Math.cos(pose.heading), vy: 20 * Math.sin(pose.heading) });
    do {
      Object.assign(car.controls, { reset: car.pitStage !== '', throttle: 1 });
      enduranceMode.step(race);
    } while (car.pitStage);
  }
  enduranceMode.chooseTyres!(race, 0, 'hard');
  enduranceMode.step(race);
  enduranceMode.chooseTyres!(race, 0, 'wet');
  entrant.owedS = 1;
  stop();
  expect(entrant).toMatchObject({ resets: 0, owedS: 1, ghostReason: 'pit', car: { tyres: 'wet', tread: 100 } });
  for (let i = 0; i < 3; i++) stop();
  expect(compoundsOf(entrant)).toEqual(['hard', 'wet', expect.stringMatching(/soft|hard/)]);
});
