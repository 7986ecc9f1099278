import { Option, type Command } from 'commander';
import { readWorldOptions } from '../../../shared/src/track/files/read-world-options.ts';
import {
  CITY_SETTINGS,
  PADDOCK_SETTINGS,
  STREET_PATTERNS,
  type Setting,
  type WorldOptions,
} from '../../../shared/src/track/world-options.ts';
import { CommandError } from './exit.ts';

interface Flag {
  part: 'city' | 'paddock';
  name: string;
  option: Option;
}

const toNumber = (text: string): number => (text.trim() === '' ? NaN : Number(text));
const parseStreets = (text: string): number[][][] =>
  text.split(';').map((street) =>
    street
      .trim()
      .split(/\s+/)
      .map((point) => point.split(',').map(toNumber)),
  );

function numberFlags(part: Flag['part'], settings: Record<string, Setting>): Flag[] {
  return Object.entries(settings).map(([name, { label, least, most, usual }]) => {
    const flags = name.endsWith('M') ? `--${part}-${name.slice(0, -1)} <m>` : `--${part}-${name} <n>`;
    return {
      part,
      name,
      option: new Option(flags, `${label.toLowerCase()}, ${least} to ${most} (default: ${usual})`).argParser(toNumber),
    };
  });
}

const FLAGS: Flag[] = [
  {
    part: 'city',
    name: 'pattern',
    option: new Option('--city-pattern <name>', 'the main streets (default: by the seed)').choices(STREET_PATTERNS),
  },
  {
    part: 'city',
    name: 'drawn',
    option: new Option('--city-drawn <streets>', 'your own main streets, as "x,y x,y; x,y x,y x,y"').argParser(
      parseStreets,
    ),
  },
  ...numberFlags('city', CITY_SETTINGS),
  ...numberFlags('paddock', PADDOCK_SETTINGS),
  { part: 'paddock', name: 'seed', option: new Option('--paddock-seed <text>', "a seed in place of the world's") },
];

export function addWorldOptions(command: Command): Command {
  for (const { option } of FLAGS) command.addOption(option);
  return command;
}

/** `origin` is that of the track's file, whose coordinates the drawn streets are in. */
export function readWorldFlags(command: Command, [originX, originY]: readonly number[]): WorldOptions {
  const given: Record<string, Record<string, unknown>> = {};
  for (const { part, name, option } of FLAGS) {
    const value: unknown = command.getOptionValue(option.attributeName());
    if (value === undefined) continue;
    const shift = (streets: number[][][]): number[][][] =>
      streets.map((street) => street.map(([x, y, ...rest]) => [x - originX, y - originY, ...rest]));
    (given[part] ??= {})[name] = name === 'drawn' ? shift(value as number[][][]) : value;
  }
  return readWorldOptions(given, (path, advice) => {
    throw new CommandError(`${FLAGS.find(({ part, name }) => `${part}.${name}` === path)?.option.long}: ${advice}`);
  });
}
