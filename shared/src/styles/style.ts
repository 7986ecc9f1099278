export const LAP_LENGTHS = ['short', 'medium', 'long'] as const;
type LapLength = (typeof LAP_LENGTHS)[number];

export const DIFFICULTIES = ['easy', 'medium', 'hard'] as const;
export type Difficulty = (typeof DIFFICULTIES)[number];

/** What the road itself is made of. */
export const PAVINGS = ['asphalt', 'gravel', 'snow'] as const;
export type Paving = (typeof PAVINGS)[number];

export const CORNER_KINDS = ['hairpin', 'chicane', 'slow', 'sweeper'] as const;
export type CornerKind = (typeof CORNER_KINDS)[number];

/** One kind of track, whose shapes are in a `Brief`. Stored tracks rest on a released `crossSection`. */
export interface TrackStyle {
  readonly title: string;
  /** What its tracks are called, with # for the place. Without a list, as circuits are in the place's language. */
  readonly nameForms?: readonly string[];
  /** The car that it is for, in which the bots prove it. */
  readonly car: string;
  /** Others that race well on it. Without a list, any does. */
  readonly otherCars?: readonly string[];
  /** The built-in themes that suit it, the usual one first. Without a list, any does. */
  readonly themes?: readonly string[];
  readonly lengthM: Readonly<Record<'least' | LapLength | 'most', number>>;
  readonly widthM: Readonly<Record<'least' | 'usual' | 'most', number>>;
  /** Between a party's rows of boxes, where the usual would leave a slow lap with too few. */
  readonly boxesEveryM?: number;
  /** Whether a track can be made rich in one kind of corner. */
  readonly hasFreeCorners: boolean;
  /** The road changes among these along the lap. The first is that of the grid. */
  readonly pavings: readonly { readonly paving: Paving; readonly onlyIn?: readonly string[] }[];

  readonly crossSection: CrossSection;
  readonly trackside: Trackside;
}

/** From the road's edge to the barrier. */
export interface CrossSection {
  /** On the side that the lap encloses, and on the other. */
  readonly vergeM: { readonly infield: number; readonly outfield: number };
  readonly isVergePaved: boolean;
  readonly hasKerbs: boolean;
  /** What catches a car beyond a corner that needs heavy braking, if it is no wider than `runoffRadiusM`. */
  readonly runoff: 'gravel' | 'escape-road' | 'none';
  readonly runoffRadiusM: number;
}

/** What stands beside the road. */
export interface Trackside {
  readonly barrier: 'rail' | 'wall' | 'tyres' | 'fence';
  /** The lap is part of a town's streets, whatever the theme. */
  readonly isInTown: boolean;
  /** On each side, just behind the barrier. */
  readonly treesPerKm: number;
  readonly mainStandBays: number;
  /** In place of the theme's figures. */
  readonly props: Readonly<
    Partial<Record<'grandstands' | 'billboardsPerKm' | 'archesPerKm' | 'crowdsPerKm' | 'campsPerKm', number>>
  >;
}
