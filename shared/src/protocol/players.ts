export const MAX_NAME_LENGTH = 20;

/** Liveries. A car also carries its number and name, so colour is never the only way to tell cars apart. */
export const COLOURS = [
  '#e63932',
  '#ff8a1f',
  '#ffd21f',
  '#a4e032',
  '#1fb45a',
  '#19d3c5',
  '#38a8ff',
  '#3556e8',
  '#9a5cf5',
  '#ff5fb4',
  '#f2f2ee',
  '#8a93a3',
] as const;

export const PATTERNS = ['stripes', 'flashes', 'chevrons', 'arrow', 'chequers', 'plain'] as const;

/** Each comes with a trophy in one of the career's cups, in their order. */
export const TROPHY_PATTERNS = [
  'dots',
  'waves',
  'bolt',
  'hoops',
  'diamonds',
  'halves',
  'claws',
  'tiger',
  'stars',
  'fins',
  'flames',
  'laurel',
] as const;
export const ALL_PATTERNS = [...PATTERNS, ...TROPHY_PATTERNS] as const;
export type Pattern = (typeof ALL_PATTERNS)[number];

export const MAX_CAR_NUMBER = 99;

/** For a car whose driver has chosen none, as in every replay of the first format. */
export function patternFor(number: number): Pattern {
  return PATTERNS[number % 4];
}

export interface Profile {
  name: string;
  /** Six hex digits after a #. */
  colour: string;
  pattern?: Pattern;
  /** From 1. Without one, or if it is taken, the room gives one. */
  number?: number;
}
