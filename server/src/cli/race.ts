import { Option, type Command } from 'commander';
import { createBotRace, driveToFinish } from '../../../shared/src/bots/bot-race.ts';
import { buildLine, optimiseLine } from '../../../shared/src/bots/racing-line.ts';
import { botRoster, type BotProfile } from '../../../shared/src/bots/roster.ts';
import { SKILLS, type Skill } from '../../../shared/src/bots/skills.ts';
import { MAX_CARS } from '../../../shared/src/race/grid.ts';
import { MAX_LAPS } from '../../../shared/src/race/race.ts';
import { raceResults, type RaceResult } from '../../../shared/src/race/results.ts';
import { dataOption, integerIn, seedText } from './arguments.ts';
import { loadDrivableTrack } from './drivable-track.ts';

interface Flags {
  bots: number;
  laps: number;
  skill: Skill | 'mixed';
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
    .addOption(new Option('--skill <skill>', "the bots' skill").choices([...SKILLS, 'mixed']).default('mixed'))
    .option('--seed <text>', 'chooses the bots and their mistakes; the same seed gives the same race', seedText, '1')
    .option('--json', 'print the results as JSON')
    .addOption(dataOption())
    .action(async (path: string, { bots, laps, skill, seed, json, data }: Flags) => {
      const track = await loadDrivableTrack(path, data);
      const roster = botRoster(seed, bots, skill);
      const race = driveToFinish(createBotRace(track, buildLine(track, optimiseLine(track)), roster, laps, seed));
      const results = raceResults(race).map(({ position, ...result }) => ({
        position,
        ...roster[result.grid - 1],
        ...result,
      }));
      process.stdout.write(`${json ? JSON.stringify({ results }, null, 2) : table(results)}\n`);
    });
}

function table(results: readonly (RaceResult & BotProfile)[]): string {
  const heads = ['Pos', 'Name', 'Skill', 'Grid', 'Total (s)', 'Best lap (s)', 'Off road (s)', 'Resets'];
  const rows = results.map(({ position, name, skill, grid, totalS, bestLapS, offTrackS, resets }) =>
    [
      position,
      name,
      skill,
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
