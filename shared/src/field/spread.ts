import { clamp } from '../geometry/scalar.ts';
import { QUICKEST_PACE, SKILL_PACES, SLOWEST_PACE } from '../bots/skills.ts';
import type { Target } from './player-pace.ts';

/** Where the field starts for a player with no pace yet: about a newcomer's on a keyboard. */
export const FIRST_TARGET: Target = { pace: 1.36, scatter: 0.015 };

/** Each bot is this much slower than the one before: little for a steady player, and more for one whose pace varies. */
const STEP = { least: 0.001, most: 0.008, ofScatter: 0.2 };
/** The steps grow down the field, so that a bad race still has company. */
const STEP_GROWTH = 0.0001;
const STAND_IN_HANDICAP = 1.1;

/** How much slower than the quickest of a player's bots is the one of this rank, from 0. */
export function handicapOf(rank: number, { scatter }: Target): number {
  return 1 + rank * (clamp(STEP.ofScatter * scatter, STEP.least, STEP.most) + STEP_GROWTH * rank);
}

export function paceBehind(quickestPace: number, handicap: number): number {
  return clamp(Math.max(quickestPace, QUICKEST_PACE) * handicap, QUICKEST_PACE, SLOWEST_PACE);
}

/** A stand-in is never quicker than a novice, nor than its player, so that dropping out is never the quicker way. */
export function standInPace(playerPace: number): number {
  return Math.max(SKILL_PACES.novice, paceBehind(playerPace, STAND_IN_HANDICAP));
}
