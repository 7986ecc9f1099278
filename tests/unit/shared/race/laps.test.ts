import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { wrap } from '../../../../shared/src/geometry/scalar.ts';
import { TICK_S } from '../../../../shared/src/physics/car.ts';
import { createLapRecord, recordProgress } from '../../../../shared/src/race/laps.ts';

const LAP_M = 300;

/** Drives signed distances in turn at a steady speed, from 5 m before the line. */
function drive(legsM: number[], stepM = 1) {
  const record = createLapRecord(-5);
  let atM = -5;
  let ticks = 0;
  for (const legM of legsM) {
    for (let i = 0; i < Math.abs(legM) / stepM; i++) {
      atM += Math.sign(legM) * stepM;
      recordProgress(record, LAP_M, wrap(atM, LAP_M), ++ticks * TICK_S);
    }
  }
  return record;
}

test('rocking on the line and reversing over it gain nothing', () => {
  expect(drive([10, -10, 10, -10, 10]).lapTimesS).toEqual([]);
  expect(drive([-LAP_M, LAP_M + 20]).lapTimesS).toEqual([]);
  expect(drive([LAP_M + 10, -10, 10, -10, 10]).lapTimesS).toHaveLength(1);
});

test('laps are those of the furthest point reached, by any route', async () => {
  await fc.assert(
    fc.property(fc.array(fc.integer({ min: -400, max: 600 }), { maxLength: 8 }), (legsM) => {
      let atM = -5;
      const furthestM = Math.max(0, ...legsM.map((legM) => (atM += legM)));
      expect(drive(legsM).lapTimesS).toHaveLength(Math.floor(furthestM / LAP_M));
    }),
  );
});

test('lap and sector times fall between ticks', () => {
  const speedMs = 0.7 / TICK_S;
  const { lapTimesS, splitsS } = drive([700], 0.7);
  expect(lapTimesS[0]).toBeCloseTo(305 / speedMs, 9);
  expect(lapTimesS[1]).toBeCloseTo(300 / speedMs, 9);
  expect(splitsS[0]).toBeCloseTo(105 / speedMs, 9);
});
