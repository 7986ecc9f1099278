import { describe, expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { poseAt } from '../../../../shared/src/track/locate.ts';
import { BUILTIN_THEMES } from '../../../../shared/src/world/builtin-themes.ts';
import { generateWorld } from '../../../../shared/src/world/generate-world.ts';
import { distanceTransform } from '../../../../shared/src/world/terrain/distance-transform.ts';
import { noiseWeight } from '../../../../shared/src/world/terrain/fractal-noise.ts';
import { gridAround, gridPoint, MOST_GRID_POINTS } from '../../../../shared/src/world/terrain/grid.ts';
import { spreadPinned } from '../../../../shared/src/world/terrain/spread.ts';
import { heightAt } from '../../../../shared/src/world/terrain/terrain.ts';
import { anySeed, anyTrack, lobedTrack, oneRun, outsideBarriers, share } from '../../../support/worlds.ts';

const side = fc.integer({ min: 1, max: 24 });

test('the distance transform equals a search of every marked cell', async () => {
  await fc.assert(
    fc.property(side, side, fc.array(fc.nat(), { minLength: 1, maxLength: 12 }), (columns, rows, draws) => {
      const marks = draws.map((draw) => draw % (columns * rows));
      const marked = new Uint8Array(columns * rows).map((_, i) => Number(marks.includes(i)));
      const apart = (a: number, b: number) =>
        Math.sqrt(((a % columns) - (b % columns)) ** 2 + (Math.floor(a / columns) - Math.floor(b / columns)) ** 2);
      expect(distanceTransform(marked, columns)).toEqual(
        Float32Array.from(marked, (_, i) => Math.min(...marks.map((mark) => apart(i, mark)))),
      );
    }),
    { numRuns: 30 },
  );
});

test('known heights spread into an even slope between them', () => {
  const isPinned = new Uint8Array(65 * 40).map((_, i) => Number(i % 65 === 0 || i % 65 === 64));
  const values = Float32Array.from(isPinned, (pinned, i) => pinned * (i % 65));
  spreadPinned({ values, isPinned }, 65);
  const errors = values.map((height, i) => Math.abs(height - (i % 65)));
  expect(Math.max(...errors)).toBeLessThan(4);
});

test('noise is absent at the verge and at full strength from a third of the greatest distance', () => {
  expect([0, 100, 300].map((distanceM) => noiseWeight(distanceM, 300))).toEqual([0, 1, 1]);
  expect(noiseWeight(60, 300)).toBeLessThan(1);
});

test('the grid fills a wide screen round any circuit, with a bounded number of points', async () => {
  await fc.assert(
    fc.property(share(30, 15_000), share(30, 15_000), (maxX, maxY) => {
      const bounds = { minX: 0, minY: 0, maxX, maxY };
      const grid = gridAround(bounds, bounds);
      expect(grid.columns * grid.rows).toBeLessThanOrEqual(MOST_GRID_POINTS);
      expect(Math.min(-grid.minX, -grid.minY, grid.maxX - maxX, grid.maxY - maxY)).toBeGreaterThan(200);
      expect(grid.maxX - grid.minX).toBeGreaterThan((maxY * 16) / 9);
      expect(grid.maxY - grid.minY).toBeGreaterThan((maxX * 9) / 16);
    }),
  );
});

describe.each(BUILTIN_THEMES)('$name', (theme) => {
  test('the road is gentle and dry, and the ground meets it without walling it in', async () => {
    await fc.assert(
      fc.property(anyTrack, anySeed, (track, seed) => {
        const { terrain } = generateWorld(track, theme, seed);
        const roadHeightM = track.x.map((x, i) => heightAt(terrain, x, track.y[i]));
        expect(terrain.heightM.every(Number.isFinite)).toBe(true);
        const worst = { gradient: 0, atBarrierM: 0, beyondM: 0, lowestM: Infinity };
        for (let i = 0; i < track.count; i += 3) {
          worst.gradient = Math.max(worst.gradient, Math.abs(roadHeightM[i] - roadHeightM.at(i - 1)!) / track.stepM);
          for (const offsetM of [track.left.barrierM[i], -track.right.barrierM[i]]) {
            const [atM, beyondM] = [0, 10].map((outM) => {
              const { x, y } = poseAt(track, i * track.stepM, offsetM + Math.sign(offsetM) * outM);
              return heightAt(terrain, x, y);
            });
            worst.atBarrierM = Math.max(worst.atBarrierM, Math.abs(atM - roadHeightM[i]));
            worst.beyondM = Math.max(worst.beyondM, Math.abs(beyondM - atM));
            worst.lowestM = Math.min(worst.lowestM, atM);
          }
        }
        expect(worst.gradient).toBeLessThan(0.06);
        expect(worst.atBarrierM).toBeLessThan(2);
        expect(worst.beyondM).toBeLessThan(5);
        expect(worst.lowestM).toBeGreaterThan(terrain.liquidLevelM ?? -Infinity);
        for (let i = 0; i < terrain.heightM.length; i += 997) {
          const { x, y } = gridPoint(terrain, i);
          expect(Math.abs(terrain.roadDistanceM[i] - Math.max(0, outsideBarriers(track, x, y)))).toBeLessThan(
            1.5 * terrain.cellM,
          );
        }
      }),
      oneRun(theme.name),
    );
  });

  test('liquid covers about its share of the map, and some is in sight of the road unless a town is', () => {
    const { terrain } = generateWorld(lobedTrack(2000), theme, 'lakes');
    const wet = terrain.roadDistanceM.filter((_, i) => terrain.heightM[i] < terrain.liquidLevelM!);
    expect(wet.length / terrain.heightM.length).toBeCloseTo(theme.terrain.liquid!.share, 1);
    expect(wet.some((distanceM) => distanceM < 50)).toBe(theme.landform !== 'city');
  });
});

test('relief grows from city through desert and hill to mountain', () => {
  const track = lobedTrack(1500);
  const base = BUILTIN_THEMES[0];
  const calm = { ...base.terrain, liquid: null, noise: { ...base.terrain.noise, amplitudeM: 0 } };
  const reliefs = (['city', 'desert', 'hill', 'mountain'] as const).map((landform) => {
    const { terrain } = generateWorld(track, { ...base, landform, terrain: calm }, 'relief');
    expect(terrain.liquidLevelM).toBeNull();
    return terrain.highestM - terrain.lowestM;
  });
  expect(reliefs).toEqual(reliefs.toSorted((a, b) => a - b));
  expect(reliefs[3]).toBeGreaterThan(5 * reliefs[0]);
});
