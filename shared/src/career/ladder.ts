import type { WeatherSetting } from '../physics/weather.ts';
import { TROPHY_PATTERNS, type Pattern } from '../protocol/players.ts';
import type { StyleName } from '../styles/builtin-styles.ts';
import type { Difficulty } from '../styles/style.ts';

type Race = readonly [style: StyleName, theme: string, mode: string, weather: WeatherSetting, laps: number];

/** One cup of the career. */
export interface CareerCup {
  /** Stored with players' progress, so it never changes. */
  readonly id: string;
  readonly title: string;
  readonly car: string;
  readonly difficulty: Difficulty;
  readonly bots: number;
  /** Of the quickest bot and of the slowest. The rest are spread evenly between. */
  readonly paces: readonly [number, number];
  /** The quickest bots, in order. */
  readonly rivals: readonly string[];
  /** From the first of them. */
  readonly taunt: string;
  readonly races: readonly Race[];
}

// prettier-ignore
export const LADDER: readonly CareerCup[] = [
  { id: 'first-gear', title: 'First Gear Cup', car: 'kart', difficulty: 'easy', bots: 7, paces: [1.55, 1.85],
    rivals: ['Teacosy', 'Wingnut'], taunt: 'No rush, dear. Mind the flower beds.',
    races: [['kart', 'hill', 'race', 'dry', 3], ['grand-prix', 'desert', 'race', 'dry', 2], ['kart', 'mountain', 'race', 'dry', 3]] },
  { id: 'funfair', title: 'Funfair Cup', car: 'kart', difficulty: 'easy', bots: 7, paces: [1.45, 1.68],
    rivals: ['Wingnut', 'Teacosy'], taunt: 'Boxes! I love boxes! What does this one do?',
    races: [['street', 'city', 'party', 'dry', 2], ['kart', 'canyon', 'race', 'dry', 3], ['street', 'city-night', 'party', 'dry', 2]] },
  { id: 'puddle', title: 'Puddle Cup', car: 'kart', difficulty: 'medium', bots: 7, paces: [1.37, 1.58],
    rivals: ['Sprocket', 'Wingnut'], taunt: 'In the wet, brake early. I always do.',
    races: [['kart', 'hill', 'race', 'wet', 3], ['grand-prix', 'lava', 'elimination', 'dry', 2], ['kart', 'mountain', 'party', 'changing', 3]] },
  { id: 'club', title: 'Club Cup', car: 'touring', difficulty: 'easy', bots: 9, paces: [1.31, 1.5],
    rivals: ['Sprocket', 'Divebomb'], taunt: 'Heavier than a kart, isn’t it? Get in my slipstream, if you can.',
    races: [['speedway', 'desert', 'race', 'dry', 4], ['grand-prix', 'hill', 'race', 'dry', 3], ['street', 'city', 'party', 'dry', 2]] },
  { id: 'rush-hour', title: 'Rush Hour Cup', car: 'touring', difficulty: 'medium', bots: 9, paces: [1.26, 1.42],
    rivals: ['Divebomb', 'Sprocket'], taunt: 'Leave a gap and I’m in it.',
    races: [['grand-prix', 'city', 'race', 'dry', 3], ['speedway', 'city-night', 'elimination', 'dry', 3], ['street', 'city-night', 'race', 'wet', 2]] },
  { id: 'long-haul', title: 'Long Haul Cup', car: 'touring', difficulty: 'medium', bots: 9, paces: [1.22, 1.37],
    rivals: ['Clockwork', 'Divebomb'], taunt: 'Tyres last exactly as long as I plan them to.',
    races: [['grand-prix', 'canyon', 'endurance', 'dry', 5], ['street', 'city', 'race', 'dry', 3], ['speedway', 'hill', 'endurance', 'changing', 6]] },
  { id: 'dust', title: 'Dust Cup', car: 'rally', difficulty: 'medium', bots: 9, paces: [1.185, 1.33],
    rivals: ['Gremlin', 'Wingnut'], taunt: 'Sideways is quicker. Probably.',
    races: [['rally', 'canyon', 'race', 'dry', 3], ['grand-prix', 'desert', 'party', 'dry', 3], ['rally', 'hill', 'race', 'dry', 3], ['grand-prix', 'lava', 'elimination', 'dry', 3]] },
  { id: 'ice', title: 'Ice Cup', car: 'rally', difficulty: 'medium', bots: 9, paces: [1.155, 1.29],
    rivals: ['Gremlin', 'Sprocket'], taunt: 'Hold the handbrake and hope. It works for me.',
    races: [['rally', 'snow', 'race', 'dry', 2], ['grand-prix', 'snow', 'race', 'dry', 2], ['rally', 'mountain', 'party', 'dry', 3], ['street', 'snow', 'race', 'wet', 2]] },
  { id: 'storm', title: 'Storm Cup', car: 'rally', difficulty: 'hard', bots: 9, paces: [1.125, 1.25],
    rivals: ['Divebomb', 'Gremlin'], taunt: 'You again. Good. I brake later in the rain.',
    races: [['rally', 'hill', 'race', 'wet', 2], ['street', 'city-night', 'elimination', 'wet', 3], ['rally', 'canyon', 'race', 'changing', 3], ['grand-prix', 'mountain', 'endurance', 'changing', 5]] },
  { id: 'wings', title: 'Wings Cup', car: 'formula', difficulty: 'medium', bots: 11, paces: [1.1, 1.22],
    rivals: ['Clockwork', 'Redline'], taunt: 'I have worked out where you will finish. Shall I tell you?',
    races: [['speedway', 'desert', 'race', 'dry', 5], ['grand-prix', 'hill', 'race', 'dry', 3], ['street', 'city', 'party', 'dry', 3], ['grand-prix', 'mountain', 'race', 'changing', 3]] },
  { id: 'masters', title: 'Masters Cup', car: 'formula', difficulty: 'hard', bots: 11, paces: [1.075, 1.19],
    rivals: ['Redline', 'Divebomb'], taunt: 'So you’re the one from the karts.',
    races: [['speedway', 'canyon', 'race', 'dry', 5], ['grand-prix', 'lava', 'elimination', 'dry', 3], ['street', 'city-night', 'race', 'wet', 3], ['grand-prix', 'hill', 'endurance', 'dry', 5]] },
  { id: 'crown', title: 'Hairpin Crown', car: 'formula', difficulty: 'hard', bots: 11, paces: [1.05, 1.16],
    rivals: ['Redline', 'Clockwork', 'Divebomb', 'Gremlin', 'Sprocket'], taunt: 'Everyone you ever beat is here, and the crown is still mine.',
    races: [['street', 'city-night', 'party', 'dry', 3], ['grand-prix', 'snow', 'race', 'dry', 3], ['speedway', 'canyon', 'race', 'dry', 5], ['street', 'city', 'endurance', 'changing', 5], ['grand-prix', 'lava', 'race', 'dry', 4]] },
];

export const TROPHY_PLACES = 3;

/** Undefined for the lesson, and for a room's own cup. */
export function careerCup(id: string): CareerCup | undefined {
  return LADDER.find((cup) => cup.id === id);
}

export function patternOf(cup: CareerCup): Pattern {
  return TROPHY_PATTERNS[LADDER.indexOf(cup)];
}

export function isTrophy(place: number | null | undefined): place is number {
  return typeof place === 'number' && place <= TROPHY_PLACES;
}
