import type { RacingLine } from '../bots/racing-line.ts';
import { carLimits } from '../physics/performance.ts';
import { isSteady } from '../physics/weather.ts';
import type { Race } from '../race/race.ts';
import { standings } from '../race/standings.ts';
import type { GridEntrant } from './field.ts';
import { fitHabits, referenceLapS, STRETCHES } from './habits.ts';
import type { Outcome, Performance } from './player-pace.ts';
import { beginSettling, settle, type Settling } from './settling.ts';

interface Stopwatch {
  readonly slot: number;
  /** The time at which each stretch began, over all laps. */
  readonly passedS: number[];
}

/** Follows the people in a race, to learn their pace and to settle the bots of any who have none. */
export interface PaceWatch {
  readonly line: RacingLine;
  /** In grid order. */
  readonly grid: readonly GridEntrant[];
  readonly stopwatches: readonly Stopwatch[];
  readonly settlings: readonly Settling[];
}

/** What the standing start adds to a first lap. */
const START_LOSS_S = 3.5;
/** What traffic usually costs a driver who is near the front. */
const TRAFFIC_LOSS = 1.014;
/** Three places of twelve. */
const PODIUM_SHARE = 0.25;
/** A race counts as no slower than this over its best lap, so one lap thrown away does not slow the next field. */
const MOST_OVER_BEST_LAP = 1.008;
/** Anyone is quick on a track whose ideal lap averages this share of top speed. */
const FLAT_OUT_SHARE = 0.9;

export function watchPaces(race: Race, line: RacingLine, grid: readonly GridEntrant[]): PaceWatch {
  const people = grid.flatMap(({ person, bot }, slot) => (person ? [{ person, slot, standIn: bot }] : []));
  const settlings = people.flatMap(({ person, slot, standIn }) => {
    const followers = grid.flatMap(({ bot, match }, slot) =>
      match?.personId === person.id ? [{ slot, bot, handicap: match.handicap }] : [],
    );
    return person.pace || followers.length === 0 ? [] : [beginSettling(race, slot, standIn, followers)];
  });
  return { line, grid, settlings, stopwatches: people.map(({ slot }) => ({ slot, passedS: [] })) };
}

/** Call after every step. */
export function followPaces({ line, stopwatches, settlings }: PaceWatch, race: Race): void {
  const stretchM = race.track.lengthM / STRETCHES;
  for (const { slot, passedS } of stopwatches) {
    while (race.entrants[slot].progressM >= passedS.length * stretchM) passedS.push(race.timeS);
  }
  for (const settling of settlings) settle(settling, race, line);
}

/**
 * What the race has shown of the person in a slot. Undefined unless they drove a whole lap themselves, on
 * grip that stayed the same, and without items.
 */
export function performanceOf(watch: PaceWatch, race: Race, slot: number): Performance | undefined {
  const { line, grid, stopwatches } = watch;
  const { track } = race;
  const { lapTimesS, lapFaults, stints } = race.entrants[slot];
  const passedS = stopwatches.find((stopwatch) => stopwatch.slot === slot)?.passedS ?? [];
  const laps = lapTimesS.flatMap((_, lap) =>
    lapFaults[lap] !== 'stand-in' && passedS.length > (lap + 1) * STRETCHES ? [lap] : [],
  );
  const isFlatOut = track.lengthM / line.lapTimeS > FLAT_OUT_SHARE * carLimits(line.model, line.road).topSpeedMs;
  const isEven = stints.length === 0 && !race.hazards && isSteady(race.conditions.weather);
  if (laps.length === 0 || isFlatOut || !isEven) return undefined;

  // The best time through each stretch leaves out traffic and accidents.
  const bestsS = Array.from({ length: STRETCHES }, (_, stretch) =>
    Math.min(...laps.map((lap) => passedS[lap * STRETCHES + stretch + 1] - passedS[lap * STRETCHES + stretch])),
  );
  const habits = fitHabits(bestsS, track, line);
  const flyingS = laps.map((lap) => lapTimesS[lap] - (lap === 0 ? START_LOSS_S : 0));
  const meanS = flyingS.reduce((total, lapS) => total + lapS) / laps.length;
  const lapS = Math.min(meanS / TRAFFIC_LOSS, MOST_OVER_BEST_LAP * Math.min(...flyingS));
  const { person } = grid[slot];
  const bots = grid.flatMap(({ bot, match }, other) =>
    match && match.personId === person?.id ? [{ name: bot.name, isRival: match.isRival, slot: other }] : [],
  );
  const isContest = person?.pace && bots.length > 0 && laps.length === race.laps;
  return {
    habits,
    pace: lapS / referenceLapS(habits, track, line),
    outcome: isContest ? outcomeAgainst(race, slot, bots) : undefined,
    rivals: bots.filter(({ isRival }) => isRival).map(({ name }) => name),
  };
}

function outcomeAgainst(race: Race, slot: number, bots: readonly { slot: number }[]): Outcome {
  const order = standings(race);
  const beatenBy = bots.filter((bot) => order.indexOf(bot.slot) < order.indexOf(slot)).length;
  return beatenBy === 0 ? 'win' : beatenBy < PODIUM_SHARE * (bots.length + 1) ? 'podium' : 'behind';
}
