import { createNoise2D } from 'simplex-noise';
import type { Random } from '../../geometry/random.ts';
import { lerp } from '../../geometry/scalar.ts';
import type { Theme } from '../theme.ts';

/** An octave with fewer cells than this to a wave would only alias. */
const LEAST_CELLS_PER_WAVE = 4;
/** Rounds each crest a little, or the grid would draw it as a staircase. */
const CREST_SOFTNESS = 0.012;
/** Keeps the octaves' lattices from lining up. */
const OCTAVE_SHIFT = 17.3;

/** Summed octaves of simplex noise, in metres either side of zero. */
export function fractalNoise(
  settings: Theme['terrain']['noise'],
  cellM: number,
  random: Random,
): (x: number, y: number) => number {
  const { amplitudeM, wavelengthM, persistence, ridges } = settings;
  const octaves = Math.min(settings.octaves, 1 + Math.floor(Math.log2(wavelengthM / (LEAST_CELLS_PER_WAVE * cellM))));
  const noise = createNoise2D(random);
  return (x, y) => {
    let sumM = 0;
    let strengthM = amplitudeM * (1 - persistence);
    let frequency = 1 / wavelengthM;
    for (let octave = 0; octave < octaves; octave++) {
      const rounded = noise(x * frequency + octave * OCTAVE_SHIFT, y * frequency);
      const crested = 0.8 - 2 * Math.sqrt(rounded * rounded + CREST_SOFTNESS);
      sumM += strengthM * lerp(rounded, crested, ridges);
      strengthM *= persistence;
      frequency *= 2;
    }
    return sumM;
  };
}

/** From nothing at the verge to full strength at a third of the greatest distance. It rises early, where it is seen. */
export function noiseWeight(distanceM: number, greatestM: number): number {
  const left = Math.max(0, 1 - (3 * distanceM) / greatestM);
  return 1 - left * left * left;
}
