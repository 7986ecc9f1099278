import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { createBotRace, driveTick, driveToFinish } from '../../../../shared/src/bots/bot-race.ts';
import { medalTime } from '../../../../shared/src/bots/medals.ts';
import { botRoster } from '../../../../shared/src/bots/roster.ts';
import { SKILLS } from '../../../../shared/src/bots/skills.ts';
import { TICK_S } from '../../../../shared/src/physics/car.ts';
import { createLapFaults, watchForCut } from '../../../../shared/src/race/lap-faults.ts';
import { createRace, isRaceOver, stepRace } from '../../../../shared/src/race/race.ts';
import { createTrialRun, startClockAtLine } from '../../../../shared/src/race/run-up.ts';
import { groundAt, poseAt } from '../../../../shared/src/track/locate.ts';
import { withLine, generatedTrack } from '../../../support/bot-races.ts';
import { launch } from '../../../support/cars.ts';
import { oval } from '../../../support/tracks.ts';

const { track, line } = withLine(oval(300, 30));
const CORNER = { fromM: 150, toM: 150 + 30 * Math.PI };

/** Carries a car along a stretch, `beyondM` outside the left edge, or the right if negative. */
function faultAlong({ fromM, toM }: typeof CORNER, beyondM: number, stepM = 0.4) {
  const faults = createLapFaults();
  const offsetM = beyondM + 7 * Math.sign(beyondM);
  for (let atM = fromM; atM < toM; atM += stepM) {
    const before = poseAt(track, atM - stepM, offsetM);
    const car = launch(track, { atM, offsetM });
    Object.assign(car, { vx: (car.x - before.x) / TICK_S, vy: (car.y - before.y) / TICK_S });
    car.ground = groundAt(track, atM, offsetM);
    watchForCut(faults, track, car, stepM);
  }
  return faults.lapFault;
}

test('across the inside of a corner is a cut, and two wheels over the edge is not', () => {
  expect([0.9, 2, 4].map((beyondM) => faultAlong(CORNER, beyondM))).toEqual(['', 'cut', 'cut']);
});

test('running wide, or on the grass beside a straight, is no cut at any speed', async () => {
  await fc.assert(
    fc.property(
      fc.double({ min: 0.1, max: 6, noNaN: true }),
      fc.double({ min: 0.1, max: 1, noNaN: true }),
      (beyondM, stepM) => {
        expect(faultAlong(CORNER, -beyondM, stepM)).toBe('');
        expect(faultAlong({ fromM: -140, toM: 140 }, beyondM, stepM)).toBe('');
      },
    ),
    { numRuns: 20 },
  );
});

test('a car that drives over the inside of a hairpin has cut as soon as it has gained', () => {
  const race = createRace(track, 1, 1, { placeOf: () => ({ distanceM: 165, offsetM: 7 }) });
  const [entrant] = race.entrants;
  entrant.car.heading += 0.55;
  entrant.car.controls.throttle = 1;
  while (!entrant.lapFault && race.timeS < 8) stepRace(race);
  expect([entrant.lapFault, entrant.car.ground]).toEqual(['cut', 'terrain']);
});

test('a reset spoils its own lap only', () => {
  const { race, drivers } = createBotRace(track, line, botRoster('laps', 1, 'pro'), 3, 'laps');
  const [entrant] = race.entrants;
  while (entrant.splitsS.length < 4) driveTick({ race, drivers });
  entrant.car.controls.reset = true;
  stepRace(race);
  expect(entrant.lapFault).toBe('reset');
  expect(driveToFinish({ race, drivers }).entrants[0].lapFaults).toEqual(['', 'reset', '']);
});

test.each([0, 1, 2])(
  'on circuit %i the first lap of a trial is as quick as the next, and no line is a cut',
  (number) => {
    const lined = generatedTrack(number);
    const { drivers } = createBotRace(lined.track, lined.line, botRoster('run-up', 1, 'expert'), 2, 'run-up');
    const race = createTrialRun(lined.track, lined.line, 2);
    const [entrant] = race.entrants;
    let runUpS = 0;
    while (!isRaceOver(race)) {
      const beforeM = entrant.progressM;
      driveTick({ race, drivers });
      if (entrant.lapFault === 'run-up' && !startClockAtLine(race, beforeM)) runUpS = race.timeS;
    }
    expect(runUpS).toBeGreaterThan(0.9);
    expect(runUpS).toBeLessThan(3);
    expect(entrant.lapFaults).toEqual(['', '']);
    expect(Math.abs(entrant.lapTimesS[0] - entrant.lapTimesS[1])).toBeLessThan(0.1);
  },
);

test('medal times fall with skill, and are the same every time', () => {
  const timesS = SKILLS.map((skill) => medalTime(track, line, skill));
  expect(timesS).toEqual([...new Set(timesS)].sort((a, b) => b - a));
  expect(timesS[3]).toBeGreaterThan(0.95 * line.lapTimeS);
  expect(medalTime(track, line, 'novice')).toBe(timesS[0]);
});
