// The first few tracks of tests/bench/bots.bench.ts, held to the same targets.
import { expect, test } from '@jest/globals';
import { createBotRace, driveTick, driveToFinish } from '../../../../shared/src/bots/bot-race.ts';
import { isWhollyOnRoad } from '../../../../shared/src/bots/sensors.ts';
import { botRoster } from '../../../../shared/src/bots/roster.ts';
import { SKILLS } from '../../../../shared/src/bots/skills.ts';
import { isRaceOver } from '../../../../shared/src/race/race.ts';
import { chargeRace, generatedCourse, mixedRace, paceOf, tally } from '../../../support/bot-races.ts';
import { slowHands } from '../../../support/slow-hands.ts';

// Steps of four go through the difficulties and the themes.
const numbers = [0, 4, 8, 12, 16, 19];
const courses = numbers.map(generatedCourse);

test('twelve bots race three laps cleanly, and an expert gets from last to the podium', () => {
  const charges = courses.map((course, i) => chargeRace(course, `charge-${numbers[i]}`));
  const totals = tally([...charges, ...courses.map((course, i) => mixedRace(course, `mixed-${numbers[i]}`))]);
  expect(totals.unfinished).toBe(0);
  expect(totals.resetsPer100Laps).toBeLessThan(1);
  expect(totals.offRoadShare).toBeLessThan(0.01);
  expect(totals.hardKnocksPer100Laps).toBeLessThan(2);
  expect(charges.filter(({ position }) => position <= 3).length).toBeGreaterThanOrEqual(0.8 * courses.length);
});

test('the skills lap in order on every track, the expert within 4% of the ideal', () => {
  for (const course of courses) {
    const paces = SKILLS.map((skill) => paceOf(course, skill, 'pace'));
    expect(paces).toEqual(paces.toSorted((a, b) => b - a));
    expect(paces.at(-1)).toBeLessThan(1.04);
  }
});

test('with on/off keys and 200 ms of reaction, a driver laps easy and medium tracks cleanly and beats the novice', () => {
  for (const { track, line } of courses.filter((_, i) => numbers[i] % 3 !== 2)) {
    const novice = () => createBotRace(track, line, botRoster('keys', 1, 'novice'), 2, 'keys');
    const { race } = novice();
    const drivers = [slowHands()];
    let faultyTicks = 0;
    while (!isRaceOver(race)) {
      driveTick({ race, drivers });
      if (!isWhollyOnRoad(track, race.cars[0]) || race.cars[0].impactMs > 0) faultyTicks++;
    }
    expect(faultyTicks).toBe(0);
    expect(race.entries[0].finishS).toBeLessThan(driveToFinish(novice()).entries[0].finishS!);
  }
});
