import type { Command } from 'commander';
import { validateTrack } from '../../../shared/src/generator/validate.ts';
import type { Verdict } from '../../../shared/src/protocol/generator.ts';
import { cleanText } from '../../../shared/src/text/clean-text.ts';
import { dataOption } from './arguments.ts';
import { EXIT_NOT_DRIVABLE } from './exit.ts';
import { describePlace, inFile, loadTrackFile, MAY_BE_MENDED } from './track-file.ts';

export function addCommand(program: Command): void {
  program
    .command('validate')
    .description("check a track's geometry and have two bots drive it; exits with 1 if it is not drivable")
    .argument('<track>', 'a CSV or JSON track file')
    .option('--json', 'print the verdict as JSON')
    .addOption(dataOption())
    .action(async (path: string, { json, data }: { json?: boolean; data: string }) => {
      const track = await loadTrackFile(path, data);
      const verdict = validateTrack(track);
      verdict.reasons = verdict.reasons.map((reason) => inFile(reason, track.data));
      process.stdout.write(`${json ? JSON.stringify(verdict, null, 2) : describe(track.data.name, verdict)}\n`);
      if (!verdict.valid) process.exitCode = EXIT_NOT_DRIVABLE;
    });
}

function describe(name: string, { valid, lengthM, laps, reasons }: Verdict): string {
  return [
    `${cleanText(name)}, ${Math.round(lengthM)} m: ${valid ? 'valid' : 'not drivable'}`,
    ...laps.map(({ bot, timeS, offTrackS }) => {
      const time = timeS === null ? 'did not finish' : `${timeS.toFixed(2)} s`;
      return `  ${bot} bot: ${time}${offTrackS > 0 ? `, ${offTrackS.toFixed(2)} s off the road` : ''}`;
    }),
    ...reasons.map(describePlace),
    ...(valid ? [] : [MAY_BE_MENDED]),
  ].join('\n');
}
