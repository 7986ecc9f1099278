import { clamp } from '../../../geometry/scalar.ts';
import { shortfall } from '../limits.ts';
import { LINKED_M, type Turn } from '../turns.ts';
import type { Goals } from './goals.ts';

const LUMP_RADIUS_M = 45;
/** From this turn on, a short corner reads as a slow one. */
const SLOW_CORNER_RAD = 1.6;
const CHICANE_RAD = 0.7;
const HANDLE_RAD = 2.5;
const HANDLE_SHARE = 0.03;
/** A turn that goes on past this curls like a shell. */
const LONGEST_TURN_RAD = 3.7;
/** In long corners. One that goes on for longer looks like a balloon. */
const LONGEST_CORNERS = 1.55;

/** The cost of shapes that keep to every goal, yet give a lap away as generated. */
export function flawCost(turns: readonly Turn[], goals: Goals): number {
  const lapRad = turns.reduce((sum, { turnRad }) => sum + turnRad, 0);
  let total = 0;
  let links = 0;
  for (let i = 0, turn = turns[turns.length - 1]; i < turns.length; turn = turns[i++]) {
    const after = turns[i];
    total += 2.5 * lumpiness(turn, after) + 2 * creasing(turn, after, goals);
    total += 4 * Math.max(0, Math.abs(turn.turnRad) - LONGEST_TURN_RAD);
    total += 4 * Math.max(0, turn.lengthM / goals.longCornerM - LONGEST_CORNERS);
    // One that turns against the lap reaches into the infield, as on many a real circuit.
    if (!goals.allowsHandles && turn.turnRad * lapRad > -1) total += 2.5 * handle(turn, after, goals);
    if (turn.turnRad * after.turnRad < 0) links += clamp(3 - after.approachM / LINKED_M, 0, 1);
  }
  return total + Math.max(0, links - goals.mostLinks);
}

/** A small, tight flick the other way, hard against a big corner, looks like a flaw and adds nothing to drive. */
function lumpiness(a: Turn, b: Turn): number {
  if (a.turnRad * b.turnRad > 0 || b.approachM > 2 * LINKED_M) return 0;
  const lesser = Math.abs(a.turnRad) < Math.abs(b.turnRad) ? a : b;
  const imbalance = clamp(Math.abs(a.turnRad + b.turnRad) - 0.5, 0, 1);
  return (
    imbalance * clamp(2 - lesser.tightestM / LUMP_RADIUS_M, 0, 1) * clamp(2.4 - 2 * Math.abs(lesser.turnRad), 0, 1)
  );
}

/** A short, slight turn that is no part of a chicane makes a lap look like a polygon. */
function creasing(turn: Turn, after: Turn, { shortestCornerM }: Goals): number {
  const angleRad = Math.abs(turn.turnRad);
  if (angleRad > CHICANE_RAD && Math.min(turn.approachM, after.approachM) < LINKED_M) return 0;
  return shortfall(turn.lengthM, shortestCornerM) * clamp(2 * (SLOW_CORNER_RAD - angleRad), 0, 1);
}

/** Two long straights out to a hairpin and back stick out like a pan's handle. */
function handle(turn: Turn, after: Turn, { lengthM }: Goals): number {
  const reach = Math.min(turn.approachM, after.approachM) / lengthM;
  return clamp(3 * (Math.abs(turn.turnRad) - HANDLE_RAD), 0, 1) * clamp(reach / HANDLE_SHARE - 1, 0, 1);
}
