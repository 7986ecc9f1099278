import { clamp, lerp } from '../geometry/scalar.ts';
import type { Track } from '../track/track.ts';
import type { RacingLine } from '../bots/racing-line.ts';
import { QUICKEST_PACE } from '../bots/skills.ts';
import { referenceLapS, type Habits } from './habits.ts';

export const PACE_FORMAT_VERSION = 1;
export const TOP_LEVEL = 100;
export const RACES_KEPT = 5;
export const MOST_RIVALS = 2;

/** What is known of a player's driving. It is plain data, and stored as it is. */
export interface PlayerPace {
  version: typeof PACE_FORMAT_VERSION;
  habits: Habits;
  /** The pace of each of their last races against their habits' lap, oldest first. */
  recent: number[];
  /** The share by which results have made their field slower than those races suggest, or quicker if negative. */
  slack: number;
  /** The highest that they have reached. */
  level: number;
  /** The names of the bots that they meet in every matched race. */
  rivals: string[];
}

export type Outcome = 'win' | 'podium' | 'behind';

/** What one race showed of a player. */
export interface Performance {
  habits: Habits;
  /** Against the lap that those habits give. */
  pace: number;
  /** Against bots that were matched to them from the start. */
  outcome: Outcome | undefined;
  rivals: string[];
}

/** The field to give a player. */
export interface Target {
  /** That of its quickest bot. */
  pace: number;
  /** How much their pace varies from race to race, as a share. */
  scatter: number;
}

/** The field's quickest bot has the pace that the player beats in this share of their races. */
const WIN_SHARE = 0.3;
/** However many races were slower, the field stays within this of the best of them. */
const MOST_OVER_BEST = 1.02;
/** These cancel out at one win and two podiums in three races, however a player goes about passing. */
const SLACK_STEPS: Record<Outcome, number> = { win: -0.007, podium: 0.0015, behind: 0.0055 };
export const MOST_SLACK = 0.05;
const HABIT_CHANGE = 0.35;
/** The pace of level 1. Levels get closer together towards the top, where time is harder to find. */
const FIRST_LEVEL_PACE = 2.5;

export function learnPace(known: PlayerPace | undefined, race: Performance): PlayerPace {
  const recent = [...(known?.recent ?? []), rounded(race.pace)].slice(-RACES_KEPT);
  // A race thrown away says nothing of how someone drives when they try.
  const trying = known ? clamp(1 - 5 * (race.pace / racePace(known.recent) - 1), 0, 1) : 1;
  const change = known ? HABIT_CHANGE * trying : 1;
  const habits = race.habits.map((share, way) => rounded(lerp(known?.habits[way] ?? 0, share, change))) as Habits;
  const slack = (known?.slack ?? 0) + (race.outcome ? trying * SLACK_STEPS[race.outcome] : 0);
  return {
    version: PACE_FORMAT_VERSION,
    habits,
    recent,
    slack: rounded(clamp(slack, -MOST_SLACK, MOST_SLACK)),
    level: Math.max(known?.level ?? 1, levelOf(racePace(recent))),
    rivals: known?.rivals.length ? known.rivals : race.rivals,
  };
}

export function targetOn({ habits, recent, slack }: PlayerPace, track: Track, line: RacingLine): Target {
  const pace = (1 + slack) * racePace(recent);
  // From the quicker half, so that a slow race does not thin out the next field either.
  const scatter = recent.length < 3 ? 0 : quantile(recent, 0.5) / Math.min(...recent) - 1;
  return { pace: (pace * referenceLapS(habits, track, line)) / line.lapTimeS, scatter };
}

/** One slow race hardly moves this, so the field slows much only after many. */
function racePace(recent: readonly number[]): number {
  return Math.min(quantile(recent, WIN_SHARE), MOST_OVER_BEST * Math.min(...recent));
}

/** The value that the next one will be under with this chance. */
function quantile(values: readonly number[], chance: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const rank = clamp(chance * (sorted.length + 1) - 1, 0, sorted.length - 1);
  return lerp(sorted[Math.floor(rank)], sorted[Math.ceil(rank)], rank % 1);
}

function levelOf(pace: number): number {
  const share = clamp((FIRST_LEVEL_PACE / pace - 1) / (FIRST_LEVEL_PACE / QUICKEST_PACE - 1), 0, 1);
  return Math.round(lerp(1, TOP_LEVEL, 0.2 * share + 0.8 * share ** 3));
}

function rounded(value: number): number {
  return Math.round(value * 1e4) / 1e4 + 0;
}
