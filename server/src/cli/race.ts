import { Option, type Command } from 'commander';
import { namedResults, runFieldRace, type NamedResult } from '../../../shared/src/field/field-race.ts';
import { buildLine, optimiseLine } from '../../../shared/src/bots/racing-line.ts';
import { SKILL_SETTINGS, type SkillSetting } from '../../../shared/src/bots/skills.ts';
import { GRID_ORDERS, MAX_CARS, type GridOrder } from '../../../shared/src/race/grid.ts';
import { MAX_LAPS } from '../../../shared/src/race/race.ts';
import { dataOption, integerIn, seedText } from './arguments.ts';
import { loadDrivableTrack } from './drivable-track.ts';

interface Flags {
  bots: number;
  laps: number;
  skill: SkillSetting;
  grid: GridOrder;
  seed: string;
  json?: boolean;
  data: string;
}

export function addCommand(program: Command): void {
  program
    .command('race')
    .description('race bots on a track, as fast as the machine allows, and print the results')
    .argument('<track>', 'a CSV or JSON track file')
    .option('--bots <count>', 'how many cars', integerIn(1, MAX_CARS), MAX_CARS)
    .option('--laps <count>', 'how many laps', integerIn(1, MAX_LAPS), 3)
    .addOption(new Option('--skill <skill>', "the bots' skill").choices(SKILL_SETTINGS).default('mixed'))
    .addOption(new Option('--grid <order>', 'who starts where').choices(GRID_ORDERS).default('mixed'))
    .option('--seed <text>', 'chooses the bots and their mistakes; the same seed gives the same race', seedText, '1')
    .option('--json', 'print the results as JSON')
    .addOption(dataOption())
    .action(async (path: string, { json, data, ...options }: Flags) => {
      const track = await loadDrivableTrack(path, data);
      const results = namedResults(runFieldRace(track, buildLine(track, optimiseLine(track)), options));
      process.stdout.write(`${json ? JSON.stringify({ results }, null, 2) : table(results)}\n`);
    });
}

function table(results: readonly NamedResult[]): string {
  const heads = ['Pos', 'Name', 'Skill', 'Grid', 'Total (s)', 'Best lap (s)', 'Off road (s)', 'Resets'];
  const rows = results.map(({ position, name, skill, grid, totalS, bestLapS, offTrackS, resets }) =>
    [
      position,
      name,
      skill ?? '',
      grid,
      totalS?.toFixed(3) ?? 'DNF',
      bestLapS?.toFixed(3) ?? '-',
      offTrackS.toFixed(1),
      resets,
    ].map(String),
  );
  const widths = heads.map((head, column) => Math.max(head.length, ...rows.map((row) => row[column].length)));
  const align = (cell: string, column: number): string =>
    ['Name', 'Skill'].includes(heads[column]) ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return [heads, ...rows].map((row) => row.map(align).join('  ')).join('\n');
}
