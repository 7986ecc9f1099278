import type { Random } from '../../../geometry/random.ts';
import type { Band, FreeBrief } from '../../../styles/brief.ts';
import type { CornerKind } from '../../../styles/style.ts';
import type { Settings } from '../../options.ts';
import { draw, quantile, shareNear } from '../draws.ts';
import { limitsOf, type Limits } from '../limits.ts';

/** What one search aims for. Each draws its own, which is why circuits differ in character and not just in detail. */
export interface Goals extends Limits {
  corners: number;
  kinks: number;
  turningRad: number;
  slowM: number;
  slowShare: number;
  compounds: number;
  hairpins: number;
  mostHairpins: number;
  wantsChicane: boolean;
  wantsEsses: boolean;
  /** Turns that follow hard on one the other way. */
  mostLinks: number;
  allowsHandles: boolean;
  sweepers: number;
  sweeperM: Band;
  /** The kind of corner to have many of, how many to aim for, and how few will do. */
  rich?: { kind: CornerKind; count: number; fewest: number };
  straightShare: number;
  longestStraightM: number;
  passingRunM: number;
  gentleShare: number;
  shortestCornerM: number;
  longCornerM: number;
  longCornerShare: number;
  sideBySideShare: number;
  besideM: number;
  elongation: number;
  foldShare: number;
  /** Not for a lap with a bridge, whose two loops enclose areas that cancel out. */
  roundness?: number;
  siteM2: number;
  /** How much it matters that the lap keeps within its site, with its straights side by side. */
  siteWeight: number;
  /** How much it matters that long straights run parallel or square to the main one, as on an airfield. */
  orderliness: number;
}

/** A corner is slow up to this many times the tightest radius. */
const SLOW_RADII = 1.8;
/** What the spline's easing into the bends takes from a straight. */
const EASED_M = 24;
/** Corners cannot shrink much, so a short lap drops them faster than a long one gains them. */
const SHORT_LAP_GROWTH = 0.75;
/** A road takes the same room on any lap, so a short one that enclosed as little as a long one would be all neck. */
const ROUNDNESS_GROWTH = -0.22;

export function drawGoals(random: Random, brief: FreeBrief, settings: Settings): Goals {
  const level = brief.levels[settings.difficulty];
  const limits = limitsOf(brief, settings, level.tightestM);
  const { lengthM, tightestM } = limits;
  const size = lengthM / brief.referenceM;
  const growth = size ** (size < 1 ? SHORT_LAP_GROWTH : level.cornerGrowth);
  const cornerSize = size / growth;
  const roomM = limits.roomM * Math.max(1, cornerSize ** 0.8);
  const twistiness = random();
  const folding = shareNear(random, twistiness, 0.7);
  const openness = shareNear(random, 1 - twistiness, 0.6);
  // A wide road needs wide corners, and fewer of them fit.
  const corners = quantile(level.corners, twistiness) * growth * Math.sqrt(level.tightestM / tightestM);

  const roundness = quantile(brief.roundness, shareNear(random, 1 - folding, 0.3)) * size ** ROUNDNESS_GROWTH;
  // Real circuits keep close to this line: the less one encloses, the more of its site lies in its folds.
  const siteRoundness = 0.17 + 0.85 * roundness + 0.08 * (random() - 0.5);
  const hairpins = Math.max(1, Math.round(draw(random, level.hairpins) * Math.min(growth, Math.sqrt(growth))));
  const shortestMainM = Math.max(brief.shortestMainM, brief.least.longestStraightShare * lengthM + EASED_M);
  const hasCornersToSpare = corners > 7;
  const wantsChicane = hasCornersToSpare && random() < level.chicaneChance * growth;
  const wantsEsses = hasCornersToSpare && random() < level.essesChance * growth;
  return {
    ...limits,
    roomM,
    toleranceM: (limits.toleranceM * roomM) / limits.roomM,
    shortestMainM,
    corners,
    kinks: corners * draw(random, brief.kinkShare) * Math.min(1, (size / 2) ** 2),
    turningRad: corners * quantile(brief.turnPerCornerRad, shareNear(random, folding, 0.7)),
    slowM: SLOW_RADII * tightestM * Math.sqrt(cornerSize),
    slowShare: draw(random, level.slowShare) / cornerSize ** 0.65,
    compounds: corners * draw(random, brief.compoundShare),
    hairpins,
    mostHairpins: hairpins + Math.max(1, Math.sqrt(size)),
    wantsChicane,
    wantsEsses,
    mostLinks: brief.linkedShare * corners + Number(wantsChicane) + 2 * Number(wantsEsses),
    allowsHandles: random() < brief.handleChance,
    sweepers: Math.max(1, Math.round(brief.sweepers * Math.min(1, size))),
    sweeperM: [brief.sweeperM[0] * Math.sqrt(cornerSize), brief.sweeperM[1] * Math.sqrt(cornerSize)],
    straightShare: quantile(level.straightShare, openness),
    longestStraightM: Math.max(
      shortestMainM,
      brief.referenceM * draw(random, brief.longestStraightShare) * size ** brief.straightGrowth,
    ),
    passingRunM: brief.passingRunM * size ** 0.7,
    gentleShare: quantile(brief.gentleShare, shareNear(random, 1 - openness, 0.6)),
    shortestCornerM: brief.shortestCornerM,
    longCornerM: brief.longCornerM * cornerSize ** 0.7,
    longCornerShare: quantile(brief.longCornerShare, shareNear(random, 1 - openness, 0.6)),
    sideBySideShare: quantile(brief.sideBySideShare, shareNear(random, folding, 0.5)),
    besideM: Math.max(1.05 * roomM, brief.besideM * cornerSize),
    elongation: draw(random, brief.elongation),
    foldShare: quantile(brief.foldShare, folding),
    roundness: settings.bridge ? undefined : roundness,
    siteM2: brief.siteRatio
      ? brief.siteRatio * lengthM * Math.max(roomM, 2 * tightestM)
      : (siteRoundness * lengthM ** 2) / (4 * Math.PI),
    siteWeight: brief.siteRatio ? 28 : 10,
    orderliness: random(),
  };
}
