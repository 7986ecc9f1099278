import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { sampleEvenly, splineLength } from '../../../../shared/src/geometry/arc-length.ts';
import { findCrossings } from '../../../../shared/src/geometry/curve-index.ts';
import { closedSpline, splinePoint } from '../../../../shared/src/geometry/spline.ts';
import { distance } from '../../../../shared/src/geometry/vector.ts';

const ring = (radii: number[]) =>
  radii.map((radius, i) => {
    const angle = (2 * Math.PI * i) / radii.length;
    return { x: radius * Math.cos(angle), y: radius * Math.sin(angle) };
  });
const rings = fc.array(fc.integer({ min: 150, max: 300 }), { minLength: 5, maxLength: 14 }).map(ring);
const forms = fc.constantFrom('uniform' as const, 'centripetal' as const);

test('passes through its control points, with no kink at any', async () => {
  await fc.assert(
    fc.property(rings, forms, (points, form) => {
      const spline = closedSpline(points, form);
      points.forEach((point, i) => {
        const before = splinePoint(spline, i - 1e-7);
        const at = splinePoint(spline, i);
        expect(distance(at, point)).toBeLessThan(1e-9);
        expect(before.tangentX * at.tangentX + before.tangentY * at.tangentY).toBeCloseTo(1, 8);
      });
    }),
  );
});

test('the uniform form has the textbook midpoint', () => {
  const [a, b, c, d] = ring([100, 220, 130, 300]);
  const middle = splinePoint(closedSpline([a, b, c, d], 'uniform'), 1.5);
  expect(middle.x).toBeCloseTo((9 * (b.x + c.x) - a.x - d.x) / 16, 9);
  expect(middle.y).toBeCloseTo((9 * (b.y + c.y) - a.y - d.y) / 16, 9);
});

test('the centripetal form does not loop between close points, where the uniform one does', () => {
  const points = [
    [0, 0],
    [150, 200],
    [154, 200],
    [300, 0],
  ].map(([x, y]) => ({ x, y }));
  const loops = (form: 'uniform' | 'centripetal') => findCrossings(sampleEvenly(closedSpline(points, form), 0.5));
  expect(loops('uniform')).toHaveLength(1);
  expect(loops('centripetal')).toHaveLength(0);
});

test('a circle has its length and curvature', () => {
  const spline = closedSpline(ring(Array(64).fill(100)), 'centripetal');
  expect(splineLength(spline)).toBeCloseTo(200 * Math.PI, 2);
  for (const curvature of sampleEvenly(spline, 1).curvature) expect(curvature).toBeCloseTo(0.01, 3);
});

test('samples are evenly spaced, and a simple loop turns once', async () => {
  await fc.assert(
    fc.property(rings, forms, (points, form) => {
      const { x, y, count, stepM, curvature } = sampleEvenly(closedSpline(points, form), 1);
      const gaps = x.map((_, i) => Math.hypot(x[(i + 1) % count] - x[i], y[(i + 1) % count] - y[i]));
      expect(Math.min(...gaps) / stepM).toBeGreaterThan(0.99);
      expect(Math.max(...gaps) / stepM).toBeLessThan(1.01);
      expect(curvature.reduce((turn, bend) => turn + bend * stepM, 0)).toBeCloseTo(2 * Math.PI, 0);
    }),
    { numRuns: 40 },
  );
});

test('fewer than three points is an error, and repeated points stay finite', () => {
  expect(() => closedSpline(ring([1, 1]), 'uniform')).toThrow(/at least 3/);
  const points = ring([100, 100, 100, 100]);
  const { x, curvature } = sampleEvenly(closedSpline([points[0], ...points], 'centripetal'), 1);
  expect([...x, ...curvature].every(Number.isFinite)).toBe(true);
});
