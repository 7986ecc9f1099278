import { access, constants, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Command } from 'commander';
import { GenerationError } from '../../../shared/src/generator/errors.ts';
import { buildTrack } from '../../../shared/src/track/build-track.ts';
import { measureTrack } from '../../../shared/src/track/measures.ts';
import { makeFolder } from '../make-folder.ts';
import { rangePage, sheetEntry, type RangeSurvey } from '../pictures/range-page.ts';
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

type Flags = GeneratorFlags & { count: number; out: string };

const SHEET_SIZE = 96;
/** If this many seeds fail before any succeeds, the options are to blame. */
const HOPELESS_FAILURES = 5;

export function addCommand(program: Command): void {
  withGeneratorOptions(program.command('range').description('write one HTML page on what the generator can make'))
    .option('--count <n>', 'how many tracks to sample', integerIn(1, MOST_TRACKS), 200)
    .requiredOption('--out <file.html>', 'the page to write')
    .action((flags: Flags) => run(flags).catch(rethrowForUser));
}

async function run({ count, out, ...flags }: Flags): Promise<void> {
  const job = await prepareJob(flags);
  // A path that will not do is better found before the long run than after it.
  await makeFolder(dirname(out));
  const existing = await stat(out).catch(() => undefined);
  if (existing?.isDirectory() || /(^|[/\\])$/.test(out))
    throw new CommandError('--out must name a file, such as range.html.');
  await access(existing ? out : dirname(out), constants.W_OK);
  await writeFile(out, rangePage(await surveyRange(job, count)));
  process.stdout.write(`${out}\n`);
}

async function surveyRange(job: Job, count: number): Promise<RangeSurvey> {
  const survey: RangeSurvey = { settings: job.settings, measures: [], sheet: [], rejectionCounts: {}, failures: 0 };
  for await (const outcome of generateBatch(job, count)) {
    for (const [code, rejected] of Object.entries(outcome.rejectionCounts)) {
      survey.rejectionCounts[code] = (survey.rejectionCounts[code] ?? 0) + rejected;
    }
    if (outcome instanceof GenerationError) {
      survey.failures++;
      if (survey.measures.length === 0 && survey.failures >= Math.min(count, HOPELESS_FAILURES)) throw outcome;
      continue;
    }
    const track = buildTrack(outcome.track);
    survey.measures.push(measureTrack(track));
    if (survey.sheet.length < SHEET_SIZE) survey.sheet.push(sheetEntry(track, outcome.seed));
  }
  return survey;
}
