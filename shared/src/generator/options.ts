import { z } from 'zod';
import {
  DEFAULT_LENGTH_M,
  DIRECTIONS,
  LONGEST_SEED,
  METHODS,
  RANGES,
  SHORTEST_CIRCUIT_M,
  type GenerateOptions,
  type SeededOptions,
} from '../protocol/generator.ts';
import { cleanText } from '../text/clean-text.ts';
import { DIFFICULTIES, type Difficulty } from '../track/difficulty.ts';
import { DEFAULT_THEME, DEFAULT_WIDTH_M, THEME_NAME } from '../track/track-data.ts';
import { GenerationError } from './errors.ts';

/** Options with their defaults filled in, but for those that the seed decides. */
export type Settings = GenerateOptions &
  Required<Pick<GenerateOptions, 'seed' | 'method' | 'length' | 'width' | 'theme'>> & { difficulty: Difficulty };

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
    method: z.enum(METHODS),
    difficulty: z.enum(DIFFICULTIES),
    length: within(RANGES.length, 'a length in metres'),
    width: within(RANGES.width, 'a width in metres'),
    direction: z.enum(DIRECTIONS),
    points: within(RANGES.points, 'a whole number').int({ error: 'Give a whole number.' }),
    stability: within(RANGES.stability),
    theme: z.string({ error: 'Give the name of a theme, such as "hill".' }).regex(THEME_NAME),
  })
  .partial()
  .superRefine((options, context) => {
    if (methodOf(options) === 'radial') return;
    const refuse = (name: string, message: string): void => context.addIssue({ code: 'custom', path: [name], message });
    for (const name of ['points', 'stability'] as const) {
      if (options[name] !== undefined)
        refuse(name, 'Only the radial method takes this. Drop it, or change the method.');
    }
    if (options.length !== undefined && options.length < SHORTEST_CIRCUIT_M) {
      refuse(
        'length',
        `A circuit is ${SHORTEST_CIRCUIT_M} to ${RANGES.length[1]} m long. A radial track may be shorter.`,
      );
    }
  });

/** Checks options and fills in their defaults. */
export function settle(given: SeededOptions): Settings {
  const { data: options, error } = generateOptions.safeParse(given);
  if (error) throw new GenerationError([...error.issues[0].path, error.issues[0].message].join(': '));
  return {
    ...options,
    seed: String(given.seed),
    method: methodOf(options),
    difficulty: options.difficulty ?? 'medium',
    length: options.length ?? DEFAULT_LENGTH_M,
    width: options.width ?? DEFAULT_WIDTH_M,
    theme: options.theme ?? DEFAULT_THEME,
  };
}

/** Points and stability belong to the radial method, so giving either selects it. */
function methodOf({ method, points, stability }: GenerateOptions): Settings['method'] {
  return method ?? (points === undefined && stability === undefined ? 'circuit' : 'radial');
}
