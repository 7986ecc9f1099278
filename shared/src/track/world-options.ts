/**
 * One number that a user can set. The studio shows the `simple` ones in Simple mode, and all in Advanced. Saved tracks
 * rest on these, so a range may only widen and a usual value never changes.
 */
export interface Setting {
  label: string;
  mode: 'simple' | 'advanced';
  least: number;
  most: number;
  /** A step of 1 or more means whole numbers only. */
  step: number;
  usual: number;
}

export const CITY_SETTINGS = {
  sizeM: {
    label: 'How far the town reaches from the track',
    mode: 'simple',
    least: 80,
    most: 500,
    step: 10,
    usual: 240,
  },
  complexity: {
    label: 'From few large blocks to many small ones',
    mode: 'simple',
    least: 0,
    most: 1,
    step: 0.05,
    usual: 0.5,
  },
  variation: {
    label: 'How much streets vary in angle and length',
    mode: 'advanced',
    least: 0,
    most: 1,
    step: 0.05,
    usual: 0.2,
  },
  connectivity: {
    label: 'From a tree of streets to a lattice',
    mode: 'advanced',
    least: 0,
    most: 1,
    step: 0.05,
    usual: 0.95,
  },
  snapM: {
    label: 'How near a street must come to join another',
    mode: 'advanced',
    least: 15,
    most: 40,
    step: 1,
    usual: 28,
  },
  districts: { label: 'Number of districts', mode: 'advanced', least: 1, most: 8, step: 1, usual: 5 },
  landmarks: { label: 'Number of landmarks', mode: 'advanced', least: 0, most: 12, step: 1, usual: 6 },
  storeys: {
    label: 'Height of a typical building in storeys',
    mode: 'advanced',
    least: 1,
    most: 20,
    step: 1,
    usual: 5,
  },
} as const satisfies Record<string, Setting>;

export const PADDOCK_SETTINGS = {
  count: { label: 'Number of halls and yards', mode: 'advanced', least: 1, most: 40, step: 1, usual: 8 },
  smallestM: { label: 'Shortest side of a hall or yard', mode: 'advanced', least: 12, most: 48, step: 4, usual: 16 },
  largestM: { label: 'Longest side of a hall or yard', mode: 'advanced', least: 12, most: 48, step: 4, usual: 32 },
  spacingM: { label: 'Least gap between halls and yards', mode: 'advanced', least: 0, most: 24, step: 4, usual: 8 },
} as const satisfies Record<string, Setting>;

export const STREET_PATTERNS = [
  'cross',
  'double-cross',
  'skewed-cross',
  'skewed-double-cross',
  'y',
  'double-y',
  'ring',
  'drawn',
] as const;
export type StreetPattern = (typeof STREET_PATTERNS)[number];

export interface CityOptions extends Record<keyof typeof CITY_SETTINGS, number> {
  /** Left out, it is `drawn` if anything is drawn, and otherwise the seed picks one. */
  pattern?: StreetPattern;
  /** The main streets of the `drawn` pattern, each a line of points in the track's coordinates. */
  drawn?: [x: number, y: number][][];
}

export interface PaddockOptions extends Record<keyof typeof PADDOCK_SETTINGS, number> {
  /** Left out, it is the world's seed. */
  seed?: string;
}

/** What a user changed from the usual, as plain data to save with a track. `readWorldOptions` checks it. */
export interface WorldOptions {
  /** In place of the track's id, which changes with every other option. */
  seed?: string;
  city?: Partial<CityOptions>;
  paddock?: Partial<PaddockOptions>;
}

/**
 * The same options in one order and with no empty part, so that one world has one id and one file.
 * Undefined if nothing is left.
 */
export function tidyWorldOptions(options: WorldOptions = {}): WorldOptions | undefined {
  const tidy = <Part extends object>(part?: Part): Part | undefined => {
    const given = Object.entries(part ?? {}).filter(([, value]) =>
      Array.isArray(value) ? value.length > 0 : value !== undefined,
    );
    given.sort(([a], [b]) => (a < b ? -1 : 1));
    return given.length > 0 ? (Object.fromEntries(given) as Part) : undefined;
  };
  return tidy({ seed: options.seed, city: tidy(options.city), paddock: tidy(options.paddock) });
}

/** The options for coordinates whose zero has moved by this much. */
export function shiftWorldOptions(options: WorldOptions, byX: number, byY: number): WorldOptions {
  const drawn = options.city?.drawn?.map((line) => line.map(([x, y]): [number, number] => [x - byX, y - byY]));
  return drawn ? { ...options, city: { ...options.city, drawn } } : options;
}

export function cityOptions({ city }: WorldOptions): CityOptions {
  return { ...city, ...fillIn(CITY_SETTINGS, city) };
}

export function paddockOptions({ paddock }: WorldOptions): PaddockOptions {
  const sizes = fillIn(PADDOCK_SETTINGS, paddock);
  // A size that was left out gives way to one that was set.
  if (paddock?.largestM === undefined) sizes.largestM = Math.max(sizes.largestM, sizes.smallestM);
  sizes.smallestM = Math.min(sizes.smallestM, sizes.largestM);
  return { ...paddock, ...sizes };
}

function fillIn<Name extends string>(
  settings: Record<Name, Setting>,
  given?: Partial<Record<NoInfer<Name>, number>>,
): Record<Name, number> {
  const names = Object.keys(settings) as Name[];
  return Object.fromEntries(names.map((name) => [name, given?.[name] ?? settings[name].usual])) as Record<Name, number>;
}
