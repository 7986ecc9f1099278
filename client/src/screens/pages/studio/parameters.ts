import { clamp } from '../../../../../shared/src/geometry/scalar.ts';
import {
  DEFAULT_LENGTH_M,
  DIRECTIONS,
  METHODS,
  RANGES,
  SHORTEST_CIRCUIT_M,
  type GenerateOptions,
} from '../../../../../shared/src/protocol/generator.ts';
import { DIFFICULTIES } from '../../../../../shared/src/track/difficulty.ts';
import { DEFAULT_WIDTH_M } from '../../../../../shared/src/track/track-data.ts';

export const MODES = ['simple', 'advanced'] as const;
export const DIRECTION_CHOICES = ['either', ...DIRECTIONS] as const;
export const LENGTHS_M = {
  circuit: { min: SHORTEST_CIRCUIT_M, max: RANGES.length[1] },
  radial: { min: RANGES.length[0], max: RANGES.length[1] },
};

/** The generator's form. Points and stability are as typed, and empty to leave them to the generator. */
export interface Parameters extends Required<
  Pick<GenerateOptions, 'seed' | 'method' | 'difficulty' | 'length' | 'width'>
> {
  mode: (typeof MODES)[number];
  direction: (typeof DIRECTION_CHOICES)[number];
  points: string;
  stability: string;
}

const DEFAULTS: Parameters = {
  mode: 'simple',
  seed: '',
  difficulty: 'medium',
  length: DEFAULT_LENGTH_M,
  method: 'circuit',
  width: DEFAULT_WIDTH_M,
  direction: 'either',
  points: '',
  stability: '',
};
const CHOICES: Partial<Record<string, readonly unknown[]>> = {
  mode: MODES,
  method: METHODS,
  direction: DIRECTION_CHOICES,
  difficulty: DIFFICULTIES,
};

export function reviveParameters(stored: unknown): Parameters {
  const kept = Object.entries(stored ?? {}).filter(
    ([key, value]) =>
      typeof value === typeof DEFAULTS[key as keyof Parameters] && CHOICES[key]?.includes(value) !== false,
  );
  return { ...DEFAULTS, ...Object.fromEntries(kept) };
}

/** Simple mode leaves out what it does not show, so that nothing hidden shapes the track. */
export function optionsOf(form: Parameters): GenerateOptions & Pick<Parameters, 'method' | 'length'> {
  const { mode, seed, difficulty, width, direction } = form;
  const method = mode === 'simple' ? 'circuit' : form.method;
  const length = clamp(form.length, LENGTHS_M[method].min, LENGTHS_M[method].max);
  const simple = { seed: seed.trim() || undefined, method, difficulty, length };
  if (mode === 'simple') return simple;
  // What is no number is sent as null, for the server to refuse by name.
  const typed = (text: string): number | undefined => (text.trim() === '' ? undefined : Number(text.replace(',', '.')));
  return {
    ...simple,
    width,
    direction: direction === 'either' ? undefined : direction,
    ...(method === 'radial' && { points: typed(form.points), stability: typed(form.stability) }),
  };
}
