import { encode } from 'fast-png';
import { clamp, lerp, smoothstep } from '../../../../shared/src/geometry/scalar.ts';
import { magnitude } from '../../../../shared/src/geometry/vector.ts';
import { heightAt, type Terrain } from '../../../../shared/src/world/terrain/terrain.ts';
import type { Theme } from '../../../../shared/src/world/theme.ts';

type Rgb = number[];

const PIXELS = 700_000;
const SHORE_M = 0.7;
const DEEP_M = 7;
const CLIFF_SLOPES = [0.5, 1.1] as const;
const SHADING = 0.42;

const toRgb = (colour: string): Rgb => [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
const mix = (from: Rgb, to: Rgb, share: number): Rgb => from.map((value, i) => lerp(value, to[i], share));

/** The ground as an embedded image, coloured by height and slope and shaded from the theme's sun. */
export function terrainLayer(terrain: Terrain, { palette, light }: Theme): string {
  const { minX, minY, maxX, maxY, cellM } = terrain;
  const pixelM = Math.sqrt(((maxX - minX) * (maxY - minY)) / PIXELS);
  const width = Math.round((maxX - minX) / pixelM);
  const height = Math.round((maxY - minY) / pixelM);
  const ramp = palette.ground.map(toRgb);
  const [cliff, shore, shallows, deeps] = [palette.cliff, palette.shore, palette.shallows, palette.deeps].map(toRgb);
  const azimuth = (light.sun.azimuthDeg * Math.PI) / 180;
  const liquidM = terrain.liquidLevelM ?? -Infinity;
  const baseM = Math.max(terrain.lowestM, liquidM);

  const colourAt = (x: number, y: number): Rgb => {
    const heightM = heightAt(terrain, x, y);
    if (heightM < liquidM) return mix(shallows, deeps, smoothstep(0, DEEP_M, liquidM - heightM));
    const east = (heightAt(terrain, x + cellM / 2, y) - heightAt(terrain, x - cellM / 2, y)) / cellM;
    const north = (heightAt(terrain, x, y + cellM / 2) - heightAt(terrain, x, y - cellM / 2)) / cellM;
    const slope = magnitude(east, north);
    const place = clamp((heightM - baseM) / (terrain.highestM - baseM || 1), 0, 1) * (ramp.length - 1);
    const ground = mix(ramp[Math.floor(place)], ramp[Math.ceil(place)], place % 1);
    const colour = mix(
      shore,
      mix(ground, cliff, smoothstep(...CLIFF_SLOPES, slope)),
      smoothstep(0, SHORE_M, heightM - liquidM),
    );
    const sunward = -(east * Math.sin(azimuth) + north * Math.cos(azimuth)) / magnitude(1, slope);
    return colour.map((value) => value * (1 + SHADING * sunward));
  };
  const data = new Uint8ClampedArray(width * height * 3);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      data.set(colourAt(minX + (column + 0.5) * pixelM, minY + (row + 0.5) * pixelM), (row * width + column) * 3);
    }
  }
  const png = Buffer.from(encode({ width, height, data, channels: 3 })).toString('base64');
  const box = `x="${minX}" y="${minY}" width="${maxX - minX}" height="${maxY - minY}"`;
  return `<image ${box} preserveAspectRatio="none" href="data:image/png;base64,${png}"/>`;
}
