import { between, pick, type Random } from '../../../geometry/random.ts';
import { anneal, faults, type Search } from '../anneal.ts';
import { shortfall, type Limits } from '../limits.ts';
import { FREE_MOVES, type Moves } from '../moves.ts';
import { beside, mainStraight, roundOff, smoothRadius, type Bend, type Proposal, type Vertex } from '../skeleton.ts';
import { turnsOf } from '../turns.ts';
import { ovalOutline } from './outlines.ts';

const STEPS = 4000;
/** The oval's own length as a share of the lap's, and its turns' radius as a share of that. */
const OVAL_SHARE = [0.76, 0.86] as const;
const TURN_SHARE = [0.078, 0.09] as const;
/** The road stays on the oval for this long beyond its turns, as a share of the straight that it leaves. */
const STUB_SHARE = 0.12;
const SECOND_RUN_SHARE = 0.55;
const CORNER_RAD = 0.6;

/** An oval that leaves its back straight for a few corners inside, which the search finds. */
export function infieldLap(random: Random, limits: Limits, corners: number): Proposal {
  const ovalM = limits.lengthM * between(random, ...OVAL_SHARE);
  const shape = pick(random, ['paperclip', 'tri-oval', 'd-shape'] as const);
  const oval = ovalOutline(random, shape, ovalM, ovalM * between(random, ...TURN_SHARE));
  const [from, to] = [oval[oval.length - 1], oval[0]];
  const { straightM } = roundOff(oval)[oval.length - 1];
  const at = (share: number, insideM: number): Vertex => ({
    ...beside(from, to, (to.x - from.x) / 2 + (share - 0.5) * straightM, insideM),
    radiusM: limits.tightestM,
  });
  const depthM = 1.5 * limits.roomM;
  const infield = [at(2 * STUB_SHARE, 0), at(0.3, depthM), at(0.7, depthM), at(1 - 2 * STUB_SHARE, 0)];
  const search: Search = {
    limits,
    start: [...oval, ...infield],
    moves: sparing(oval, from.y),
    steps: STEPS,
    lengthSlack: 0.03,
    loopShare: 0,
    bendCost: (bends) => infieldCost(bends, oval, corners),
    outlineCost: () => 0,
  };
  const skeleton = anneal(search, random);
  return { skeleton, faults: faults(skeleton, search) };
}

/** The free moves, made on the infield alone. Its two ends stay on the line of the back straight. */
function sparing(oval: readonly Vertex[], backY: number): Moves {
  return FREE_MOVES.map(([move, share]) => [
    (vertices, random, limits) => {
      const first = vertices.indexOf(oval[0]);
      const infield = [...vertices.slice(first), ...vertices.slice(0, first)].slice(oval.length);
      const isReversed = random() < 0.5;
      if (isReversed) infield.reverse();
      const kept = infield.splice(0, Math.floor(random() * (infield.length - 1)));
      const padding = infield.length < 3 ? 1 : 0;
      if (padding) infield.unshift(...kept.splice(-1));
      move(infield, random, limits);
      const moved = [...kept, ...infield];
      if (isReversed) moved.reverse();
      const isEnd = (i: number): boolean => i === 0 || i === moved.length - 1;
      const inside = moved.map(({ x, y, radiusM }, i) => ({ x, y: isEnd(i) ? backY : Math.max(backY, y), radiusM }));
      vertices.splice(0, vertices.length, ...oval, ...inside);
    },
    share,
  ]);
}

function infieldCost(bends: readonly Bend[], oval: readonly Vertex[], corners: number): number {
  const main = mainStraight(bends);
  let total = 0;
  let secondM = 0;
  bends.forEach(({ turnRad, radiusM, straightM }, i) => {
    if (i !== main) secondM = Math.max(secondM, straightM);
    if (i < oval.length) total += 60 * shortfall(radiusM, oval[i].radiusM);
    else
      total +=
        6 * shortfall(Math.abs(turnRad), CORNER_RAD) +
        8 * shortfall(radiusM, smoothRadius(turnRad)) +
        3 * Math.max(0, Math.abs(turnRad) - 2.2);
  });
  const count = turnsOf(bends).length - 2;
  return (
    total +
    Math.abs(count - corners) +
    0.3 * (bends.length - oval.length) +
    8 * shortfall(secondM, SECOND_RUN_SHARE * bends[main].straightM)
  );
}
