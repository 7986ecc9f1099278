import type { Band } from '../../../styles/brief.ts';
import type { CornerKind } from '../../../styles/style.ts';
import { miss, shortfall } from '../limits.ts';
import type { Turn } from '../turns.ts';
import { gap, sumOfLeast } from './features.ts';
import type { Goals } from './goals.ts';

interface Kind {
  /** Both bands lie well inside what `kindsOfCorners` takes for the kind, as the spline strays a little. */
  turnRad: Band;
  radiusM: Band;
  /** What such a corner usually adds to the lap's turning, and how much of that is slow. */
  usualRad: number;
  slowShare: number;
  /** How many usual corners make way for it. */
  replaces: number;
}

const KINDS: Record<CornerKind, Kind> = {
  hairpin: { turnRad: [2.4, 3.5], radiusM: [0, 36], usualRad: 2.7, slowShare: 0.8, replaces: 1 },
  chicane: { turnRad: [0.7, 1.9], radiusM: [0, 65], usualRad: 1.2, slowShare: 0.5, replaces: 1 },
  slow: { turnRad: [0.9, 2.05], radiusM: [0, 38], usualRad: 1.6, slowShare: 0.8, replaces: 1 },
  sweeper: { turnRad: [0.65, 3.2], radiusM: [62, 150], usualRad: 1.2, slowShare: 0, replaces: 1.4 },
};
/** With this much straight between them, two turns stay two corners once their curvature is smoothed. */
const UNLINKED_M = { alike: 26, opposite: 44 };
/** A hairpin and a second place to pass, whatever the rest are. */
const OTHER_CORNERS = 2;
const FEWEST = 3;

/** The goals with this share of their corners given over to one kind. */
export function enriched(goals: Goals, kind: CornerKind, share: number): Goals {
  const count = Math.max(FEWEST, Math.round(share * goals.corners));
  const others = Math.max(OTHER_CORNERS, goals.corners - count * KINDS[kind].replaces);
  const othersRad = (others * goals.turningRad) / goals.corners;
  const richRad = count * KINDS[kind].usualRad;
  return {
    ...goals,
    rich: { kind, count, fewest: Math.max(FEWEST, Math.round(0.82 * count)) },
    corners: count + others,
    turningRad: othersRad + richRad,
    slowShare: (othersRad * goals.slowShare + richRad * KINDS[kind].slowShare) / (othersRad + richRad),
    hairpins: 1,
    mostHairpins: kind === 'hairpin' ? Infinity : goals.mostHairpins,
    sweepers: 1,
    mostLinks: kind === 'chicane' ? Infinity : goals.mostLinks,
    longCornerM: Math.max(goals.longCornerM, KINDS[kind].radiusM[0] * 2),
    // The corners come first, and the site gives way.
    siteWeight: goals.siteWeight / 2,
    sideBySideShare: kind === 'sweeper' ? 0 : goals.sideBySideShare,

    wantsChicane: false,
    wantsEsses: false,
  };
}

/** How far the lap is from having its many corners of one kind: 0 once it has them, or if it wants none. */
export function lackOfRichness(turns: readonly Turn[], { rich }: Goals): number {
  if (!rich) return 0;
  const { turnRad, radiusM } = KINDS[rich.kind];
  const misfit = (turn: Turn): number => 2 * miss(Math.abs(turn.turnRad), turnRad) + miss(turn.tightestM, radiusM);
  const lackOfLink = (a: Turn, b: Turn, other: Turn): number =>
    a.turnRad * b.turnRad < 0 ? gap(b) + misfit(other) : 1.5;

  return sumOfLeast(turns, rich.count, (before, turn, after) => {
    if (rich.kind === 'hairpin') return misfit(turn);
    if (rich.kind !== 'chicane') return misfit(turn) + linkage(before, turn) + linkage(turn, after);
    return misfit(turn) + Math.min(lackOfLink(before, turn, before), lackOfLink(turn, after, after));
  });
}

/** How near two turns are to being taken for one corner, or for a chicane. */
function linkage(a: Turn, b: Turn): number {
  if (a.turnRad * b.turnRad > 0) return shortfall(b.approachM, UNLINKED_M.alike);
  return isFlick(a) && isFlick(b) ? shortfall(b.approachM, UNLINKED_M.opposite) : 0;
}

/** Whether a turn could be half of a chicane. */
function isFlick({ turnRad, tightestM }: Turn): boolean {
  return Math.abs(turnRad) < 2.35 && tightestM < 105;
}
