import { lerp } from '../geometry/scalar.ts';

export const COMPOUNDS = ['soft', 'hard', 'wet'] as const;

export type Compound = (typeof COMPOUNDS)[number];

/** Empty for the all-weather tyres of a race without stops, which never wear. */
export type Tyres = Compound | '';

export const NEW_TREAD = 100;

/** When new, against all-weather tyres. None is better than those, so a lap on any may set a record. */
const TRACTION: Record<Compound, { dry: number; wet: number }> = {
  soft: { dry: 1, wet: 0.78 },
  hard: { dry: 0.948, wet: 0.75 },
  wet: { dry: 0.85, wet: 1 },
};
/** A tyre fades a little over its life, and then falls away over the last of its tread. */
const WORN = { fade: 0.05, cliff: 0.17 };
export const CLIFF_TREAD = 20;

/** The share of a car's grip and drive that its tyres leave it. */
export function tractionOf(tyres: Tyres, tread: number, wetness: number): number {
  if (tyres === '') return 1;
  const { dry, wet } = TRACTION[tyres];
  const lost = WORN.fade * (1 - tread / NEW_TREAD) + WORN.cliff * Math.max(0, 1 - tread / CLIFF_TREAD) ** 2;
  return lerp(dry, wet, wetness) * (1 - lost);
}
