import type { BotProfile } from '../bots/roster.ts';
import { between, randomStream, sample } from '../geometry/random.ts';
import type { WeatherSetting } from '../physics/weather.ts';
import type { RoomSettings } from '../protocol/messages.ts';
import type { TrackData } from '../track/track-data.ts';
import { BUILTIN_THEMES } from '../world/builtin-themes.ts';
import { weatherIn } from '../world/rainfall.ts';

/** One race of a cup. What it leaves out is as the room has it. */
export interface CupRace {
  /** A generator's seed and a length, or a track made by hand. */
  readonly track: { readonly seed: string; readonly lengthM: number; readonly theme: string } | TrackData;
  readonly mode: string;
  readonly weather?: WeatherSetting;
  readonly laps?: number;
}

/** All that makes one cup the same for everyone who races it. */
export interface CupPlan {
  /** Gives the bots' names. */
  readonly seed: string;
  readonly races: readonly CupRace[];
  /** In place of the room's bots. */
  readonly bots?: readonly BotProfile[];
  /** The names of those among them who are the player's rivals. */
  readonly rivals?: readonly string[];
  /** People line up behind all the bots. */
  readonly startsLast?: boolean;
}

/** Short, so that a whole cup fits in the time that friends give it. */
const LENGTH_M = { least: 1200, most: 1700 };
/** Endurance is left out, as one such race is as long as the rest together. */
const MIXED_MODES = ['race', 'party', 'elimination'];

export function cupTrack(seed: string, race: number, theme: string): CupRace['track'] {
  const lengthM = 10 * Math.round(between(randomStream(seed, `length ${race}`), LENGTH_M.least, LENGTH_M.most) / 10);
  return { seed: `cup/${seed}/${race}`, lengthM, theme };
}

/** A room's own cup. Only built-in themes are drawn, so that a link gives the same cup on any server. */
export function planCup({ cup, cupSeed: seed, cupMixed, mode, theme, weather }: RoomSettings): CupPlan {
  const possible = BUILTIN_THEMES.filter((each) => weatherIn(each, weather) === weather);
  const themes = sample(possible, possible.length, randomStream(seed, 'themes'));
  const modes = sample(MIXED_MODES, MIXED_MODES.length, randomStream(seed, 'modes'));
  const races = Array.from({ length: cup }, (_, race) => ({
    track: cupTrack(seed, race, theme || themes[race % themes.length].name),
    mode: cupMixed ? modes[race % modes.length] : mode,
  }));
  return { seed, races };
}
