import type { Driver } from '../../shared/src/bots/driver.ts';
import { runFieldRace } from '../../shared/src/game/field-race.ts';
import type { PlayerPace } from '../../shared/src/field/player-pace.ts';
import { SHOWCASE_SETTINGS } from '../../shared/src/protocol/messages.ts';
import { MAX_CARS } from '../../shared/src/race/grid.ts';
import type { Race } from '../../shared/src/race/race.ts';
import { standings } from '../../shared/src/race/standings.ts';
import { raceOptionsOn, type LinedTrack } from './bot-races.ts';
import { cruiser } from './cheeky-drivers.ts';
import { driveAlone } from './fair-play.ts';
import { lineFollower } from './line-follower.ts';
import { slowHands } from './slow-hands.ts';

const LAPS = 3;
const COMPANY_M = 40;
/** The start is a scramble, and says nothing of the race. */
const START_S = 20;
/** Two cars side by side swap places many times, so a change counts once it has lasted this long. */
const LASTING_S = 3;

/** Makes a driver whose speeds are `boldness` times its usual ones. */
export type DriverMaker = (lined: LinedTrack, boldness: number, seed: string) => Driver;

/** Slowest first. */
export const DRIVERS = {
  'slow child': (_, boldness) => cruiser({ share: 0.55 * boldness, mostMs: 20 * boldness, beyondEdgeM: 0 }),
  'keyboard newcomer': (_, boldness) => slowHands(0.95 * boldness),
  'down the middle': (_, boldness) => cruiser({ share: boldness, mostMs: 70, beyondEdgeM: 0 }),
  'club, polite': ({ line }, boldness) => lineFollower(line, 0.82 * boldness, 'polite'),
  'pro, blind to traffic': ({ line }, boldness) => lineFollower(line, 0.89 * boldness, 'blind'),
  'pro, polite': ({ line }, boldness) => lineFollower(line, 0.915 * boldness, 'polite'),
  'expert, polite': ({ line }, boldness) => lineFollower(line, 0.965 * boldness, 'polite'),
} satisfies Record<string, DriverMaker>;

/** The car cannot go 3% faster than this one does. */
export const QUICKEST_DRIVER: keyof typeof DRIVERS = 'expert, polite';

/** The same driver, with the boldness that changes its time alone on this track by a factor. */
export function retimed(make: DriverMaker, factor: number): DriverMaker {
  return (lined, _, seed) => {
    const timeS = (boldness: number) =>
      driveAlone(lined.track, make(lined, boldness, seed), 2, raceOptionsOn(lined)).finishS!;
    const [usualS, guess] = [timeS(1), 1 / factor];
    const power = Math.log(factor) / Math.log(timeS(guess) / usualS);
    return make(lined, guess ** Math.min(3, Math.max(0.5, power)), seed);
  };
}

/** Counts the lasting changes in some value of a race, after the start. */
export function changesIn(valueOf: (race: Race) => number) {
  const counter = { count: 0, afterStep };
  let settled: number | undefined;
  let latest = { value: NaN, sinceS: 0 };
  function afterStep(race: Race) {
    if (race.timeS <= START_S) return;
    const value = valueOf(race);
    settled ??= value;
    if (value !== latest.value) latest = { value, sinceS: race.timeS };
    if (value === settled || race.timeS - latest.sinceS < LASTING_S) return;
    settled = value;
    counter.count++;
  }
  return counter;
}

/** One race against matched bots, and how contested it was for the driver. */
export function contest(
  { track, line, weather }: LinedTrack,
  driver: Driver,
  pace: PlayerPace | undefined,
  seed: string,
) {
  let slot = -1;
  const progressOf = (race: Race) => race.entrants[slot].progressM;
  const places = changesIn((race) => race.entrants.filter(({ progressM }) => progressM > progressOf(race)).length);
  const hasCompany: boolean[] = [];
  const seated: Driver = {
    drive(car, surroundings) {
      slot = surroundings.cars.indexOf(car);
      return driver.drive(car, surroundings);
    },
  };
  const afterStep = (race: Race) => {
    if (race.timeS <= START_S || race.entrants[slot].finishS !== undefined) return;
    places.afterStep(race);
    const near = race.entrants.filter(({ progressM }) => Math.abs(progressM - progressOf(race)) < COMPANY_M);
    hasCompany.push(near.length > 1);
  };
  const options = { skill: 'matched', bots: MAX_CARS - 1, laps: LAPS, grid: 'mixed', seed, afterStep } as const;
  const result = runFieldRace(track, line, { ...options, weather, guest: { driver: seated, pace } });
  return {
    ...result,
    slot,
    position: standings(result.race).indexOf(slot) + 1,
    nearShare: hasCompany.filter(Boolean).length / hasCompany.length,
    placeChanges: places.count,
  };
}

export type Contest = ReturnType<typeof contest>;

/** A race on each lined in turn, each with the pace that the last one gave. */
export function career(linedTracks: LinedTrack[], make: DriverMaker, name: string): Contest[] {
  const contests: Contest[] = [];
  for (const [i, lined] of linedTracks.entries()) {
    contests.push(contest(lined, make(lined, 1, `${name}-${i}`), contests.at(-1)?.pace, `${name}-${i}`));
  }
  return contests;
}

/** A race of the home page's, with bots alone. */
export function showcase({ track, line }: LinedTrack, seed: string) {
  const leaders = changesIn((race) => standings(race)[0]);
  const { race } = runFieldRace(track, line, { ...SHOWCASE_SETTINGS, seed, afterStep: leaders.afterStep });
  const timesS = race.entrants.map(({ finishS }) => finishS ?? Infinity);
  return { leadChanges: leaders.count, spreadS: Math.max(...timesS) - Math.min(...timesS) };
}
