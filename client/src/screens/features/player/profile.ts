import {
  ALL_PATTERNS,
  COLOURS,
  MAX_CAR_NUMBER,
  MAX_NAME_LENGTH,
  type Profile,
} from '../../../../../shared/src/protocol/players.ts';
import { cleanText } from '../../../../../shared/src/text/clean-text.ts';
import { remembered } from '../../../storage/remembered.ts';

const FIRST_NAMES = ['Swift', 'Bold', 'Lucky', 'Sly', 'Rapid', 'Plucky', 'Nimble', 'Wild', 'Keen', 'Flying'];
const LAST_NAMES = ['Otter', 'Hare', 'Falcon', 'Lynx', 'Badger', 'Gecko', 'Heron', 'Fox', 'Marten', 'Wasp', 'Ibex'];
/** White and grey are hard to find on asphalt, so nobody is given them unasked. */
const BRIGHT_COLOURS = COLOURS.slice(0, -2);

const anyOf = (choices: readonly string[]): string => choices[Math.floor(Math.random() * choices.length)];

export const anyName = (): string => `${anyOf(FIRST_NAMES)} ${anyOf(LAST_NAMES)}`;

/** A newcomer is given a name and a colour, so that one click starts a race. */
export const profile = remembered('profile', readProfile);

export function readProfile(stored: unknown): Profile {
  const { name, colour, pattern, number } = (stored ?? {}) as Partial<Record<keyof Profile, unknown>>;
  const keptName = typeof name === 'string' ? cleanText(name.slice(0, MAX_NAME_LENGTH)) : '';
  const keptPattern = ALL_PATTERNS.find((each) => each === pattern);
  const isNumber = typeof number === 'number' && Number.isInteger(number) && number >= 1 && number <= MAX_CAR_NUMBER;
  return {
    name: keptName || anyName(),
    colour: COLOURS.find((livery) => livery === colour) ?? anyOf(BRIGHT_COLOURS),
    ...(keptPattern && { pattern: keptPattern }),
    ...(isNumber && { number }),
  };
}
