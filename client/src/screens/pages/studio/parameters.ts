import { clamp } from '../../../../../shared/src/geometry/scalar.ts';
import { DIRECTIONS, METHODS, RANGES, type GenerateOptions } from '../../../../../shared/src/protocol/generator.ts';
import { DEFAULT_STYLE, STYLE_NAMES, styleNamed } from '../../../../../shared/src/styles/builtin-styles.ts';
import { DIFFICULTIES } from '../../../../../shared/src/styles/style.ts';

export const MODES = ['simple', 'advanced'] as const;
export const DIRECTION_CHOICES = ['either', ...DIRECTIONS] as const;

/** The generator's form. Points and stability are as typed, and empty to leave them to the generator. */
export interface Parameters extends Required<
  Pick<GenerateOptions, 'seed' | 'style' | 'method' | 'difficulty' | 'length' | 'width' | 'bridge'>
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
  style: DEFAULT_STYLE,
  bridge: false,
  length: styleNamed().lengthM.medium,
  method: 'circuit',
  width: styleNamed().widthM.usual,
  direction: 'either',
  points: '',
  stability: '',
};
const CHOICES: Partial<Record<string, readonly unknown[]>> = {
  mode: MODES,
  style: STYLE_NAMES,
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

type Range = Record<'min' | 'max', number>;

/** What the sliders allow, which the style decides for the circuit method. */
export function rangesOf({ mode, method, style }: Parameters): Record<'length' | 'width', Range> {
  const { lengthM, widthM } = styleNamed(style);
  if (mode === 'simple' || method === 'circuit') {
    return { length: { min: lengthM.least, max: lengthM.most }, width: { min: widthM.least, max: widthM.most } };
  }
  return {
    length: { min: RANGES.length[0], max: RANGES.length[1] },
    width: { min: RANGES.width[0], max: RANGES.width[1] },
  };
}

/** Simple mode leaves out what it does not show, so that nothing hidden shapes the track. */
export function optionsOf(form: Parameters): GenerateOptions & Pick<Parameters, 'method' | 'length'> {
  const { mode, seed, style, bridge, difficulty, direction } = form;
  const method = mode === 'simple' ? 'circuit' : form.method;
  const [length, width] = (['length', 'width'] as const).map((key) =>
    clamp(form[key], rangesOf(form)[key].min, rangesOf(form)[key].max),
  );
  const simple = {
    seed: seed.trim() || undefined,
    method,
    difficulty,
    length,
    ...(method === 'circuit' && { style, bridge }),
  };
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
