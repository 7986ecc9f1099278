import { Option, type Command } from 'commander';
import { importTrack } from '../../../shared/src/importer/import-track.ts';
import type { Reason } from '../../../shared/src/protocol/generator.ts';
import {
  IMPORT_RANGES,
  IMPORT_TITLES,
  LONGEST_PICK,
  type ImportedTrack,
  type ImportOptions,
} from '../../../shared/src/protocol/imports.ts';
import type { Surfaces } from '../../../shared/src/track/surfaces.ts';
import { trackToJson } from '../../../shared/src/track/files/write-track.ts';
import { loadThemes } from '../store/data-files.ts';
import { dataOption, numberIn, textUpTo } from './arguments.ts';
import { loaded, named } from './cars-and-themes.ts';
import { EXIT_NOT_DRIVABLE } from './exit.ts';
import { describePlace, inFile, readBytes, refusedAs } from './track-file.ts';

export function addCommand(program: Command): void {
  const within = (name: keyof typeof IMPORT_RANGES): ((text: string) => number) =>
    numberIn(IMPORT_RANGES[name].least, IMPORT_RANGES[name].most);
  program
    .command('import')
    .description('make a drivable JSON track from a map, a GPS log, a drawing or a table, and say what was mended')
    .argument('<file>', `${IMPORT_TITLES} or a JSON track`)
    .argument('[other-edge]', "the road's other edge, if the first file is one")
    .addOption(
      new Option('--scale <factor>', "multiply the file's distances and widths")
        .argParser(within('scale'))
        .conflicts('length'),
    )
    .option('--length <m>', 'scale the lap to this length', within('length'))
    .option('--width <m>', "the road's width, in place of the file's", within('width'))
    .option('--pick <name>', 'the name or number of a loop, where the file has several', textUpTo(LONGEST_PICK))
    .option('--theme <name>', 'of the scenery (default: hill)')
    .addOption(dataOption())
    .action(run);
}

async function run(
  path: string,
  otherEdge: string | undefined,
  flags: ImportOptions & { data: string },
): Promise<void> {
  const { data, ...options } = flags;
  const paths = otherEdge === undefined ? [path] : [path, otherEdge];
  const themes = await loaded(loadThemes(data));
  const surfacesOf = (theme: string): Surfaces => named('theme', theme, themes).surfaces;
  if (options.theme !== undefined) surfacesOf(options.theme);
  const files = await Promise.all(paths.map(async (name) => ({ name, bytes: await readBytes(name) })));
  const imported = refusedAs(paths.join(' and '), () => importTrack(files, options, surfacesOf));
  process.stderr.write(describe(imported));
  if (imported.verdict.valid) process.stdout.write(trackToJson(imported.track));
  else process.exitCode = EXIT_NOT_DRIVABLE;
}

function describe({ track, verdict, notes, mends }: ImportedTrack): string {
  const places = (heading: string, list: Reason[]): string[] =>
    list.length === 0 ? [] : [heading, ...list.map((place) => describePlace(inFile(place, track)))];
  const lines = [
    `${track.name}, ${Math.round(verdict.lengthM)} m: ${verdict.valid ? 'drivable' : 'not drivable'}`,
    ...notes.map((note) => `  ${note}`),
    ...places('Mended:', mends),
    ...places('Could not be mended:', verdict.reasons),
  ];
  return `${lines.join('\n')}\n`;
}
