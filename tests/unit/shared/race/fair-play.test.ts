import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { raceDrivers } from '../../../../server/src/index.ts';
import { driveTick, driveToFinish } from '../../../../shared/src/bots/bot-race.ts';
import type { Driver } from '../../../../shared/src/bots/driver.ts';
import { randomStream } from '../../../../shared/src/geometry/random.ts';
import { NO_SPEED_LIMIT } from '../../../../shared/src/physics/car.ts';
import { createRace } from '../../../../shared/src/race/race.ts';
import { withLine } from '../../../support/bot-races.ts';
import { cruiser } from '../../../support/cheeky-drivers.ts';
import { bestNeverLift, cutRun, demandingTrack, driveAlone } from '../../../support/fair-play.ts';
import { searchCorner } from '../../../support/line-search.ts';
import { slowHands } from '../../../support/slow-hands.ts';
import { oval } from '../../../support/tracks.ts';

const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });

test.each([0, 9, 12, 15])('on track %i the best driver that never lifts loses to the scripted newcomer', (number) => {
  const track = demandingTrack(number);
  expect(bestNeverLift(track, 2, 0).finishS).toBeGreaterThan(1.03 * driveAlone(track, slowHands(), 2).finishS!);
});

test('no line that a search finds round a hairpin is quicker for a barrier or a reset', () => {
  const lined = withLine(oval(500, 16));
  const best = searchCorner(lined, lined.track.corners[0].apexM, randomStream('hairpin', 'test'), 60);
  expect(Math.min(best.barrier, best.reset)).toBeGreaterThan(best.road);
});

describe('a cut', () => {
  const hairpins = oval(300, 20);
  const [first, last] = hairpins.corners;
  const style = { share: 0.8, mostMs: 30, beyondEdgeM: 4 };

  test('never beats the same driver on the road, at any pace, and costs no more than a few seconds', async () => {
    const track = demandingTrack(13);
    const styles = fc.record({ share: between(0.5, 1), mostMs: between(9, 60), beyondEdgeM: between(2, 8) });
    await fc.assert(
      fc.property(fc.constantFrom(...track.corners), styles, (corner, style) => {
        const { entrant, lostS } = cutRun(track, corner, style);
        fc.pre(entrant.lapFaults.includes('cut'));
        expect(lostS).toBeGreaterThan(0);
        expect(lostS).toBeLessThan(5);
      }),
      { numRuns: 25 },
    );
  });

  test('is given back on the road, under a speed limit that then lifts', () => {
    const race = createRace(hairpins, 1, 1);
    const [entrant] = race.entrants;
    const drivers = [cruiser(style, first)];
    while (entrant.car.speedLimitMs === NO_SPEED_LIMIT) driveTick({ race, drivers });
    expect(entrant.owedS).toBeGreaterThan(0.3);
    while (entrant.finishS === undefined) driveTick({ race, drivers });
    expect([entrant.owedS, entrant.finishS]).toEqual([0, entrant.splitsS.at(-1)]);
  });

  test('that is not yet paid at the flag is added to the time, in the library too', () => {
    const track = oval(20, 30);
    const cutter = () => cruiser({ ...style, mostMs: 9 }, track.corners.at(-1));
    const entrant = driveAlone(track, cutter(), 1);
    expect(entrant.owedS).toBeGreaterThan(0.3);
    expect(raceDrivers(track, [cutter()])[0].totalS).toBeCloseTo(entrant.splitsS.at(-1)! + entrant.owedS, 2);
  });

  test('that is not yet paid at the line keeps its lap off the leaderboard, however small', () => {
    const race = createRace(oval(20, 30), 1, 1);
    const cruising = cruiser({ ...style, mostMs: 9 });
    const drive: Driver['drive'] = (...seen) => {
      if (race.entrants[0].progressM > race.track.lengthM - 1) race.entrants[0].owedS = 0.2;
      return cruising.drive(...seen);
    };
    expect(driveToFinish({ race, drivers: [{ drive }] }).entrants[0].lapFaults).toEqual(['cut']);
  });

  test('is not paid by braking', () => {
    const race = createRace(hairpins, 1, 1);
    const [entrant] = race.entrants;
    const drivers: Driver[] = [cruiser(style, last)];
    while (entrant.car.speedLimitMs === NO_SPEED_LIMIT) driveTick({ race, drivers });
    const { owedS } = entrant;
    drivers[0] = { drive: ({ controls }) => ({ ...controls, steer: 0, throttle: 0, brake: 1 }) };
    for (let tick = 0; tick < 90; tick++) driveTick({ race, drivers });
    expect(entrant.owedS).toBeGreaterThanOrEqual(owedS);
  });
});
