import { Option, type Command } from 'commander';
import { GenerationError } from '../../../shared/src/generator/errors.ts';
import { settle, type Settings } from '../../../shared/src/generator/options.ts';
import {
  DEFAULT_LENGTH_M,
  DIRECTIONS,
  METHODS,
  RANGES,
  SHORTEST_CIRCUIT_M,
  type GenerateOptions,
} from '../../../shared/src/protocol/generator.ts';
import { DIFFICULTIES } from '../../../shared/src/track/difficulty.ts';
import type { Surfaces } from '../../../shared/src/track/surfaces.ts';
import { DEFAULT_THEME, DEFAULT_WIDTH_M } from '../../../shared/src/track/track-data.ts';
import { seeded } from '../workers/seeded.ts';
import { dataOption, integerIn, numberIn } from './arguments.ts';
import { CommandError } from './exit.ts';
import { loadTheme } from './theme.ts';

export type GeneratorFlags = GenerateOptions & { data: string };

export interface Job {
  settings: Settings;
  surfaces: Surfaces;
}

/** The options that `generate` and `range` share. */
export function withGeneratorOptions(command: Command): Command {
  const span = (name: keyof typeof RANGES): string => RANGES[name].join(' to ');
  return command
    .option('--seed <text>', 'the same seed gives the same track (default: a random one)')
    .addOption(new Option('--method <name>', 'how to shape the track (default: circuit)').choices(METHODS))
    .addOption(new Option('--difficulty <level>', 'how tight and busy it is (default: medium)').choices(DIFFICULTIES))
    .option(
      '--length <metres>',
      `of the lap, ${SHORTEST_CIRCUIT_M} to ${RANGES.length[1]}; radial from ${RANGES.length[0]} (default: ${DEFAULT_LENGTH_M})`,
      numberIn(...RANGES.length),
    )
    .option(
      '--width <metres>',
      `of the road, ${span('width')} (default: ${DEFAULT_WIDTH_M})`,
      numberIn(...RANGES.width),
    )
    .addOption(new Option('--direction <way>', 'of travel (default: by the seed)').choices(DIRECTIONS))
    .option('--points <n>', `control points, ${span('points')}; selects the radial method`, integerIn(...RANGES.points))
    .option(
      '--stability <f>',
      `${span('stability')}, higher is rounder; selects the radial method`,
      numberIn(...RANGES.stability),
    )
    .option('--theme <name>', `scenery, and the surfaces that the bots drive on (default: ${DEFAULT_THEME})`)
    .addOption(dataOption());
}

export async function prepareJob({ data, ...options }: GeneratorFlags): Promise<Job> {
  const settings = settle(seeded(options));
  return { settings, surfaces: (await loadTheme(settings.theme, data)).surfaces };
}

/** Rethrows what the user can put right as a one-line error. */
export function explain(error: unknown): never {
  if (error instanceof GenerationError) throw new CommandError(error.message);
  const { syscall, code, path = '' } = error as NodeJS.ErrnoException;
  throw syscall ? new CommandError(`cannot write to ${path || 'the output'} (${code}). Change --out.`) : error;
}
