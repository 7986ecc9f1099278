import type { RacingLine } from '../bots/racing-line.ts';
import type { BotProfile } from '../bots/roster.ts';
import { QUICKEST_PACE, SLOWEST_PACE } from '../bots/skills.ts';
import { clamp } from '../geometry/scalar.ts';
import { speedOf, TICK_RATE } from '../physics/car.ts';
import { isDone, type Race } from '../race/race.ts';
import { FIRST_TARGET, paceBehind, standInPace } from './spread.ts';

/** A bot whose pace is to follow a person's. */
export interface Follower {
  readonly slot: number;
  readonly bot: BotProfile;
  readonly handicap: number;
}

/** The search for the pace of a person who has none yet, during their first race. */
export interface Settling {
  readonly slot: number;
  readonly standIn: BotProfile;
  readonly followers: readonly Follower[];
  /** The pace of the quickest follower. */
  pace: number;
  /** How far the followers should have got, in seconds of the ideal lap. */
  coveredS: number;
  /** The person's lead over the followers on the grid. */
  readonly startLeadM: number;
  /** How long the person's car has stood still this time. */
  stoppedS: number;
  /** All the time that they were not trying to drive, which says nothing of their pace. */
  idleS: number;
}

/** One follower changes pace this often, which spreads the cost. */
const STEP_TICKS = 10;
const STEP_S = STEP_TICKS / TICK_RATE;
/** A short stop is part of how someone drives. In a longer one, they are reading the screen or looking for the keys. */
const IDLE_AFTER_S = 1.5;
const STOPPED_MS = 3;
/** All cars leave the grid alike, so the first seconds say nothing. */
const FROM_S = 5;
/** The field aims to make up a gap in this long. */
const CATCH_UP_S = 25;
/** From this share of the distance the paces are fixed, and the race is the person's to win or lose. */
const FIXED_FROM = 0.65;
/** The person is taken to belong this far behind their quickest bot's pace. */
const PLACE_IN_FIELD = 1.004;

export function beginSettling(race: Race, slot: number, standIn: BotProfile, followers: readonly Follower[]): Settling {
  const startLeadM = race.entrants[slot].progressM - meanProgress(race, followers);
  return { slot, standIn, followers, pace: FIRST_TARGET.pace, coveredS: 0, startLeadM, stoppedS: 0, idleS: 0 };
}

/** Call after every step. */
export function settle(settling: Settling, race: Race, line: RacingLine): void {
  const { slot, followers } = settling;
  const { progressM, car } = race.entrants[slot];
  if (race.ticks % STEP_TICKS !== 0 || isDone(race.entrants[slot])) return;
  if (progressM > FIXED_FROM * race.laps * race.track.lengthM) return;
  const rates = followers.map(({ bot }) => 1 / (bot.pace ?? settling.pace));
  settling.coveredS += STEP_S * mean(rates);
  settling.stoppedS = speedOf(car) < STOPPED_MS ? settling.stoppedS + STEP_S : 0;
  if (settling.stoppedS > IDLE_AFTER_S) settling.idleS += STEP_S;
  if (race.timeS < FROM_S) return;

  const idealMs = race.track.lengthM / line.lapTimeS;
  const fieldM = meanProgress(race, followers);
  const drivenS = race.timeS - settling.idleS;
  const shownRate = (settling.coveredS + (progressM - fieldM - settling.startLeadM) / idealMs) / drivenS;
  // The bots aim for where the person's pace should put them, not for where the person is.
  const earnedM = settling.startLeadM + fieldM * (mean(followers.map(({ handicap }) => handicap)) / PLACE_IN_FIELD - 1);
  const remainingShare = 1 - progressM / (FIXED_FROM * race.laps * race.track.lengthM);
  const catchUpRate = (Math.min(1, 4 * remainingShare) * (progressM - fieldM - earnedM)) / idealMs / CATCH_UP_S;
  const rate = shownRate * PLACE_IN_FIELD + catchUpRate;
  settling.pace = 1 / clamp(rate, 1 / SLOWEST_PACE, 1 / QUICKEST_PACE);

  const { bot, handicap } = followers[(race.ticks / STEP_TICKS) % followers.length];
  bot.pace = paceBehind(settling.pace, handicap);
  settling.standIn.pace = standInPace(settling.pace);
}

function meanProgress(race: Race, followers: readonly Follower[]): number {
  return mean(followers.map(({ slot }) => race.entrants[slot].progressM));
}

function mean(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0) / values.length;
}
