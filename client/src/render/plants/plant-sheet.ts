import { randomStream } from '../../../../shared/src/geometry/random.ts';
import { clamp, smoothstep } from '../../../../shared/src/geometry/scalar.ts';
import { blur, createPixels, toByte, type Pixels } from '../gpu/pixels.ts';
import { LEAN, type Sun } from '../light/sun.ts';
import { GROWTHS, PLANT_SHAPES, plantFrame, REACH, STATURE, type Growth } from './plant-frame.ts';
import { SPECIES, type Ball } from './species.ts';

const PICTURE = 200;
const SHADOW = 96;
/** How far below the sunlit surface light still reaches, in crown radii. */
const SUN_DEPTH = { full: 0.12, none: 0.6 };
const HOLLOW_DEPTH = 0.3;

/** Every shape of plant, lit once by the theme's sun, so that a tree in a tile is a single quad. */
export interface PlantSheet {
  /** Sunlight, skylight and substance (0 bark, 0.5 leaf, 1 snow), all times the coverage in alpha. */
  pictures: Pixels;
  shadows: Pixels;
}

/** A plant as seen along a slanting line: the highest ball at each pixel. */
interface Sighting {
  size: number;
  heights: Float32Array;
  balls: Int32Array;
  /** Where a point falls, in pixels. */
  column(x: number, y: number, z: number): number;
  row(x: number, y: number, z: number): number;
  pixelsAcross: number;
  pixelsAlong: number;
}

export function createPlantSheet(kinds: ReadonlySet<string>, sun: Sun, isSnowy: boolean): PlantSheet {
  const pictures = createPixels(PICTURE * PLANT_SHAPES, PICTURE * GROWTHS.length);
  const shadows = createPixels(SHADOW * PLANT_SHAPES, SHADOW * GROWTHS.length);
  GROWTHS.forEach((kind, row) => {
    if (!kinds.has(kind) && kind !== 'tuft' && kind !== 'bush') return;
    for (let shape = 0; shape < PLANT_SHAPES; shape++) {
      const balls = SPECIES[kind](randomStream(kind, `shape ${shape}`), STATURE[kind].height);
      const fromSun = sight(balls, kind, SHADOW, sun.alongX, sun.alongY, sun.shadowLength);
      const fromAbove = sight(balls, kind, PICTURE, 0, 1, LEAN);
      const cover = new Float32Array(SHADOW * SHADOW);
      for (let i = 0; i < cover.length; i++) cover[i] = Number(fromSun.balls[i] >= 0);
      blur(cover, SHADOW, 1).forEach(
        (shadow, i) => (shadows.data[offsetIn(shadows, SHADOW, shape, row, i)] = toByte(shadow)),
      );
      light(balls, fromAbove, fromSun, sun, isSnowy, (i, sunlight, skylight, substance) => {
        const at = offsetIn(pictures, PICTURE, shape, row, i);
        pictures.data[at] = toByte(sunlight);
        pictures.data[at + 1] = toByte(skylight);
        pictures.data[at + 2] = toByte(substance);
        pictures.data[at + 3] = 255;
      });
    }
  });
  return { pictures, shadows };
}

function offsetIn(sheet: Pixels, size: number, column: number, row: number, pixel: number): number {
  return 4 * ((row * size + Math.floor(pixel / size)) * sheet.width + column * size + (pixel % size));
}

/** Height moves a point by `slant` along the unit vector (alongX, alongY), which points up the picture. */
function sight(balls: Ball[], kind: Growth, size: number, alongX: number, alongY: number, slant: number): Sighting {
  const { from, to } = plantFrame(kind, slant);
  const pixelsAcross = size / (2 * REACH);
  const pixelsAlong = size / (to - from);
  const column = (x: number, y: number): number => (x * alongY - y * alongX + REACH) * pixelsAcross;
  const row = (x: number, y: number, z: number): number => (x * alongX + y * alongY + slant * z - from) * pixelsAlong;
  const heights = new Float32Array(size * size);
  const owners = new Int32Array(size * size).fill(-1);
  const stretch = Math.hypot(1, slant);
  balls.forEach(({ centre: [x, y, z], radius }, ball) => {
    const [middleX, middleY] = [column(x, y), row(x, y, z)];
    const [halfX, halfY] = [radius * pixelsAcross, radius * pixelsAlong * stretch];
    const lastRow = Math.min(size - 1, Math.floor(middleY + halfY));
    for (let j = Math.max(0, Math.ceil(middleY - halfY)); j <= lastRow; j++) {
      const along = (j - middleY) / halfY;
      const widest = Math.sqrt(Math.max(0, 1 - along * along));
      const base = z + (radius * slant * along) / stretch;
      const ridge = base + (radius * widest) / stretch;
      const last = j * size + Math.min(size - 1, Math.floor(middleX + widest * halfX));
      for (let pixel = j * size + Math.max(0, Math.ceil(middleX - widest * halfX)); pixel <= last; pixel++) {
        // Most balls are hidden by others.
        if (ridge <= heights[pixel]) continue;
        const across = (pixel - j * size - middleX) / halfX;
        const height = base + (radius * Math.sqrt(Math.max(0, widest * widest - across * across))) / stretch;
        if (height <= heights[pixel]) continue;
        heights[pixel] = height;
        owners[pixel] = ball;
      }
    }
  });
  return { size, heights, balls: owners, column, row, pixelsAcross, pixelsAlong };
}

function light(
  balls: Ball[],
  view: Sighting,
  fromSun: Sighting,
  sun: Sun,
  isSnowy: boolean,
  paint: (pixel: number, sunlight: number, skylight: number, substance: number) => void,
): void {
  const surroundings = blur(view.heights, view.size, 7);
  let top = 0;
  for (let pixel = 0; pixel < view.heights.length; pixel++) top = Math.max(top, view.heights[pixel]);
  for (let pixel = 0; pixel < view.balls.length; pixel++) {
    const owner = view.balls[pixel];
    if (owner < 0) continue;
    const { centre, radius, facing, isWood } = balls[owner];
    const z = view.heights[pixel];
    const x = ((pixel % view.size) - view.column(0, 0, z)) / view.pixelsAcross;
    const y = (Math.floor(pixel / view.size) - view.row(0, 0, z)) / view.pixelsAlong;
    const normalX = (x - centre[0]) / radius + facing[0];
    const normalY = (y - centre[1]) / radius + facing[1];
    const normalZ = (z - centre[2]) / radius + facing[2];
    const length = Math.sqrt(normalX * normalX + normalY * normalY + normalZ * normalZ);
    // Leaves pass some light, so it wraps a little way round.
    const facingSun = clamp((0.25 + (normalX * sun.x + normalY * sun.y + normalZ * sun.z) / length) / 1.25, 0, 1);
    const seen = Math.round(fromSun.row(x, y, z)) * fromSun.size + Math.round(fromSun.column(x, y, z));
    const buried = smoothstep(SUN_DEPTH.full, SUN_DEPTH.none, ((fromSun.heights[seen] ?? z) - z) / sun.z);
    const hollow = smoothstep(0, HOLLOW_DEPTH, surroundings[pixel] - z);
    const skylight = (0.66 + 0.34 * (z / top)) * (0.8 + (0.2 * normalZ) / length) * (1 - 0.45 * hollow);
    const snow = isSnowy ? smoothstep(0.5, 0.64, normalZ / length) * (1 - smoothstep(0, 0.35, hollow)) : 0;
    paint(pixel, facingSun * (1 - 0.85 * buried), skylight + 0.2 * snow, isWood ? 0 : 0.5 + 0.5 * snow);
  }
}
