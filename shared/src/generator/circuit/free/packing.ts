import type { Random } from '../../../geometry/random.ts';
import { anneal } from '../anneal.ts';
import { blockStart, type City } from '../grid/city.ts';
import { squareMoves } from '../grid/grid-moves.ts';
import type { Skeleton } from '../skeleton.ts';
import { turnsOf } from '../turns.ts';
import type { Goals } from './goals.ts';
import { lackOfRichness } from './rich.ts';
import { siteCost } from './site.ts';

const STEPS = 3500;
const TEMPERATURE = 2;

/**
 * A lap folded into lanes that lie side by side. Free moves jam long before a lap is this dense, whereas on a lattice
 * one move turns a whole lane.
 */
export function packedStart(random: Random, goals: Goals): Skeleton {
  const laneM = Math.max(goals.roomM, 2 * goals.tightestM) + 0.5;
  const city: City = { blockM: { x: laneM, y: laneM }, junctionM: [laneM / 2, laneM / 2] };
  return anneal(
    {
      limits: goals,
      start: blockStart(random, city, goals),
      moves: squareMoves(city),
      steps: STEPS,
      temperature: TEMPERATURE,
      lengthSlack: 0.04,
      loopShare: 0.25,
      bendCost: (bends) => {
        const turns = turnsOf(bends);
        return 12 * Math.abs(turns.length / goals.corners - 1) + 3 * lackOfRichness(turns, goals);
      },
      outlineCost: (line, bends, limit) => siteCost(line, bends, goals, limit),
    },
    random,
  );
}
