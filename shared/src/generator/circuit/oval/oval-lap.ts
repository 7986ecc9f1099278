import { pick, type Random } from '../../../geometry/random.ts';
import type { OvalBrief } from '../../../styles/brief.ts';
import type { Settings } from '../../options.ts';
import { draw } from '../draws.ts';
import { limitsOf } from '../limits.ts';
import type { Proposal } from '../skeleton.ts';
import { infieldLap } from './infield.ts';
import { crossedOutline, ovalOutline } from './outlines.ts';

/** An infield needs a lap of this many times the room between two stretches. */
const INFIELD_ROOMS = 30;
/** In road widths: a turn any tighter is a hairpin, and no oval's. */
const TIGHTEST_TURN_WIDTHS = 1.6;
/** A figure of eight spends more of its length in turns, so they are smaller. */
const CROSSED_TURN_SCALE = 0.72;

export function ovalLap(random: Random, brief: OvalBrief, settings: Settings): Proposal {
  const level = brief.levels[settings.difficulty];
  const limits = limitsOf(brief, settings, level.tightestM);
  const { lengthM } = limits;
  const size = lengthM / brief.referenceM;
  const turnM = lengthM * draw(random, level.turnShare) * Math.min(1, size ** -0.15);
  const leastM = TIGHTEST_TURN_WIDTHS * settings.width;
  if (settings.bridge) {
    return { skeleton: crossedOutline(random, lengthM, Math.max(leastM, CROSSED_TURN_SCALE * turnM)), faults: 0 };
  }
  if (lengthM >= INFIELD_ROOMS * limits.roomM && random() < level.infieldChance) {
    return infieldLap(random, limits, draw(random, level.infieldCorners) * Math.sqrt(size));
  }
  return { skeleton: ovalOutline(random, pick(random, level.shapes), lengthM, Math.max(leastM, turnM)), faults: 0 };
}
