import type { Random } from '../../../geometry/random.ts';
import type { Band, FreeBrief } from '../../../styles/brief.ts';
import type { CornerKind } from '../../../styles/names.ts';
import type { Settings } from '../../options.ts';
import { draw, quantile, shareNear } from '../draws.ts';
import { limitsOf, type Limits } from '../limits.ts';

/** What one search aims for. Each draws its own, which is why circuits differ in character and not just in detail. */
export interface Goals extends Limits {
  corners: number;
  turningRad: number;
  slowM: number;
  slowShare: number;
  compounds: number;
  hairpins: number;
  wantsChicane: boolean;
  wantsEsses: boolean;
  sweeperM: Band;
  /** The kind of corner to have many of, and how many. */
  rich?: { kind: CornerKind; count: number };
  straightShare: number;
  longestStraightM: number;
  passingRunM: number;
  gentleShare: number;
  longCornerM: number;
  longCornerShare: number;
  sideBySideShare: number;
  elongation: number;
  foldShare: number;
  roundness: number;
  sprawl: number;
  siteM2: number;
  /** How much it matters that long straights run parallel or square to the main one, as on an airfield. */
  orderliness: number;
}

/** A corner is slow up to this many times the tightest radius. */
const SLOW_RADII = 1.8;

export function drawGoals(random: Random, brief: FreeBrief, settings: Settings): Goals {
  const level = brief.levels[settings.difficulty];
  const limits = limitsOf(brief, settings, level.tightestM);
  const { lengthM, tightestM } = limits;
  const size = lengthM / brief.referenceM;
  const growth = size ** brief.cornerGrowth;
  const cornerSize = size / growth;
  const roomM = limits.roomM * Math.max(1, cornerSize ** 0.8);
  const twistiness = random();
  const folding = shareNear(random, twistiness, 0.7);
  const openness = shareNear(random, 1 - twistiness, 0.6);
  // A wide road needs wide corners, and fewer of them fit.
  const corners = quantile(level.corners, twistiness) * growth * Math.sqrt(level.tightestM / tightestM);
  const elongation = draw(random, brief.elongation);
  const roundness = quantile(brief.roundness, shareNear(random, 1 - folding, 0.3));
  const shortestMainM = Math.max(brief.shortestMainM, brief.least.mainStraightShare * lengthM);
  const hasCornersToSpare = corners > 7 && !settings.richIn;
  return {
    ...limits,
    roomM,
    toleranceM: (limits.toleranceM * roomM) / limits.roomM,
    shortestMainM,
    corners,
    turningRad: corners * quantile(brief.turnPerCornerRad, shareNear(random, folding, 0.7)),
    slowM: SLOW_RADII * tightestM * Math.sqrt(cornerSize),
    slowShare: draw(random, level.slowShare),
    compounds: corners * draw(random, brief.compoundShare),
    hairpins: Math.max(1, Math.round(draw(random, level.hairpins) * Math.min(growth, Math.sqrt(growth)))),
    wantsChicane: hasCornersToSpare && random() < level.chicaneChance * growth,
    wantsEsses: hasCornersToSpare && random() < level.essesChance * growth,
    sweeperM: [brief.sweeperM[0] * Math.sqrt(cornerSize), brief.sweeperM[1] * Math.sqrt(cornerSize)],
    straightShare: quantile(level.straightShare, openness),
    longestStraightM: Math.max(shortestMainM, lengthM * draw(random, brief.longestStraightShare)),
    passingRunM: brief.passingRunM * size ** 0.7,
    gentleShare: quantile(brief.gentleShare, shareNear(random, 1 - openness, 0.6)) * Math.min(1.1, 0.7 * cornerSize),
    longCornerM: brief.longCornerM * cornerSize ** 0.7,
    longCornerShare: quantile(brief.longCornerShare, shareNear(random, 1 - openness, 0.6)),
    sideBySideShare: quantile(brief.sideBySideShare, shareNear(random, folding, 0.5)),
    elongation,
    foldShare: quantile(brief.foldShare, folding),
    roundness,
    // Real circuits keep close to this line.
    sprawl: 0.29 + 0.75 * roundness + 0.05 * elongation + 0.08 * (random() - 0.5),
    siteM2: (brief.siteRatio ?? Infinity) * lengthM * Math.max(roomM, 2 * tightestM),
    orderliness: random(),
  };
}
