import { pick, type Random } from '../../../geometry/random.ts';
import type { OvalBrief } from '../../../styles/brief.ts';
import type { Settings } from '../../options.ts';
import { draw } from '../draws.ts';
import { limitsOf } from '../limits.ts';
import type { Skeleton } from '../skeleton.ts';
import { infieldOutline } from './infield.ts';
import { crossedOutline, loopedOutline, ovalOutline } from './outlines.ts';

/** In road widths: a turn any tighter is a hairpin, and no oval's. */
const TIGHTEST_TURN_WIDTHS = 1.6;
/** A figure of eight spends more of its length in turns, so they are smaller. */
const CROSSED_TURN_SCALE = 0.72;

/** An oval with a loop inside has turns of this share of the lap, and needs them this many decks' reach in radius. */
const LOOPED_TURN_SHARE = 0.06;
const LOOPED_TURN_REACHES = 2.7;
const LOOPED_CHANCE = 0.35;

/** Ovals are drawn and not searched for, as any flaw in their symmetry shows. */
export function ovalLap(random: Random, brief: OvalBrief, settings: Settings): Skeleton {
  const level = brief.levels[settings.difficulty];
  const limits = limitsOf(brief, settings, level.tightestM);
  const { lengthM } = limits;
  const size = lengthM / brief.referenceM;
  const turnM = lengthM * draw(random, level.turnShare) * Math.min(1, size ** -0.15);
  const leastM = TIGHTEST_TURN_WIDTHS * settings.width;
  if (settings.bridge) {
    const loopedM = LOOPED_TURN_SHARE * lengthM;
    if (loopedM > LOOPED_TURN_REACHES * limits.bridgeReachM && random() < LOOPED_CHANCE) {
      return loopedOutline(random, lengthM, loopedM);
    }
    return crossedOutline(random, lengthM, Math.max(leastM, CROSSED_TURN_SCALE * turnM));
  }
  const infield = random() < level.infieldChance ? infieldOutline(random, limits) : undefined;
  return infield ?? ovalOutline(random, pick(random, level.shapes), lengthM, Math.max(leastM, turnM));
}
