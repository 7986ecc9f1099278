import { Option, type Command } from 'commander';
import { styleNamed } from '../../../shared/src/styles/builtin-styles.ts';
import { buildTrack } from '../../../shared/src/track/build-track.ts';
import { generateWorld } from '../../../shared/src/world/generate-world.ts';
import { hasCity } from '../../../shared/src/world/world.ts';
import { svgToPng } from '../pictures/export-file.ts';
import { worldSvg } from '../pictures/world/world-svg.ts';
import { trackId } from '../store/track-id.ts';
import { dataOption, seedText } from './arguments.ts';
import { loadTheme } from './cars-and-themes.ts';
import { CommandError } from './exit.ts';
import { readTrackFile } from './track-file.ts';
import { worldJson } from './world-json.ts';
import { addWorldOptions, readWorldFlags } from './world-options.ts';

interface Flags {
  theme?: string;
  seed?: string;
  format: 'json' | 'svg' | 'png';
  data: string;
}

export function addCommand(program: Command): void {
  const command = program
    .command('world')
    .description('print the scenery round a track, as data or as a map')
    .argument('<track>', 'a CSV or JSON track file')
    .option('--theme <name>', "a theme in place of the track's own")
    .option('--seed <text>', 'a seed in place of the one that the game uses for this track', seedText)
    .addOption(new Option('--format <format>', 'what to print').choices(['json', 'svg', 'png']).default('json'))
    .addOption(dataOption());
  addWorldOptions(command).action(printWorld);
}

async function printWorld(path: string, flags: Flags, command: Command): Promise<void> {
  if (flags.format === 'png' && process.stdout.isTTY)
    throw new CommandError('send the picture to a file: add "> world.png".');
  const data = await readTrackFile(path);
  const options = readWorldFlags(command, data.origin ?? [0, 0]);
  const theme = await loadTheme(flags.theme ?? data.theme, flags.data);
  if (options.city && !hasCity(theme, { style: styleNamed(data.style) }))
    throw new CommandError(`the theme ${theme.name} has no city. Add "--theme city".`);
  const track = buildTrack({ ...data, theme: theme.name }, theme.surfaces);
  const saved = data.world ?? {};
  const world = generateWorld(track, theme, trackId(track.data), {
    seed: flags.seed ?? saved.seed,
    // Streets drawn here take the place of a saved pattern.
    city: { ...saved.city, ...(options.city?.drawn && { pattern: 'drawn' }), ...options.city },
    paddock: { ...saved.paddock, ...options.paddock },
  });
  if (flags.format === 'json') {
    process.stdout.write(worldJson(track, world));
    return;
  }
  const svg = worldSvg(track, theme, world);
  process.stdout.write(flags.format === 'svg' ? svg : await svgToPng(svg));
}
