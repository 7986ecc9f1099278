import { lerp, TAU } from '../../../../shared/src/geometry/scalar.ts';
import { dice } from '../gpu/dice.ts';
import { createPixels, toByte, type Pixels } from '../gpu/pixels.ts';

const SIZE = 256;
const CELLS = 16;

/**
 * Two small maps that wrap round, from which the shaders build every surface. They read them at unrelated scales and
 * angles, so no repeat shows, and through mipmaps, so nothing finer than a pixel is left to shimmer.
 */
export interface NoiseMaps {
  /** Fractal noise, summed absolute noise, and the slope of the first in x and y. */
  clouds: Pixels;
  /** White grain, then of a cellular pattern: the distance to a cell's centre, to its border, and its own number. */
  cells: Pixels;
}

export function createNoiseMaps(): NoiseMaps {
  return { clouds: cloudMap(), cells: cellMap() };
}

function cloudMap(): Pixels {
  const fractal = new Float32Array(SIZE * SIZE);
  const absolute = new Float32Array(SIZE * SIZE);
  for (let period = 4, strength = 1; period <= 64; period *= 2, strength *= 0.55) {
    const [first, second] = [wrappingNoise(period, 1), wrappingNoise(period, 2)];
    for (let i = 0; i < SIZE * SIZE; i++) {
      fractal[i] += strength * first[i];
      absolute[i] += strength * Math.abs(second[i]);
    }
  }
  const map = createPixels(SIZE, SIZE);
  const at = (x: number, y: number): number => fractal[((y + SIZE) % SIZE) * SIZE + ((x + SIZE) % SIZE)];
  for (let y = 0, i = 0; y < SIZE; y++) {
    for (let x = 0; x < SIZE; x++, i++) {
      map.data[4 * i] = toByte(0.5 + 0.55 * fractal[i]);
      map.data[4 * i + 1] = toByte(1.1 * absolute[i]);
      map.data[4 * i + 2] = toByte(0.5 + 2 * (at(x + 1, y) - at(x - 1, y)));
      map.data[4 * i + 3] = toByte(0.5 + 2 * (at(x, y + 1) - at(x, y - 1)));
    }
  }
  return map;
}

/** Gradient noise on a lattice that wraps round, which simplex noise's skewed one does not. */
function wrappingNoise(period: number, seed: number): Float32Array {
  const angles = Float32Array.from({ length: period * period }, (_, i) => TAU * dice(seed * period, i));
  const cosines = angles.map(Math.cos);
  const sines = angles.map(Math.sin);
  const ease = (t: number): number => t * t * t * (t * (6 * t - 15) + 10);
  // Shifting each octave keeps their lattices from lining up.
  const shift = dice(seed, period) * period;
  // Rows and columns cross the lattice at the same places.
  const crossings = Array.from({ length: SIZE }, (_, i) => {
    const place = (i * period) / SIZE + shift;
    const cell = Math.floor(place);
    return { from: cell % period, to: (cell + 1) % period, share: place - cell, eased: ease(place - cell) };
  });
  const ramp = (corner: number, dx: number, dy: number): number => cosines[corner] * dx + sines[corner] * dy;
  const noise = new Float32Array(SIZE * SIZE);
  for (let i = 0; i < noise.length; i++) {
    const { from, to, share: dx, eased } = crossings[i % SIZE];
    const row = crossings[Math.floor(i / SIZE)];
    const dy = row.share;
    const south = lerp(ramp(row.from * period + from, dx, dy), ramp(row.from * period + to, dx - 1, dy), eased);
    const north = lerp(ramp(row.to * period + from, dx, dy - 1), ramp(row.to * period + to, dx - 1, dy - 1), eased);
    noise[i] = lerp(south, north, row.eased);
  }
  return noise;
}

function cellMap(): Pixels {
  const map = createPixels(SIZE, SIZE);
  for (let i = 0; i < SIZE * SIZE; i++) {
    const x = ((i % SIZE) * CELLS) / SIZE;
    const y = (Math.floor(i / SIZE) * CELLS) / SIZE;
    let nearest = Infinity;
    let second = Infinity;
    let owner = 0;
    for (let row = Math.floor(y) - 1; row <= y + 1; row++) {
      for (let column = Math.floor(x) - 1; column <= x + 1; column++) {
        const cell = ((row + CELLS) % CELLS) * CELLS + ((column + CELLS) % CELLS);
        const away = Math.sqrt((column + dice(cell, 0) - x) ** 2 + (row + dice(cell, 1) - y) ** 2);
        second = Math.min(second, Math.max(nearest, away));
        if (away < nearest) owner = cell;
        nearest = Math.min(nearest, away);
      }
    }
    map.data[4 * i] = toByte(dice(i, 3));
    map.data[4 * i + 1] = toByte(nearest);
    map.data[4 * i + 2] = toByte(second - nearest);
    map.data[4 * i + 3] = toByte(dice(owner, 2));
  }
  return map;
}
