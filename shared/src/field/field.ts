import type { RacingLine } from '../bots/racing-line.ts';
import { botRoster, type BotProfile } from '../bots/roster.ts';
import { SKILL_PACES, type SkillSetting } from '../bots/skills.ts';
import { between, randomStream, sample, type Random } from '../geometry/random.ts';
import { clamp } from '../geometry/scalar.ts';
import { MAX_CARS, type GridOrder } from '../race/grid.ts';
import type { Track } from '../track/track.ts';
import { matchBots, type Match } from './matched-bots.ts';
import { targetOn, type PlayerPace, type Target } from './player-pace.ts';
import { FIRST_TARGET, standInPace } from './spread.ts';

export interface Person {
  readonly id: string;
  /** Undefined until a race has shown it. */
  readonly pace: PlayerPace | undefined;
}

/** Who is in one car. */
export interface GridEntrant {
  /** Its driver, or a person's stand-in. */
  readonly bot: BotProfile;
  readonly person?: Person;
  /** Of a matched bot. */
  readonly match?: Match;
  /** What it is expected to do on this track. */
  readonly pace: number;
}

export interface FieldOptions {
  readonly skill: SkillSetting;
  /** The most bots; they give way to people. */
  readonly bots: number;
  /** Gives the bots' names, which last from race to race. */
  readonly seed: string;
  readonly raceSeed: string;
  /** These bots at their own paces, whatever the skill and count. */
  readonly fixed?: readonly BotProfile[];
}

/** Matched bots with no person to match race each other, at a pace that leaves grip in hand for a pass. */
const BOTS_ALONE: Target = { pace: 1.22, scatter: 0.03 };
/** In a draw, people start between these shares of the way down the grid, with cars to chase and cars to hold off. */
const DRAWN_BETWEEN = { front: 0.45, back: 0.75 };
/** How many places luck can move a matched bot. */
const DRAW_PLACES = 9;
/** Quick drivers win several places off the line, so between these paces they move this much further back. */
const SET_BACK = { share: 0.22, fromPace: 1.3, fullPace: 1.15 };

/** The people, and then their bots. */
export function chooseField(
  track: Track,
  line: RacingLine,
  people: readonly Person[],
  options: FieldOptions,
): GridEntrant[] {
  const { skill, seed, raceSeed } = options;
  const count = Math.max(people.length > 0 ? 0 : 1, Math.min(options.bots, MAX_CARS - people.length));
  const opponents = people.map(({ id, pace }) => ({
    id,
    target: pace ? targetOn(pace, track, line) : FIRST_TARGET,
    rivals: pace?.rivals ?? [],
  }));
  const [standIn] = botRoster(seed, 1, 'novice');
  const drivers = people.map((person, i): GridEntrant => {
    const { pace } = opponents[i].target;
    return { person, pace, bot: { ...standIn, pace: standInPace(pace) } };
  });
  const roster = options.fixed ?? (skill === 'matched' ? undefined : botRoster(seed, count, skill));
  if (roster) return [...drivers, ...roster.map((bot) => ({ bot, pace: bot.pace ?? SKILL_PACES[bot.skill] }))];
  if (people.length === 0) opponents.push({ id: '', target: BOTS_ALONE, rivals: [] });
  const bots = matchBots(opponents, count, seed, randomStream(raceSeed, 'ranks'));
  return [...drivers, ...bots.map(({ bot, match }) => ({ bot, match, pace: bot.pace ?? FIRST_TARGET.pace }))];
}

/** Pole first. Ties, and the order in which qualifying is run, are as in the `mixed` draw. */
export function orderGrid<Car extends GridEntrant>(
  field: readonly Car[],
  order: GridOrder,
  raceSeed: string,
  pointsOf: (entrant: Car) => number = () => 0,
): Car[] {
  const drawn = draw(field, randomStream(raceSeed, 'grid'));
  if (order === 'reverse') return drawn.sort((a, b) => b.pace - a.pace);
  return order === 'points' ? drawn.sort((a, b) => pointsOf(a) - pointsOf(b)) : drawn;
}

function draw<Car extends GridEntrant>(field: readonly Car[], random: Random): Car[] {
  const shuffled = sample(field, field.length, random);
  const grid = drawBots(
    shuffled.filter(({ person, match }) => !person && !(match?.isRival && match.personId)),
    random,
  );
  for (const driver of shuffled.filter(({ person }) => person)) {
    const rivals = shuffled.filter(({ match }) => match?.isRival && match.personId === driver.person?.id);
    const quickness = clamp((SET_BACK.fromPace - driver.pace) / (SET_BACK.fromPace - SET_BACK.fullPace), 0, 1);
    const share = between(random, DRAWN_BETWEEN.front, DRAWN_BETWEEN.back) + SET_BACK.share * quickness;
    // One rival starts just ahead, and the other just behind.
    grid.splice(Math.floor(share * (grid.length + 1)), 0, ...rivals.toSpliced(1, 0, driver));
  }
  return grid;
}

/** Matched bots lean towards the slowest in front, as a quick one on pole would be gone before anyone got through. */
function drawBots<Car extends GridEntrant>(bots: readonly Car[], random: Random): Car[] {
  const leaning = (bot: Car): number => (bot.match ? bots.filter(({ pace }) => pace > bot.pace).length : 0);
  const drawn = bots.map((bot) => ({ bot, place: leaning(bot) + DRAW_PLACES * random() }));
  return drawn.sort((a, b) => a.place - b.place).map(({ bot }) => bot);
}
