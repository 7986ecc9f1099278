import { Option, type Command } from 'commander';
import { buildLine, optimiseLine } from '../../../shared/src/bots/racing-line.ts';
import { SKILL_SETTINGS, type SkillSetting } from '../../../shared/src/bots/skills.ts';
import { namedResults, runFieldRace, type NamedResult } from '../../../shared/src/game/field-race.ts';
import { modeNamed } from '../../../shared/src/game/modes/modes.ts';
import { flipTrack } from '../../../shared/src/generator/flip-track.ts';
import { WEATHER_SETTINGS, type WeatherSetting } from '../../../shared/src/physics/weather.ts';
import { MODE_NAMES } from '../../../shared/src/protocol/modes.ts';
import { GRID_ORDERS, MAX_CARS, type GridOrder } from '../../../shared/src/race/grid.ts';
import { MAX_LAPS } from '../../../shared/src/race/race.ts';
import { buildTrack } from '../../../shared/src/track/build-track.ts';
import { FLIPS } from '../../../shared/src/track/flips.ts';
import { weatherIn } from '../../../shared/src/world/rainfall.ts';
import { dataOption, integerIn, seedText } from './arguments.ts';
import { carOption, loadCar, loadTheme } from './cars-and-themes.ts';
import { loadDrivableTrack } from './track-file.ts';

interface Flags {
  bots: number;
  laps?: number;
  car?: string;
  reverse?: boolean;
  mirror?: boolean;
  weather: WeatherSetting;
  mode: string;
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
    .option('--laps <count>', 'how many laps (default: 3, and 5 for endurance)', integerIn(1, MAX_LAPS))
    .addOption(carOption())
    .addOption(new Option('--weather <weather>', 'whether it rains').choices(WEATHER_SETTINGS).default('dry'))
    .addOption(
      new Option('--mode <mode>', 'endurance has pit stops, party has items, and elimination drops the last car')
        .choices(MODE_NAMES)
        .default('race'),
    )
    .addOption(new Option('--skill <skill>', "the bots' skill").choices(SKILL_SETTINGS).default('mixed'))
    .addOption(new Option('--grid <order>', 'who starts where').choices(GRID_ORDERS).default('mixed'))
    .option('--seed <text>', 'chooses the bots and their mistakes; the same seed gives the same race', seedText, '1')
    .option('--reverse', 'race the track the other way round')
    .option('--mirror', 'race its mirror image')
    .option('--json', 'print the results as JSON')
    .addOption(dataOption())
    .action(async (path: string, { json, data, ...options }: Flags) => {
      const given = await loadDrivableTrack(path, data);
      const track = buildTrack(FLIPS.filter((flip) => options[flip]).reduce(flipTrack, given.data), given.surfaces);
      const car = await loadCar(options.car ?? track.style.car, data);
      const theme = await loadTheme(track.data.theme, data);
      const weather = weatherIn(theme, options.weather);
      if (weather !== options.weather) process.stderr.write(`No rain falls on ${theme.name}, so the race is dry.\n`);
      const laps = options.laps ?? modeNamed(options.mode).usualLaps;
      const line = buildLine(track, optimiseLine(track, car), car);
      const results = namedResults(runFieldRace(track, line, { ...options, weather, laps }));
      process.stdout.write(`${json ? JSON.stringify({ results }, null, 2) : table(results)}\n`);
    });
}

function table(results: readonly NamedResult[]): string {
  const heads = [
    'Pos',
    'Name',
    'Skill',
    'Grid',
    'Total (s)',
    'Best lap (s)',
    'Off road (s)',
    'Resets',
    'Stops',
    'Items',
  ];
  const rows = results.map(
    ({ position, name, skill, grid, totalS, bestLapS, offTrackS, resets, pitStops, itemsUsed, eliminated }) =>
      [
        position,
        name,
        skill ?? '',
        grid,
        totalS?.toFixed(3) ?? (eliminated ? 'Out' : 'DNF'),
        bestLapS?.toFixed(3) ?? '-',
        offTrackS.toFixed(1),
        resets,
        pitStops,
        itemsUsed,
      ].map(String),
  );
  const widths = heads.map((head, column) => Math.max(head.length, ...rows.map((row) => row[column].length)));
  const align = (cell: string, column: number): string =>
    ['Name', 'Skill'].includes(heads[column]) ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return [heads, ...rows].map((row) => row.map(align).join('  ')).join('\n');
}
