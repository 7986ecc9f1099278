import { between, type Random } from '../../../geometry/random.ts';
import { shortfall, type Limits } from '../limits.ts';
import { mainStraight, roundOff, type Skeleton, type Vertex } from '../skeleton.ts';
import { crowding } from '../crowding.ts';
import { trace } from '../trace.ts';
import { fitSpan, vertex } from './outlines.ts';

/** An oval's inside, in the radius of its turns. Its back straight lies along y = -1, and its front along y = 1. */
interface Inside {
  /** Between lanes that a hairpin joins. */
  lane: number;
  tightest: number;
}

/** The road from west to east in place of the back straight, which would reach `span` each way from the middle. */
type Infield = (random: Random, inside: Inside) => (span: number) => Vertex[];

const TURN_SHARE = [0.052, 0.066] as const;
/** The oval is wide enough for the infield's lanes. */
const LEAST_TURN_LANES = 1.5;
const SWITCHBACK_CHANCE = 0.55;

/** A paperclip that leaves its back straight for a few corners inside, unless the lap is too short for them. */
export function infieldOutline(random: Random, limits: Limits): Skeleton | undefined {
  const laneM = Math.max(limits.roomM, 2 * limits.tightestM) + 2;
  const radiusM = Math.max(LEAST_TURN_LANES * laneM, limits.lengthM * between(random, ...TURN_SHARE));
  const inside = { lane: Math.max(laneM / radiusM, 0.45), tightest: Math.max(limits.tightestM / radiusM, 0.22) };
  const isMirrored = random() < 0.5;
  for (const infield of random() < SWITCHBACK_CHANCE ? [switchback, bay] : [bay]) {
    const road = infield(random, inside);
    const outline = (span: number): Skeleton => [
      ...[vertex(span + 1, -1, 1), vertex(span + 1, 1, 1), vertex(-span - 1, 1, 1), vertex(-span - 1, -1, 1)],
      ...(isMirrored
        ? road(span)
            .map(({ x, y, radiusM }) => vertex(-x, y, radiusM))
            .reverse()
        : road(span)),
    ];
    const skeleton = fitSpan(outline, limits.lengthM, radiusM);
    if (isSound(skeleton, limits)) return skeleton;
  }
  return undefined;
}

/** A second straight down the middle, with a hook at one end and a slant at the other. */
const bay: Infield = (random, { lane, tightest }) => {
  const depth = between(random, 1.15, 2 - lane);
  const hook = depth * between(random, -0.3, 0.15);
  const slant = depth * between(random, 0.25, 0.7);
  const tilt = between(random, -0.3, 0);
  const radius = (most: number): number => tightest * between(random, 1, most);
  const radii = [radius(1.1), radius(1.5), radius(2.4), radius(1.8)];
  return (span) => [
    vertex(0.6 - span, -1, radii[0]),
    vertex(0.6 - span + hook, depth - 1, radii[1]),
    vertex(span - 0.45 - slant, depth - 1 + tilt, radii[2]),
    vertex(span - 0.45, -1, radii[3]),
  ];
};

/** Most of the back straight, a hairpin, a run back the other way, and a second hairpin onto a run to the turn. */
const switchback: Infield = (random, { lane, tightest }) => {
  const reach = between(random, 0.3, 0.9);
  const slant = between(random, 0, 0.45);
  const top = Math.max(2 * lane - 1, between(random, 0.1, 0.9 - lane));
  const sweep = tightest * between(random, 1.2, 2);
  return (span) => {
    const exit = span - 1.05 * tightest;
    const turnIn = exit - lane - slant;
    const turnBack = -reach * span;
    return [
      vertex(turnIn, -1, lane / 2),
      vertex(turnIn, lane - 1, lane / 2),
      vertex(turnBack, top - lane, lane / 2),
      vertex(turnBack, top, lane / 2),
      vertex(exit - slant, top, sweep),
      vertex(exit, -1, tightest),
    ];
  };
};

/** The start stays on the front straight, which follows the second vertex. */
function isSound(skeleton: Skeleton, limits: Limits): boolean {
  const bends = roundOff(skeleton);
  return (
    mainStraight(bends) === 1 &&
    bends.every(({ radiusM }, i) => shortfall(radiusM, Math.max(limits.tightestM, skeleton[i].radiusM)) < 0.1) &&
    crowding(trace(bends, limits.toleranceM), limits.roomM) < 0.05
  );
}
