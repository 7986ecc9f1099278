import { between, type Random } from '../../../geometry/random.ts';
import type { FreeBrief } from '../../../styles/brief.ts';
import type { Settings } from '../../options.ts';
import { anneal, faults, type Proposal, type Search } from '../anneal.ts';
import { FREE_MOVES } from '../moves.ts';
import { drawGoals } from './goals.ts';
import { packedStart } from './packing.ts';
import { enriched } from './rich.ts';
import { bendCost } from './score.ts';
import { shortcomings } from './shortcomings.ts';
import { siteCost } from './site.ts';
import { ringStart, twistedStart } from './starts.ts';

/** The power of the corners' count by which the steps grow. */
const STEP_GROWTH = 0.6;
const RICH_EFFORT = 1.5;
/** A packed lap is only eased, as more heat would unfold it. */
const TEMPERATURE = { open: 1.2, packed: 0.35 };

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
    steps: Math.round(brief.steps * (goals.corners / 10) ** STEP_GROWTH * (richIn ? RICH_EFFORT : 1)),
    temperature: isPacked ? TEMPERATURE.packed : TEMPERATURE.open,
    lengthSlack: 0.02,
    loopShare: between(random, 0.2, 0.4),
    bendCost: (bends, lengthM, limit) => bendCost(bends, lengthM, goals, limit),
    outlineCost: (line, bends, limit) => siteCost(line, bends, goals, limit),
  };
  const skeleton = anneal(search, random);
  return { skeleton, faults: faults(skeleton, search), shortcomings: (points) => shortcomings(points, brief, goals) };
}
