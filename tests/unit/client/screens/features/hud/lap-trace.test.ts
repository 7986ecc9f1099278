import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { LapTrace } from '../../../../../../client/src/screens/features/hud/lap-trace.ts';
import { wrap } from '../../../../../../shared/src/geometry/scalar.ts';
import { TICK_S } from '../../../../../../shared/src/physics/car.ts';
import { createLapRecord, recordProgress } from '../../../../../../shared/src/race/laps.ts';

const LAP_M = 607;

/** Drives each lap at its own steady speed, timed by the race's real rules, and stops `untilM` into the last. */
function deltaAfter(speedsMs: number[], untilM: number, isSeen: (timeS: number) => boolean = () => true) {
  const trace = new LapTrace(LAP_M);
  const record = createLapRecord(0);
  for (let tick = 1; record.progressM < (speedsMs.length - 1) * LAP_M + untilM; tick++) {
    const distanceM = wrap(record.progressM + speedsMs[record.lapTimesS.length] * TICK_S, LAP_M);
    recordProgress(record, LAP_M, distanceM, tick * TICK_S);
    if (tick % 4 === 0 && isSeen(tick * TICK_S)) trace.record(record, distanceM, tick * TICK_S);
  }
  return trace.deltaS(record);
}

test('the first lap has nothing to be compared with', () => {
  expect(deltaAfter([40], 300)).toBeUndefined();
});

test('the delta is the time lost to the best lap over the same distance', async () => {
  const speed = fc.integer({ min: 30, max: 70 });
  await fc.assert(
    fc.property(
      fc.array(speed, { minLength: 1, maxLength: 3 }),
      speed,
      fc.integer({ min: 40, max: 580 }),
      (before, now, atM) => {
        const expectedS = atM / now - atM / Math.max(...before);
        expect(Math.abs(deltaAfter([...before, now], atM)! - expectedS)).toBeLessThan(0.08);
      },
    ),
    { numRuns: 40 },
  );
});

test('a stretch of the best lap that was not seen gives no delta, and the rest still does', () => {
  const isSeen = (timeS: number) => timeS < 2 || timeS > 8;
  expect(deltaAfter([50, 40], 250, isSeen)).toBeUndefined();
  expect(deltaAfter([50, 40], 500, isSeen)).toBeCloseTo(2.5, 1);
});
