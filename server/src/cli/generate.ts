import { createHash } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Option, type Command } from 'commander';
import { GenerationError } from '../../../shared/src/generator/errors.ts';
import { generateTrack } from '../../../shared/src/generator/generate.ts';
import { EXPORT_FORMATS, extensionOf, type ExportFormat } from '../../../shared/src/protocol/exports.ts';
import { cleanText } from '../../../shared/src/text/clean-text.ts';
import { makeFolder } from '../make-folder.ts';
import { exportFile } from '../pictures/export-file.ts';
import { integerIn } from './arguments.ts';
import { generateBatch, MOST_TRACKS } from './batch.ts';
import { CommandError } from './exit.ts';
import {
  prepareJob,
  rethrowForUser,
  withGeneratorOptions,
  type GeneratorFlags,
  type Job,
} from './generator-options.ts';

type Flags = GeneratorFlags & { count: number; format: ExportFormat; out?: string };

export function addCommand(program: Command): void {
  withGeneratorOptions(program.command('generate').description('make tracks that both validation bots can drive'))
    .addOption(new Option('--format <format>', 'of the output').choices(EXPORT_FORMATS).default('json'))
    .option('--count <n>', 'how many tracks; more than one needs --out', integerIn(1, MOST_TRACKS), 1)
    .option('--out <dir>', 'write a file for each track here, named after its seed (default: stdout)')
    .action((flags: Flags) => run(flags).catch(rethrowForUser));
}

async function run({ count, format, out, ...flags }: Flags): Promise<void> {
  const job = await prepareJob(flags);
  if (out !== undefined) return writeFiles(job, count, format, out);
  if (count > 1) throw new CommandError('--count above 1 needs --out DIR, as each track is a file of its own.');
  if (format === 'png' && process.stdout.isTTY)
    throw new CommandError('redirect the PNG to a file, or give --out DIR.');
  const { track, seed, verdict } = generateTrack(job.settings, job.surfaces);
  process.stdout.write(await exportFile(track, format));
  process.stderr.write(`${track.name}, ${Math.round(verdict.lengthM)} m, seed ${cleanText(seed)}\n`);
}

async function writeFiles(job: Job, count: number, format: ExportFormat, folder: string): Promise<void> {
  await makeFolder(folder);
  const paths: string[] = [];
  try {
    for await (const outcome of generateBatch(job, count)) {
      if (outcome instanceof GenerationError) throw outcome;
      const path = join(folder, `track-${fileStem(outcome.seed)}.${extensionOf(format)}`);
      await writeFile(path, await exportFile(outcome.track, format));
      paths.push(`${path}\n`);
    }
  } finally {
    // Listed at the end, where they cannot break up the progress bar.
    process.stdout.write(paths.join(''));
  }
}

/** A seed is any text. One that is no safe file name keeps a hash, so that two seeds never share a file. */
function fileStem(seed: string): string {
  const safe = seed.replace(/[^\w-]+/g, '_');
  return safe === seed ? seed : `${safe}-${createHash('sha256').update(seed).digest('hex').slice(0, 8)}`;
}
