import { InvalidArgumentError, Option } from 'commander';
import { LONGEST_SEED } from '../../../shared/src/protocol/generator.ts';

/** A commander parser for a number in a range. */
export function numberIn(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a number from ${least} to ${most}.`);
  };
}

export function integerIn(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = /^\s*[+-]?\d+\s*$/.test(text) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

export function textUpTo(longest: number): (text: string) => string {
  return (text) => {
    if (text.length >= 1 && text.length <= longest) return text;
    throw new InvalidArgumentError(`Give 1 to ${longest} characters.`);
  };
}

export const seedText = textUpTo(LONGEST_SEED);

export function dataOption(): Option {
  return new Option('--data <dir>', 'folder for the store and your own themes and cars')
    .env('HAIRPIN_DATA')
    .default('data');
}
