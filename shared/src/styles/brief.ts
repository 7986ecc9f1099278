import type { CornerKind, Difficulty } from './style.ts';

export type Band = readonly [least: number, most: number];

/** What a seed draws from: evenly spaced quantiles, from the least value to the most. One value alone is fixed. */
export type Spread = readonly number[];

type ByDifficulty<Level> = Readonly<Record<Difficulty, Level>>;

/** What the circuit search aims for in one style. Its `plan` says how the lap is laid out. */
export type Brief = FreeBrief | GridBrief | OvalBrief;

interface CommonBrief {
  /** Counts and distances are for a lap of this length, and grow with a longer one. */
  readonly referenceM: number;
  /** Between the edges of neighbouring stretches. */
  readonly vergesM: number;
  /** The straight that holds the grid. */
  readonly shortestMainM: number;
  /** How far the road's width strays from its mean, as a share. */
  readonly widthSwing: number;
}

/** A lap on open ground, with corners of any angle. Shares are of the lap's length. */
export interface FreeBrief extends CommonBrief {
  readonly plan: 'free';
  /** Of the search, for a lap of ten corners. Loose goals need fewer. */
  steps: number;
  readonly levels: ByDifficulty<FreeLevel>;
  /** The longest straight grows as this power of the lap's length. */
  readonly straightGrowth: number;
  readonly turnPerCornerRad: Spread;
  readonly longestStraightShare: Spread;
  /** In bends of 150 to 1,500 m radius: kinks, bowed straights, and the ends of corners that open. */
  readonly gentleShare: Spread;
  /** In corners that go on for `longCornerM` or more. */
  readonly longCornerShare: Spread;
  readonly longCornerM: number;
  /** But for a chicane's, a corner shorter than this looks like a crease in the road. */
  readonly shortestCornerM: number;
  /** Of the corners, those that tighten, open or have two apexes. */
  readonly compoundShare: Spread;
  /** Of the corners, those that may follow hard on one the other way, besides a chicane or esses. */
  readonly linkedShare: number;
  /** That two long straights may run out to a hairpin and back. */
  readonly handleChance: number;
  /** In straights that have another running beside them, within `besideM`. */
  readonly sideBySideShare: Spread;
  readonly besideM: number;
  /** Bends too slight to be corners, for each corner. */
  readonly kinkShare: Spread;
  /** The two runs that end in a slow corner are at least this long. */
  readonly passingRunM: number;
  /** Fast corners, and their radius. */
  readonly sweepers: number;
  readonly sweeperM: Band;
  /** These three are as `measureOutline` gives them. The more a lap folds, the less round it is drawn. */
  readonly elongation: Spread;
  readonly foldShare: Spread;
  readonly roundness: Spread;
  /** For a lap that is packed tightly: the ground that it takes up, over the least that its road and verges need. */
  readonly siteRatio?: number;
  /** In a lap that is rich in one kind of corner, how many it has of them for each corner of a usual lap. */
  readonly richShares: Readonly<Record<CornerKind, number>>;
  /** A lap with less of any of these is thrown away. */
  readonly least: Readonly<Record<'straightShare' | 'longestStraightShare' | 'foldShare' | 'cornersPerKm', number>>;
}

interface FreeLevel {
  readonly tightestM: number;
  readonly corners: Spread;
  /** Their count grows as this power of the lap's length, and their size makes up the rest. */
  readonly cornerGrowth: number;
  /** The more corners a lap draws, the less of this. */
  readonly straightShare: Spread;
  /** Of all the turning, that which is done slowly. */
  readonly slowShare: Spread;
  readonly hairpins: Spread;
  readonly chicaneChance: number;
  readonly essesChance: number;
}

/** A lap round the blocks of a city. */
export interface GridBrief extends CommonBrief {
  readonly plan: 'grid';
  readonly levels: ByDifficulty<GridLevel>;
  /** A block's longer side over its shorter. */
  readonly blockAspect: Spread;
  readonly boulevardShare: Spread;
  readonly elongation: Spread;
  readonly roundness: Spread;
  readonly avenueChance: number;
  readonly waterfrontChance: number;
  readonly waterfrontM: Band;
}

interface GridLevel {
  readonly radiusM: Band;
  readonly corners: Spread;
  readonly chicaneChance: number;
  readonly hairpinChance: number;
}

export type OvalShape = 'paperclip' | 'egg' | 'rectangle' | 'tri-oval' | 'd-shape' | 'triangle';

/** A symmetrical oval, which may turn off into its infield. */
export interface OvalBrief extends CommonBrief {
  readonly plan: 'oval';
  readonly levels: ByDifficulty<OvalLevel>;
}

interface OvalLevel {
  /** Each is as likely as the next. */
  readonly shapes: readonly OvalShape[];
  /** The radius of the turns, as a share of the lap. */
  readonly turnShare: Spread;
  readonly infieldChance: number;

  readonly tightestM: number;
}
