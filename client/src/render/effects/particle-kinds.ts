import { PAVING_COLOURS } from '../../../../shared/src/track/paving.ts';
import type { Theme } from '../../../../shared/src/world/theme.ts';
import type { Underfoot } from '../cars/wheels.ts';
import { mixed, PURE_WHITE, rgb, scaled, type Rgb } from '../gpu/colour.ts';
import type { ParticleKind } from './particles.ts';

export const SMOKE: ParticleKind = {
  shape: 'puff',
  colour: [0.92, 0.93, 0.95],
  opacity: 0.5,
  lifeS: 1.1,
  widthsM: [1, 4],
  dragS: 0.3,
  carried: 0.25,
  scatterMs: 2.5,
};

/** Short-lived, so that a whole field's fits in the cloud and never hides the road. */
export const WATER_SPRAY: ParticleKind = {
  ...SMOKE,
  colour: [0.82, 0.88, 0.95],
  opacity: 0.55,
  lifeS: 0.5,
  widthsM: [0.9, 3.4],
  carried: 0.5,
};

export const SPARK: ParticleKind = {
  shape: 'streak',
  colour: [1, 0.88, 0.42],
  opacity: 1,
  lifeS: 0.5,
  widthsM: [0.34, 0.16],
  dragS: 0.35,
  carried: 0.7,
  scatterMs: 20,
  trailS: 0.045,
};

/** From the engine of a car that has been hit hard. */
export const ENGINE_SMOKE: ParticleKind = {
  ...SMOKE,
  colour: [0.1, 0.1, 0.11],
  opacity: 0.6,
  lifeS: 1.4,
  widthsM: [0.7, 3.6],
};

export const FLAME: ParticleKind = {
  shape: 'puff',
  colour: [1, 0.55, 0.12],
  opacity: 1,
  lifeS: 0.22,
  widthsM: [1.3, 0.6],
  dragS: 0.3,
  carried: 0.7,
  scatterMs: 2,
};

/** Shards of bodywork, which slide to a stop. */
export const DEBRIS: ParticleKind = {
  shape: 'dot',
  colour: [0.08, 0.08, 0.09],
  opacity: 1,
  lifeS: 2,
  widthsM: [0.5, 0.4],
  dragS: 0.4,
  carried: 0.6,
  scatterMs: 18,
};

export const CRASH_CLOUD: ParticleKind = { ...SMOKE, opacity: 0.55, lifeS: 1.4, widthsM: [2, 7], scatterMs: 14 };

export const SLIPSTREAM: ParticleKind = {
  shape: 'streak',
  colour: PURE_WHITE,
  opacity: 0.3,
  lifeS: 0.35,
  widthsM: [0.1, 0.16],
  dragS: 5,
  carried: 0.62,
  scatterMs: 0.6,
  trailS: 0.14,
};

/** What a wheel throws up from loose ground. */
export interface Spray {
  dust: ParticleKind;
  grit: ParticleKind;
}

export function spraysOf({ palette, terrain }: Theme): Record<Exclude<Underfoot, 'road' | 'kerb'>, Spray> {
  const verge = rgb(palette.verge);
  const runoff = rgb(palette.runoff);
  const [gravel, snow] = [rgb(PAVING_COLOURS.gravel), rgb(PAVING_COLOURS.snow)];
  // Grass gives clippings and only a little of the earth beneath.
  const isGrass = terrain.cover === 'grass';
  return {
    runoff: spray(runoff, runoff, 0.9),
    gravel: spray(gravel, gravel, 0.4),
    snow: spray(snow, scaled(snow, 1.5), 0.45),
    terrain: isGrass ? spray(mixed(verge, runoff, 0.7), verge, 0.55) : spray(verge, verge, 0.9),
  };
}

/** Dust is paler than its ground and grit darker, or neither would show against it. */
function spray(dust: Rgb, grit: Rgb, opacity: number): Spray {
  return {
    dust: { ...SMOKE, colour: mixed(dust, PURE_WHITE, 0.5), opacity, lifeS: 1.3, widthsM: [1.3, 4.6], carried: 0.35 },
    grit: {
      ...SMOKE,
      shape: 'dot',
      colour: scaled(grit, 0.55),
      opacity: 0.9,
      lifeS: 0.5,
      widthsM: [0.26, 0.16],
      scatterMs: 8,
    },
  };
}
