import type { BotProfile } from '../bots/roster.ts';
import { between, narrowed, randomStream, sample, type Random } from '../geometry/random.ts';
import type { WeatherSetting } from '../physics/weather.ts';
import type { RoomSettings } from '../protocol/messages.ts';
import { VARIED, type StyleSetting } from '../protocol/track-settings.ts';
import { DEFAULT_STYLE, styleNamed, stylesFor, suitsTheme } from '../styles/builtin-styles.ts';
import type { TrackData } from '../track/track-data.ts';
import { BUILTIN_THEMES } from '../world/builtin-themes.ts';
import { weatherIn } from '../world/rainfall.ts';

type FixedStyle = Exclude<StyleSetting, typeof VARIED>;

interface SeededTrack {
  readonly seed: string;
  readonly lengthM: number;
  readonly theme: string;
  readonly style: FixedStyle;
}

/** One race of a cup. What it leaves out is as the room has it. */
export interface CupRace {
  /** A generator's seed and a length, or a track made by hand. */
  readonly track: SeededTrack | TrackData;
  readonly mode: string;
  readonly weather?: WeatherSetting;
  readonly laps?: number;
}

/** A cup's races and bots, which are the same for everyone who races it. */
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

/** Shares of a style's short and medium laps: short, so that a whole cup fits in the time that friends give it. */
const LENGTH_SHARE = 0.85;
/** Endurance is left out, as one such race is as long as the rest together. */
const MIXED_MODES = ['race', 'party', 'elimination'];

export function cupTrack(seed: string, race: number, theme: string, style: FixedStyle): SeededTrack {
  const { least, short, medium } = styleNamed(style === 'radial' ? DEFAULT_STYLE : style).lengthM;
  const drawnM = between(
    randomStream(seed, `length ${race}`),
    Math.max(least, LENGTH_SHARE * short),
    LENGTH_SHARE * medium,
  );
  return { seed: `cup/${seed}/${race}`, lengthM: 10 * Math.round(drawnM / 10), theme, style };
}

/** A room's own cup. Only built-in themes are drawn, so that a link gives the same cup on any server. */
export function planCup(settings: RoomSettings, car: string | undefined): CupPlan {
  const { cup, cupSeed: seed, cupMixed, mode, weather } = settings;
  const possible = BUILTIN_THEMES.filter((each) => weatherIn(each, weather) === weather).map(({ name }) => name);
  const themes = shuffled(possible, randomStream(seed, 'themes'));
  const modes = shuffled(MIXED_MODES, randomStream(seed, 'modes'));
  const styles: FixedStyle[] =
    settings.style === VARIED ? shuffled(stylesFor(car), randomStream(seed, 'styles')) : [settings.style];
  const races = Array.from({ length: cup }, (_, race) => {
    const style = styles[race % styles.length];
    const [theme] = narrowed(themes, (name) => style === 'radial' || suitsTheme(styleNamed(style), name));
    // To the back of the queue.
    themes.push(...themes.splice(themes.indexOf(theme), 1));
    return {
      track: cupTrack(seed, race, settings.theme || theme, style),
      mode: cupMixed ? modes[race % modes.length] : mode,
    };
  });
  return { seed, races };
}

function shuffled<Item>(items: readonly Item[], random: Random): Item[] {
  return sample(items, items.length, random);
}
