import { expect, test } from '@jest/globals';
import { segmentCrossing } from '../../../../shared/src/geometry/vector.ts';

test('separate pieces of one straight line never cross, whatever the rounding', () => {
  const crossingAt = Array.from({ length: 5000 }, (_, i) => i / 1000).filter((rad) => {
    const at = (metres: number) => ({ x: 0.3 + metres * Math.cos(rad), y: 0.7 + metres * Math.sin(rad) });
    return segmentCrossing(at(0), at(1), at(2), at(3)) !== undefined;
  });
  expect(crossingAt).toEqual([]);
});
