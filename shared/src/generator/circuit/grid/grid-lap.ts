import { between, type Random } from '../../../geometry/random.ts';
import type { GridBrief } from '../../../styles/brief.ts';
import { measureOutline } from '../../../track/measures.ts';
import type { Settings } from '../../options.ts';

import { anneal, faults, type Proposal, type Search } from '../anneal.ts';
import { draw } from '../draws.ts';
import { limitsOf } from '../limits.ts';

import { withChicane } from './chicane.ts';
import { blockStart, type City } from './city.ts';
import { streetMoves } from './grid-moves.ts';
import { streetCost, type StreetGoals } from './street-score.ts';

const STEPS_PER_CORNER = 650;
const LENGTH_SLACK = 0.025;
const TEMPERATURE = 1.5;

/** Anneals a lap whose vertices all stand on the junctions of one grid. */
export function gridLap(random: Random, brief: GridBrief, settings: Settings): Proposal {
  const level = brief.levels[settings.difficulty];
  const limits = limitsOf(brief, settings, level.radiusM[0]);
  const size = limits.lengthM / brief.referenceM;
  const shortSideM = (limits.roomM + 1) * Math.max(1, size ** 0.45);
  const longSideM = shortSideM * draw(random, brief.blockAspect);
  const city: City = {
    blockM: random() < 0.5 ? { x: longSideM, y: shortSideM } : { x: shortSideM, y: longSideM },
    junctionM: [limits.tightestM, Math.max(limits.tightestM, level.radiusM[1])],
  };
  const count = (chance: number): number => Math.floor(chance * Math.sqrt(size) + random());
  const goals: StreetGoals = {
    corners: draw(random, level.corners) * size ** (size < 1 ? 0.7 : 0.5),
    boulevardM: Math.max(brief.shortestMainM, limits.lengthM * draw(random, brief.boulevardShare) * size ** -0.25),
    avenues: count(brief.avenueChance),
    waterfronts: count(brief.waterfrontChance),
    wantsHairpin: random() < level.hairpinChance,
    waterfrontM: brief.waterfrontM,
    city,
  };
  const elongation = draw(random, brief.elongation);
  const roundness = draw(random, brief.roundness) * Math.min(1, size ** -0.2);
  const search: Search = {
    limits,
    start: blockStart(random, city, limits),
    moves: streetMoves(city, brief.waterfrontM),
    temperature: TEMPERATURE,
    steps: Math.round(STEPS_PER_CORNER * goals.corners),
    lengthSlack: LENGTH_SLACK,
    loopShare: between(random, 0.2, 0.38),
    bendCost: (bends) => streetCost(bends, goals),
    outlineCost: ({ x, y }) => {
      const outline = measureOutline(x, y);
      return 2 * Math.abs(Math.log(outline.elongation / elongation)) + 10 * Math.abs(outline.roundness - roundness);
    },
  };
  const skeleton = anneal(search, random);
  const hasChicane = random() < level.chicaneChance;
  return { skeleton: hasChicane ? withChicane(skeleton, random, limits) : skeleton, faults: faults(skeleton, search) };
}
