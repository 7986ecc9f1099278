import { sample, type Random } from '../geometry/random.ts';
import { BOT_COUNT, botRoster, type BotProfile } from '../bots/roster.ts';
import { nearestSkill } from '../bots/skills.ts';
import { MOST_RIVALS, type Target } from './player-pace.ts';
import { handicapOf, paceBehind } from './spread.ts';

/** Someone to match bots to. */
export interface Opponent {
  readonly id: string;
  readonly target: Target;
  /** Empty until they have some. */
  readonly rivals: readonly string[];
}

/** A bot's place in the field of the person that it is matched to. */
export interface Match {
  readonly personId: string;
  readonly handicap: number;
  readonly isRival: boolean;
}

/** A person's rivals are among this many of their quickest bots. */
const RIVAL_RANKS = 3;

/** Shares the bots out among the people, rivals first. `seed` gives the names, and `random` this race's order of pace. */
export function matchBots(
  people: readonly Opponent[],
  count: number,
  seed: string,
  random: Random,
): { bot: BotProfile; match: Match }[] {
  const unused = botRoster(seed, BOT_COUNT, 'mixed');
  const spokenFor = new Set(people.flatMap(({ rivals }) => rivals));
  const take = (name: string | undefined): BotProfile => {
    const named = unused.findIndex((bot) => bot.name === name);
    return unused.splice(named >= 0 ? named : unused.findIndex((bot) => !spokenFor.has(bot.name)), 1)[0];
  };
  const ranks = people.map((_, turn) => drawRanks(Math.max(0, Math.ceil((count - turn) / people.length)), random));
  return Array.from({ length: count }, (_, dealt) => {
    const [turn, round] = [dealt % people.length, Math.floor(dealt / people.length)];
    const { id, target, rivals } = people[turn];
    const handicap = handicapOf(ranks[turn][round], target);
    const pace = paceBehind(target.pace, handicap);
    return {
      bot: { ...take(rivals[round]), skill: nearestSkill(pace), pace },
      match: { personId: id, handicap, isRival: round < MOST_RIVALS },
    };
  });
}

/** The first few places go to the quickest ranks. */
function drawRanks(count: number, random: Random): number[] {
  const ranks = Array.from({ length: count }, (_, rank) => rank);
  return [ranks.slice(0, RIVAL_RANKS), ranks.slice(RIVAL_RANKS)].flatMap((some) => sample(some, count, random));
}
