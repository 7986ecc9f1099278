import type { TrackWish } from '../game/host.ts';
import { narrowed, pick, type Random } from '../geometry/random.ts';
import type { GenerateOptions } from '../protocol/generator.ts';
import { VARIED } from '../protocol/track-settings.ts';
import { DEFAULT_STYLE, styleNamed, stylesFor, suitsTheme, type StyleName } from '../styles/builtin-styles.ts';
import { LAP_LENGTHS } from '../styles/style.ts';
import { rainfallOf } from '../world/rainfall.ts';
import type { Theme } from '../world/theme.ts';

const BRIDGE_CHANCE = 0.2;
/** Every track for a room has this many. */
const PASSING_PLACES = 2;

export type WishedOptions = GenerateOptions & Required<Pick<GenerateOptions, 'theme'>>;

/** Settles all that a wish leaves open. `nextTheme` chooses among those that suit. */
export function wishedOptions(
  wish: TrackWish,
  themes: Iterable<Theme>,
  random: Random,
  nextTheme: (names: readonly string[]) => string,
): WishedOptions {
  const { difficulty, seed, length = 'medium', bridge = 'never' } = wish;
  const kind = wish.style === VARIED ? variedStyle(wish, random) : (wish.style ?? DEFAULT_STYLE);
  const style = styleNamed(kind === 'radial' ? DEFAULT_STYLE : kind);
  const possible = [...themes].filter((theme) => !wish.needsRain || rainfallOf(theme)).map(({ name }) => name);
  const shared = {
    difficulty,
    theme: wish.theme || nextTheme(narrowed(possible, (name) => suitsTheme(style, name))),
    length: wish.lengthM ?? style.lengthM[length === VARIED ? pick(random, LAP_LENGTHS) : length],
    passingPlaces: PASSING_PLACES,
    ...(seed && { seed }),
  };
  if (kind === 'radial') return { ...shared, method: 'radial' };
  const richIn = style.hasFreeCorners ? wish.richIn : undefined;
  const isBridged = bridge === 'always' || (bridge === 'sometimes' && !richIn && random() < BRIDGE_CHANCE);
  return { ...shared, style: kind, bridge: isBridged, ...(richIn && { richIn }) };
}

function variedStyle({ car, theme, richIn, notStyles = [] }: TrackWish, random: Random): StyleName {
  let names = narrowed(stylesFor(car), (name) => !richIn || styleNamed(name).hasFreeCorners);
  for (const last of notStyles) names = narrowed(names, (name) => name !== last);
  return pick(
    random,
    narrowed(names, (name) => !theme || suitsTheme(styleNamed(name), theme)),
  );
}
