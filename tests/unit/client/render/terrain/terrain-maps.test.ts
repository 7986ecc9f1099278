import { expect, test } from '@jest/globals';
import { sunOf } from '../../../../../client/src/render/light/sun.ts';
import { createTerrainMaps } from '../../../../../client/src/render/terrain/terrain-maps.ts';
import { BUILTIN_THEMES } from '../../../../../shared/src/world/builtin-themes.ts';

const SIDE = 41;

/** Sunlight along the middle row of a plain with a wall 20 m high, running north, at x = 80. */
function sunlightBy(azimuthDeg: number, elevationDeg: number) {
  const heightM = new Float32Array(SIDE * SIDE).map((_, i) => (Math.abs((i % SIDE) - 20) <= 1 ? 20 : 0));
  const grid = { minX: 0, minY: 0, maxX: 160, maxY: 160, columns: SIDE, rows: SIDE, cellM: 4 };
  const terrain = { ...grid, heightM, roadDistanceM: heightM, lowestM: 0, highestM: 20, liquidLevelM: null };
  const { light } = BUILTIN_THEMES[0];
  const { exposure } = createTerrainMaps(
    { terrain, props: [] },
    sunOf({ ...light, sun: { ...light.sun, azimuthDeg, elevationDeg } }),
  );
  return (x: number) => exposure.data[4 * (20 * SIDE + x / 4)] / 255;
}

test('a ridge shadows the side away from the sun, further when the sun is lower', () => {
  expect([64, 80, 96, 120].map(sunlightBy(270, 45))).toEqual([1, 1, 0, 1]);
  expect([40, 64, 96].map(sunlightBy(90, 45))).toEqual([1, 0, 1]);
  expect(sunlightBy(270, 18)(120)).toBe(0);
  expect([72, 88].map(sunlightBy(270, 90))).toEqual([1, 1]);
});
