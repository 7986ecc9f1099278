import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { densityOf } from '../../../../../client/src/render/backdrop/tile-grid.ts';
import { TilePool, type Patch } from '../../../../../client/src/render/backdrop/tile-pool.ts';
import type { View } from '../../../../../client/src/render/gpu/view.ts';

const SIZE = { tilePixels: 384, layers: 80 };

function viewAt(x: number, y: number, pixelsPerM: number, turn = 0, width = 1280, height = 720): View {
  const halves = { halfWidthM: width / 2 / pixelsPerM, halfHeightM: height / 2 / pixelsPerM };
  return { x, y, upX: Math.sin(turn), upY: Math.cos(turn), ...halves, pixelM: 1 / pixelsPerM };
}

/** A pool over a map 6 km wide, and what was last painted into each of its layers. */
function openPool() {
  const layers = new Map<number, View>();
  const count = { painted: 0 };
  const pool = new TilePool(SIZE, { minX: -3000, minY: -3000, maxX: 3000, maxY: 3000 }, (view, layer) => {
    layers.set(layer, view);
    count.painted++;
  });
  pool.reset();
  return { pool, layers, count };
}

/** The patch that ends up on top at each point of a grid over the view. */
function shown(view: View, patches: Patch[]) {
  const shares = [-0.999, -0.5, 0, 0.5, 0.999];
  return shares.flatMap((right) =>
    shares.map((up) => {
      const x = view.x + right * view.halfWidthM * view.upY + up * view.halfHeightM * view.upX;
      const y = view.y - right * view.halfWidthM * view.upX + up * view.halfHeightM * view.upY;
      return patches.findLast(
        ({ minX, minY, maxX, maxY }) => x >= minX - 1e-6 && x <= maxX + 1e-6 && y >= minY - 1e-6 && y <= maxY + 1e-6,
      );
    }),
  );
}

const anyView = fc
  .tuple(
    fc.integer({ min: -900, max: 900 }),
    fc.integer({ min: -900, max: 900 }),
    fc.integer({ min: 1, max: 30 }),
    fc.nat(62),
  )
  .map(([x, y, pixelsPerM, turn]) => viewAt(x, y, pixelsPerM, turn / 10));

test('however the camera jumps, the view is covered, from layers that still hold the right ground', async () => {
  await fc.assert(
    fc.property(fc.array(anyView, { minLength: 10, maxLength: 25 }), (views) => {
      const { pool, layers } = openPool();
      for (const view of views) {
        const patches = pool.cover(view, view, 1);
        expect(shown(view, patches)).not.toContain(undefined);
        const isStale = ({ tile }: Patch) => {
          const { x, y } = layers.get(tile.layer)!;
          return Math.hypot(x - tile.west - tile.spanM / 2, y - tile.south - tile.spanM / 2) > 1e-6;
        };
        expect(patches.filter(isStale)).toEqual([]);
      }
      expect(Math.max(...layers.keys())).toBeLessThan(SIZE.layers);
    }),
    { numRuns: 20 },
  );
});

test('a still view becomes sharp, and then nothing more is painted', async () => {
  await fc.assert(
    fc.property(anyView, anyView, (first, view) => {
      const { pool, count } = openPool();
      pool.cover(first, first, 1);
      for (let frame = 0; frame < 60; frame++) pool.cover(view, view, 1);
      const before = count.painted;
      for (const { tile } of pool.cover(view, view, 1))
        expect(densityOf(tile.level) * view.pixelM).toBeGreaterThanOrEqual(0.8);
      expect(count.painted).toBe(before);
    }),
    { numRuns: 20 },
  );
});

test('at full speed for kilometres, every tile is ready before it is seen, at one a frame', () => {
  const { pool, count } = openPool();
  const at = (frame: number) => viewAt(-2000 + 1.2 * frame, -1000 + 0.6 * frame, 10);
  pool.cover(at(0), at(0), 1);
  for (let frame = 1; frame < 3000; frame++) {
    const before = count.painted;
    const patches = pool.cover(at(frame), at(frame + 25), 1);
    if (frame < 30) continue;
    expect([patches.every(({ tile }) => tile.level === pool.levels[0]), count.painted - before <= 1]).toEqual([
      true,
      true,
    ]);
  }
});

test('a scene costs one tile more than its first view shows', () => {
  const { pool, count } = openPool();
  const view = viewAt(0, 0, 10);
  const patches = pool.cover(view, view, 1);
  expect(count.painted).toBe(patches.length + 1);
});

test('a screen too large for the pool gets coarser tiles instead of holes', () => {
  const { pool } = openPool();
  const view = viewAt(0, 0, 40, 0.7, 7680, 4320);
  expect(shown(view, pool.cover(view, view, 1)).map((patch) => patch?.tile.level)).toEqual(
    Array(25).fill(pool.levels[0]),
  );
});

test('four views far apart, each at its own zoom, all stay sharp on the move and then paint nothing', () => {
  const { pool, count } = openPool();
  const zooms = [3, 5, 8, 15];
  const drawFrame = (travelledM: number) =>
    zooms.every((zoom, index) => {
      const at = (x: number) => viewAt(x, 500 * index, zoom, index, 640, 360);
      const patches = pool.cover(at(travelledM), at(travelledM + 120 / zoom), 1, { index, count: zooms.length });
      return patches.every(({ tile }) => tile.level === pool.levels[index]);
    });
  for (let frame = 0; frame < 40; frame++) drawFrame(0);
  expect(Array.from({ length: 600 }, (_, frame) => drawFrame(frame / 2))).not.toContain(false);
  for (let frame = 0; frame < 40; frame++) drawFrame(300);
  const before = count.painted;
  for (let frame = 0; frame < 8; frame++) drawFrame(300);
  expect(count.painted).toBe(before);
});
