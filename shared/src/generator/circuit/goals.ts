import { between, type Random } from '../../geometry/random.ts';
import type { Difficulty } from '../../track/difficulty.ts';
import type { Settings } from '../options.ts';

export type Band = readonly [least: number, most: number];

/** What one search aims for. Each draws its own, which is why circuits differ in character and not just in detail. */
export interface SearchGoals {
  lengthM: number;
  /** Between the centre lines of neighbouring stretches. */
  roomM: number;
  tightestM: number;
  hairpinM: Band;
  sweeperM: Band;
  corners: number;
  meanSpeedMs: number;
  mainStraightM: Band;
  elongation: number;
  foldShare: number;
  roundness: number;
  sprawl: number;
  /** How much it matters that long straights run parallel or square to the main one, as on an airfield. */
  orderliness: number;
  wantsChicane: boolean;
  wantsEsses: boolean;
}

/** Corners and mean speed are for a lap of the reference length. */
const LEVELS: Record<Difficulty, { tightestM: number; corners: Band; meanSpeedMs: number; chicanes: number }> = {
  easy: { tightestM: 24, corners: [7, 9], meanSpeedMs: 34.5, chicanes: 0.1 },
  medium: { tightestM: 18, corners: [9, 12], meanSpeedMs: 31, chicanes: 0.4 },
  hard: { tightestM: 14.5, corners: [12, 14.5], meanSpeedMs: 28, chicanes: 0.8 },
};
const REFERENCE_LAP_M = 2000;
/** In road widths. The spline is tighter in places than the arc it follows, and its inner edge must not fold. */
const TIGHTEST_WIDTHS = 1;
/** Two verges and their barriers. */
const VERGES_M = 22;
/** Holds the grid, with room behind it and a run to the first corner. */
const SHORTEST_MAIN_STRAIGHT_M = 220;

export function drawGoals(random: Random, { length, width, difficulty }: Settings): SearchGoals {
  const level = LEVELS[difficulty];
  // Real circuits grow more by longer straights and faster bends than by more corners.
  const size = length / REFERENCE_LAP_M;
  const tightestM = Math.max(level.tightestM, TIGHTEST_WIDTHS * width);
  const mainM = Math.max(SHORTEST_MAIN_STRAIGHT_M, between(random, 290, 400) * size ** 0.85);
  const corners = between(random, ...level.corners) * size ** 0.62;
  const hasCornersToSpare = corners > 7;
  const wantsChicane = hasCornersToSpare && random() < level.chicanes * size;
  const elongation = 1.25 * 2.7 ** random();
  return {
    lengthM: length,
    roomM: (width + VERGES_M) * Math.max(1, size ** 0.3),
    tightestM,
    hairpinM: [tightestM, tightestM + 4],
    sweeperM: [65 * size ** 0.4, 160 * size ** 0.2],
    corners,
    meanSpeedMs: level.meanSpeedMs * size ** 0.2,
    mainStraightM: [mainM, 1.2 * mainM],
    elongation,
    foldShare: between(random, 0.17, 0.33),
    roundness: between(random, 0.2, 0.4),
    sprawl: (between(random, 0.43, 0.6) + 0.07 * elongation) * size ** -0.08,
    orderliness: random(),
    wantsChicane,
    wantsEsses: hasCornersToSpare && random() < (wantsChicane ? 0.25 : 0.6) * size,
  };
}
