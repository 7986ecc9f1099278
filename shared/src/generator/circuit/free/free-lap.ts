import { between, type Random } from '../../../geometry/random.ts';
import type { FreeBrief } from '../../../styles/brief.ts';
import { measureOutline } from '../../../track/measures.ts';
import type { Settings } from '../../options.ts';
import { radialPoints } from '../../radial.ts';
import { anneal, faults, type Search } from '../anneal.ts';
import { shortfall } from '../limits.ts';
import { FREE_MOVES, randomRadius } from '../moves.ts';
import { lapLength, roundOff, type Proposal, type Skeleton } from '../skeleton.ts';
import { trace } from '../trace.ts';
import { turnsOf } from '../turns.ts';
import { drawGoals, type Goals } from './goals.ts';
import { bendCost, straightShare } from './score.ts';
import { siteCost } from './site.ts';

const STEPS_PER_CORNER = 700;
const START_STABILITY = 0.3;
/** A figure of eight starts rounder, so that its two loops are clear of each other. */
const TWISTED_STABILITY = 2;
/** A lap that lacks what its brief insists on counts as this many faults. */
const UNLIKE = 5;

/** Anneals a ring of radial points towards goals drawn from the brief. */
export function freeLap(random: Random, brief: FreeBrief, settings: Settings): Proposal {
  const goals = drawGoals(random, brief, settings);
  const search: Search = {
    limits: goals,
    start: settings.bridge ? twistedStart(random, goals) : radialStart(random, goals),
    moves: FREE_MOVES,
    steps: Math.round(STEPS_PER_CORNER * Math.max(8, goals.corners)),
    lengthSlack: 0.02,
    loopShare: between(random, 0.2, 0.4),
    bendCost: (bends, lengthM) => bendCost(bends, lengthM, goals),
    outlineCost: (line, bends) => siteCost(line, bends, goals),
  };
  const skeleton = anneal(search, random);
  return { skeleton, faults: faults(skeleton, search) + (isTrueToBrief(skeleton, brief, goals) ? 0 : UNLIKE) };
}

function radialStart(random: Random, goals: Goals): Skeleton {
  const ring = radialPoints(random, Math.round(goals.corners) + 2, START_STABILITY);
  return fitted(
    ring.map(({ x, y }) => ({ x, y, radiusM: randomRadius(random, goals) })),
    goals,
  );
}

/** The ring with one end turned over, which makes a figure of eight. */
function twistedStart(random: Random, goals: Goals): Skeleton {
  const ring = radialPoints(random, 10, TWISTED_STABILITY);
  const waist = between(random, 0, 0.4);
  const twisted = ring.map(({ x, y }) => ({ x: 2 * x, y: x > waist ? -0.6 * y : 0.8 * y, radiusM: goals.tightestM }));
  return fitted(twisted, goals);
}

function fitted(skeleton: Skeleton, { lengthM }: Goals): Skeleton {
  const scale = lengthM / lapLength(roundOff(skeleton.map((vertex) => ({ ...vertex, radiusM: 0 }))));
  return skeleton.map(({ x, y, radiusM }) => ({ x: x * scale, y: y * scale, radiusM }));
}

function isTrueToBrief(skeleton: Skeleton, { least }: FreeBrief, goals: Goals): boolean {
  const bends = roundOff(skeleton);
  const turns = turnsOf(bends);
  const { x, y } = trace(bends, goals.toleranceM);
  return (
    straightShare(turns, lapLength(bends)) >= least.straightShare &&
    measureOutline(x, y).foldShare >= least.foldShare &&
    turns.some(({ tightestM }) => shortfall(1.4 * goals.tightestM, tightestM) === 0)
  );
}
