import { z } from 'zod';
import {
  DIRECTIONS,
  LONGEST_SEED,
  METHODS,
  RANGES,
  type GenerateOptions,
  type SeededOptions,
} from '../protocol/generator.ts';
import { DEFAULT_STYLE, STYLE_NAMES, styleNamed } from '../styles/builtin-styles.ts';
import { CORNER_KINDS, DIFFICULTIES } from '../styles/style.ts';
import { cleanText } from '../text/clean-text.ts';
import { DEFAULT_THEME, THEME_NAME } from '../track/track-data.ts';
import { GenerationError } from './errors.ts';

/** Options with their defaults filled in, but for those that the seed decides. */
export type Settings = GenerateOptions &
  Required<Pick<GenerateOptions, 'seed' | 'style' | 'method' | 'difficulty' | 'length' | 'width' | 'theme' | 'bridge'>>;

function within([least, most]: readonly [number, number], noun = 'a number'): z.ZodNumber {
  const error = `Give ${noun} from ${least} to ${most}.`;
  return z.number({ error }).min(least, { error }).max(most, { error });
}

const seedError = `Give a seed of 1 to ${LONGEST_SEED} characters.`;

export const generateOptions: z.ZodType<GenerateOptions> = z
  .strictObject({
    seed: z
      .union([z.string(), z.number().transform(String)], { error: seedError })
      .refine((seed) => seed.length <= LONGEST_SEED && cleanText(seed) !== '', { error: seedError }),
    style: z.enum(STYLE_NAMES, { error: `Give one of: ${STYLE_NAMES.join(', ')}.` }),
    method: z.enum(METHODS),
    difficulty: z.enum(DIFFICULTIES),
    length: within(RANGES.length, 'a length in metres'),
    width: within(RANGES.width, 'a width in metres'),
    direction: z.enum(DIRECTIONS),
    points: within(RANGES.points, 'a whole number').int({ error: 'Give a whole number.' }),
    stability: within(RANGES.stability),
    theme: z.string({ error: 'Give the name of a theme, such as "hill".' }).regex(THEME_NAME),
    bridge: z.boolean({ error: 'Give true or false.' }),
    richIn: z.enum(CORNER_KINDS, { error: `Give one of: ${CORNER_KINDS.join(', ')}.` }),
    passingPlaces: within(RANGES.passingPlaces, 'a whole number').int({ error: 'Give a whole number.' }),
  })
  .partial()
  .superRefine((options, context) => {
    for (const [name, message] of conflicts(options)) context.addIssue({ code: 'custom', path: [name], message });
  });

/** The options that do not go with the others, each with what to change. */
function* conflicts(options: GenerateOptions): Generator<[name: keyof GenerateOptions, message: string]> {
  const { style = DEFAULT_STYLE, length, width } = options;
  if (methodOf(options) === 'radial') {
    const message = 'The radial method does not take this. Drop it, or use the circuit method.';
    if (style !== DEFAULT_STYLE) yield ['style', message];
    for (const name of ['bridge', 'richIn'] as const) if (options[name]) yield [name, message];
    return;
  }
  for (const name of ['points', 'stability'] as const) {
    if (options[name] !== undefined) yield [name, 'Only the radial method takes this. Drop it, or change the method.'];
  }
  const { lengthM, widthM, hasFreeCorners } = styleNamed(style);
  if (length !== undefined && (length < lengthM.least || length > lengthM.most)) {
    const others = STYLE_NAMES.filter(
      (name) => length >= styleNamed(name).lengthM.least && length <= styleNamed(name).lengthM.most,
    );
    const advice = `Change it, or use ${others.length > 0 ? `the style ${others.join(' or ')}, or ` : ''}the radial method.`;
    yield ['length', `A ${style} track is ${lengthM.least} to ${lengthM.most} m long. ${advice}`];
  }
  if (width !== undefined && (width < widthM.least || width > widthM.most)) {
    yield ['width', `A ${style} track is ${widthM.least} to ${widthM.most} m wide. Change the width or the style.`];
  }
  if (options.richIn && !hasFreeCorners) {
    const others = STYLE_NAMES.filter((name) => styleNamed(name).hasFreeCorners);
    yield ['richIn', `A ${style} track has its own corners. Drop this, or use the style ${others.join(' or ')}.`];
  }
}

/** The theme that these options give a track. */
export function themeOf({ theme, style }: GenerateOptions): string {
  return (
    theme ?? (STYLE_NAMES.some((name) => name === style) ? styleNamed(style).themes?.[0] : undefined) ?? DEFAULT_THEME
  );
}

/** Checks options and fills in their defaults. */
export function settle(given: SeededOptions): Settings {
  const { data: options, error } = generateOptions.safeParse(given);
  if (error) throw new GenerationError([...error.issues[0].path, error.issues[0].message].join(': '));
  const { lengthM, widthM } = styleNamed(options.style);
  return {
    ...options,
    seed: String(given.seed),
    style: options.style ?? DEFAULT_STYLE,
    method: methodOf(options),
    difficulty: options.difficulty ?? 'medium',
    length: options.length ?? lengthM.medium,
    width: options.width ?? widthM.usual,
    theme: themeOf(options),
    bridge: options.bridge ?? false,
  };
}

/** Points and stability belong to the radial method, so giving either selects it. */
function methodOf({ method, points, stability }: GenerateOptions): Settings['method'] {
  return method ?? (points === undefined && stability === undefined ? 'circuit' : 'radial');
}
