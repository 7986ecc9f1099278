import { Option, type Command } from 'commander';
import { EXPORT_FORMATS, type ExportFormat } from '../../../shared/src/protocol/exports.ts';
import { exportFile } from '../pictures/export-file.ts';
import { CommandError } from './exit.ts';
import { readTrackFile } from './track-file.ts';

export function addCommand(program: Command): void {
  program
    .command('export')
    .description('print a track as a table, a picture, a map or a track for TORCS')
    .argument('<track>', 'a CSV or JSON track file')
    .addOption(new Option('--format <format>', 'of the output').choices(EXPORT_FORMATS).default('json'))
    .action(async (path: string, { format }: { format: ExportFormat }) => {
      if (format === 'png' && process.stdout.isTTY) throw new CommandError('redirect the PNG to a file.');
      process.stdout.write(await exportFile(await readTrackFile(path), format));
    });
}
