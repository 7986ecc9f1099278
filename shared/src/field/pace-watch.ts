import { carLimits } from '../physics/performance.ts';
import type { Race } from '../race/race.ts';
import type { Competitor } from './field.ts';
import type { RacingLine } from '../bots/racing-line.ts';
import { fitHabits, referenceLapS, STRETCHES } from './habits.ts';
import type { Performance } from './player-pace.ts';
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
  readonly grid: readonly Competitor[];
  readonly stopwatches: readonly Stopwatch[];
  readonly settlings: readonly Settling[];
}

/** What the standing start adds to a first lap. */
const START_LOSS_S = 3.5;
/** What a race's quickest bot loses in traffic, against its pace. */
const TRAFFIC_LOSS = 1.004;
/** A race counts as no slower than this over its best lap, so one lap thrown away does not slow the next field. */
const MOST_OVER_BEST_LAP = 1.03;
/** Anyone is quick on a track whose ideal lap averages this share of top speed. */
const FLAT_OUT_SHARE = 0.9;

export function watchPaces(race: Race, line: RacingLine, grid: readonly Competitor[]): PaceWatch {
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
    while (race.entries[slot].progressM >= passedS.length * stretchM) passedS.push(race.timeS);
  }
  for (const settling of settlings) settle(settling, race, line);
}

/** What the race has shown of the person in a slot. Undefined unless they drove a whole lap themselves. */
export function performanceOf(watch: PaceWatch, race: Race, slot: number): Performance | undefined {
  const { line, grid, stopwatches } = watch;
  const { track } = race;
  const { lapTimesS, lapFaults } = race.entries[slot];
  const passedS = stopwatches.find((stopwatch) => stopwatch.slot === slot)?.passedS ?? [];
  const laps = lapTimesS.flatMap((_, lap) =>
    lapFaults[lap] !== 'stand-in' && passedS.length > (lap + 1) * STRETCHES ? [lap] : [],
  );
  const isFlatOut = track.lengthM / line.lapTimeS > FLAT_OUT_SHARE * carLimits(track.surfaces.road).topSpeedMs;
  if (laps.length === 0 || isFlatOut) return undefined;

  // The best time through each stretch leaves out traffic and accidents.
  const bestsS = Array.from({ length: STRETCHES }, (_, stretch) =>
    Math.min(...laps.map((lap) => passedS[lap * STRETCHES + stretch + 1] - passedS[lap * STRETCHES + stretch])),
  );
  const habits = fitHabits(bestsS, track, line);
  const flyingS = laps.map((lap) => lapTimesS[lap] - (lap === 0 ? START_LOSS_S : 0));
  const meanS = flyingS.reduce((total, lapS) => total + lapS) / laps.length / TRAFFIC_LOSS;
  const winningS = laps.length === race.laps ? winningLapS(watch, race, slot) : undefined;
  const lapS = Math.min(winningS ?? meanS, MOST_OVER_BEST_LAP * Math.min(...flyingS));
  const rivals = grid.filter(({ match }) => match?.isRival && match.personId === grid[slot].person?.id);
  return { habits, pace: lapS / referenceLapS(habits, track, line), rivals: rivals.map(({ bot }) => bot.name) };
}

/**
 * The lap time at the head of a field that the person would have dead-heated with. Going by the result allows for how
 * well they start and pass, which their laps alone do not show.
 */
function winningLapS({ line, grid }: PaceWatch, race: Race, slot: number): number | undefined {
  const { person } = grid[slot];
  const bots = grid.flatMap(({ match, pace }, other) =>
    match?.personId === person?.id ? [{ pace, finishS: race.entries[other].finishS ?? Infinity }] : [],
  );
  const { finishS } = race.entries[slot];
  const bestS = Math.min(...bots.map((bot) => bot.finishS));
  if (!person?.pace || finishS === undefined || bestS === Infinity) return undefined;
  return Math.min(...bots.map(({ pace }) => pace)) * line.lapTimeS + (finishS - bestS) / race.laps;
}
