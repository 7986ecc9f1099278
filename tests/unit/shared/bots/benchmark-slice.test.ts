// The first few tracks of tests/bench/bots.bench.ts, held to the same targets.
import { expect, test } from '@jest/globals';
import { SKILLS } from '../../../../shared/src/bots/skills.ts';
import {
  chargeRace,
  generatedTrack,
  isEasyOrMedium,
  mixedRace,
  newcomerRun,
  paceOf,
  tally,
} from '../../../support/bot-races.ts';

// Steps of four go through the difficulties and the themes.
const numbers = [0, 4, 8, 12, 16, 19];
const linedTracks = numbers.map(generatedTrack);

test('twelve bots race three laps cleanly, and an expert gets from last to the podium', () => {
  const charges = linedTracks.map((lined, i) => chargeRace(lined, `charge-${numbers[i]}`));
  const totals = tally([...charges, ...linedTracks.map((lined, i) => mixedRace(lined, `mixed-${numbers[i]}`))]);
  expect(totals.unfinished).toBe(0);
  expect(totals.resetsPer100Laps).toBeLessThan(1);
  expect(totals.offRoadShare).toBeLessThan(0.01);
  expect(totals.hardKnocksPer100Laps).toBeLessThan(2);
  expect(charges.filter(({ position }) => position <= 3).length).toBeGreaterThanOrEqual(0.8 * linedTracks.length);
});

test('the skills lap in order on every track, the expert within 4% of the ideal', () => {
  for (const lined of linedTracks) {
    const paces = SKILLS.map((skill) => paceOf(lined, skill, 'pace'));
    expect(paces).toEqual(paces.toSorted((a, b) => b - a));
    expect(paces.at(-1)).toBeLessThan(1.04);
  }
});

test('with on/off keys and 200 ms of reaction, a driver laps easy and medium tracks cleanly and beats the novice', () => {
  for (const lined of linedTracks.filter((_, i) => isEasyOrMedium(numbers[i]))) {
    const { isClean, overNovice } = newcomerRun(lined, 'keys');
    expect(isClean).toBe(true);
    expect(overNovice).toBeLessThan(1);
  }
});
