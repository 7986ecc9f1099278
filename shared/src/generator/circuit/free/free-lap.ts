import { between, type Random } from '../../../geometry/random.ts';
import type { FreeBrief } from '../../../styles/brief.ts';
import { measureOutline } from '../../../track/measures.ts';
import type { Settings } from '../../options.ts';
import { anneal, faults, type Search } from '../anneal.ts';
import { FREE_MOVES } from '../moves.ts';
import { lapLength, roundOff, type Proposal, type Skeleton } from '../skeleton.ts';
import { trace } from '../trace.ts';
import { turnsOf } from '../turns.ts';
import { drawGoals, type Goals } from './goals.ts';
import { packedStart } from './packing.ts';
import { enriched, lackOfRichness } from './rich.ts';
import { bendCost, straightShare } from './score.ts';
import { siteCost } from './site.ts';
import { ringStart, twistedStart } from './starts.ts';

const STEPS_PER_CORNER = 560;
const FEWEST_STEPS = 5000;
const RICH_EFFORT = 1.5;
/** A packed lap is only eased, as more heat would unfold it. */
const TEMPERATURE = { open: 1.2, packed: 0.35 };
/** A lap that lacks what its brief insists on counts as this many faults. */
const UNLIKE = 5;

/** Anneals a ring of radial points towards goals drawn from the brief. */
export function freeLap(random: Random, brief: FreeBrief, settings: Settings): Proposal {
  const { richIn, bridge } = settings;
  const usual = drawGoals(random, brief, settings);
  const goals = richIn ? enriched(usual, richIn, brief.richShares[richIn]) : usual;
  // Sweepers are too wide to grow between packed lanes.
  const isPacked = brief.siteRatio !== undefined && richIn !== 'sweeper';
  const search: Search = {
    limits: goals,
    start: (isPacked ? packedStart : bridge ? twistedStart : ringStart)(random, goals),
    moves: FREE_MOVES,
    steps: Math.round(Math.max(FEWEST_STEPS, STEPS_PER_CORNER * goals.corners) * (richIn ? RICH_EFFORT : 1)),
    temperature: isPacked ? TEMPERATURE.packed : TEMPERATURE.open,
    lengthSlack: 0.02,
    loopShare: between(random, 0.2, 0.4),
    bendCost: (bends, lengthM) => bendCost(bends, lengthM, goals),
    outlineCost: (line, bends) => siteCost(line, bends, goals),
  };
  const skeleton = anneal(search, random);
  return { skeleton, faults: faults(skeleton, search) + (isTrueToBrief(skeleton, brief, goals) ? 0 : UNLIKE) };
}

function isTrueToBrief(skeleton: Skeleton, { least }: FreeBrief, goals: Goals): boolean {
  const bends = roundOff(skeleton);
  const lengthM = lapLength(bends);
  const turns = turnsOf(bends);
  const { x, y } = trace(bends, goals.toleranceM);
  const corners = turns.filter(({ turnRad, tightestM }) => Math.abs(turnRad) > 0.55 && tightestM < 140);
  return (
    straightShare(turns, lengthM) >= least.straightShare &&
    measureOutline(x, y).foldShare >= least.foldShare &&
    (1000 * corners.length) / lengthM >= least.cornersPerKm &&
    corners.some(({ tightestM }) => tightestM < 1.25 * goals.tightestM) &&
    lackOfRichness(turns, goals) < 0.3
  );
}
