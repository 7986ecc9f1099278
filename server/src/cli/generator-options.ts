import { Option, type Command } from 'commander';
import { GenerationError } from '../../../shared/src/generator/errors.ts';
import { settle, type Settings } from '../../../shared/src/generator/options.ts';
import { DIRECTIONS, METHODS, RANGES, type GenerateOptions } from '../../../shared/src/protocol/generator.ts';
import { DEFAULT_STYLE, STYLE_NAMES, styleNamed } from '../../../shared/src/styles/builtin-styles.ts';
import { CORNER_KINDS, DIFFICULTIES, type TrackStyle } from '../../../shared/src/styles/style.ts';
import type { Surfaces } from '../../../shared/src/track/surfaces.ts';
import { withSeed } from '../workers/with-seed.ts';
import { dataOption, integerIn, numberIn } from './arguments.ts';
import { loadTheme } from './cars-and-themes.ts';
import { CommandError } from './exit.ts';

export type GeneratorFlags = GenerateOptions & { data: string };

export interface Job {
  settings: Settings;
  surfaces: Surfaces;
}

/** The options that `generate` and `range` share. */
export function withGeneratorOptions(command: Command): Command {
  const span = (name: keyof typeof RANGES): string => RANGES[name].join(' to ');
  const byStyle = (say: (style: TrackStyle) => string): string =>
    STYLE_NAMES.map((name) => `${name} ${say(styleNamed(name))}`).join(', ');
  return command
    .option('--seed <text>', 'the same seed gives the same track (default: a random one)')
    .addOption(new Option('--style <name>', `the kind of track (default: ${DEFAULT_STYLE})`).choices(STYLE_NAMES))
    .option('--bridge', 'the lap crosses itself once, on a bridge')
    .addOption(new Option('--rich-in <kind>', 'many corners of this kind').choices(CORNER_KINDS))
    .option(
      '--passing-places <n>',
      `at least this many places to pass, ${span('passingPlaces')} (default: 0)`,
      integerIn(...RANGES.passingPlaces),
    )
    .addOption(new Option('--method <name>', 'how to shape the track (default: circuit)').choices(METHODS))
    .addOption(new Option('--difficulty <level>', 'how tight and busy it is (default: medium)').choices(DIFFICULTIES))
    .option(
      '--length <metres>',
      `of the lap: ${byStyle(({ lengthM: { least, most, medium } }) => `${least} to ${most} (${medium})`)}; radial from ${RANGES.length[0]}`,
      numberIn(...RANGES.length),
    )
    .option(
      '--width <metres>',
      `of the road: ${byStyle(({ widthM: { least, most, usual } }) => `${least} to ${most} (${usual})`)}`,
      numberIn(...RANGES.width),
    )
    .addOption(new Option('--direction <way>', 'of travel (default: by the seed)').choices(DIRECTIONS))
    .option('--points <n>', `control points, ${span('points')}; selects the radial method`, integerIn(...RANGES.points))
    .option(
      '--stability <f>',
      `${span('stability')}, higher is rounder; selects the radial method`,
      numberIn(...RANGES.stability),
    )
    .option('--theme <name>', `scenery, and the surfaces that the bots drive on (default: one that suits the style)`)
    .addOption(dataOption());
}

export async function prepareJob({ data, ...options }: GeneratorFlags): Promise<Job> {
  const settings = settle(withSeed(options));
  return { settings, surfaces: (await loadTheme(settings.theme, data)).surfaces };
}

/** Rethrows what the user can put right as a one-line error. */
export function rethrowForUser(error: unknown): never {
  if (error instanceof GenerationError) throw new CommandError(error.message);
  const { syscall, code, path = '' } = error as NodeJS.ErrnoException;
  throw syscall ? new CommandError(`cannot write to ${path || 'the output'} (${code}). Change --out.`) : error;
}
