type Pair = readonly [across: number, up: number];

/** How the building shader dresses each cell of a face. Sizes are shares of the cell. */
export interface Skin {
  /** How many bricks, tiles or sheets there are to a cell, and how much they stand out. */
  courses?: Pair;
  relief?: number;
  /** An opening in the middle of the cell's width, and the height of its centre. */
  frame?: Pair;
  glass?: Pair;
  centre?: number;
  /** The share of openings that are lit after dark. */
  lit?: number;
}

const BRICK = { courses: [4, 7], relief: 0.2 } as const;
const SASH = { frame: [0.54, 0.64], glass: [0.42, 0.5], centre: 0.52, lit: 0.6 } as const;

export const SKINS = {
  plain: {},
  brick: BRICK,
  brickWindow: { ...BRICK, ...SASH },
  stuccoWindow: { courses: [1, 1], relief: 0.1, ...SASH },
  officeWindow: { glass: [0.88, 0.66], centre: 0.55, lit: 0.58 },
  shopWindow: { frame: [0.92, 0.72], glass: [0.84, 0.62], centre: 0.42, lit: 1 },
  door: { frame: [0.76, 0.74], glass: [0.56, 0.64], centre: 0.37, lit: 1 },
  balcony: { frame: [0.74, 0.8], glass: [0.62, 0.7], centre: 0.42, lit: 0.6 },
  tiles: { courses: [5, 6], relief: 0.3 },
  felt: { courses: [0.25, 3], relief: 0.07 },
  decking: { courses: [1, 8], relief: 0.25 },
  solar: { frame: [1, 1], glass: [0.93, 0.95] },
  skylight: { frame: [1, 1], glass: [0.84, 0.8], lit: 1 },
  lantern: { glass: [0.92, 0.92], lit: 0.7 },
  turf: { courses: [7, 7], relief: 0.2 },
  vent: { glass: [0.62, 0.62] },
  stripes: { frame: [0.5, 1] },
} as const satisfies Record<string, Skin>;

export type SkinName = keyof typeof SKINS;

export const SKIN_NAMES = Object.keys(SKINS) as SkinName[];
