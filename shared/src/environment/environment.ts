import { driveTick } from '../bots/bot-race.ts';
import type { Driver } from '../bots/driver.ts';
import { pick, randomStream } from '../geometry/random.ts';
import { neutralControls, type Controls } from '../physics/controls.ts';
import { isOffRoad } from '../race/lap-faults.ts';
import { isDone, isRaceOver } from '../race/race.ts';
import { standings } from '../race/standings.ts';
import { BUILTIN_THEMES } from '../world/builtin-themes.ts';
import type { Theme } from '../world/theme.ts';
import { OBSERVATION_SIZE, observe } from './observation.ts';
import { checkOptions, checkSeed, type EnvironmentOptions } from './options.ts';
import { createProgress, earnedM, hasStalled, type Progress } from './progress.ts';
import { startRace, type StartedRace } from './start-race.ts';
import { trackSourceOf } from './track-source.ts';

const ACTION_RULE = 'action: Give 3 finite numbers: steer from -1 to 1, and throttle and brake from 0 to 1.';

interface Info {
  /** The generator's seed for this track, or null for a track that was given. */
  trackSeed: string | null;
  lengthM: number;
  /** Past the start line, over all laps. It is negative on the grid. */
  progressM: number;
  /** Since the start signal. */
  timeS: number;
  /** In the race, from 1. */
  position: number;
  offRoad: boolean;
}

export interface Step {
  observation: number[];
  /** Metres of new progress on the road. */
  reward: number;
  /** The car has finished its laps. */
  terminated: boolean;
  /** It has stalled, or the race's time is up. */
  truncated: boolean;
  info: Info;
}

/** One car to be trained, in Gymnasium's sense. Each episode is a race. */
export interface Environment {
  readonly observationSize: number;
  /** The seed draws the track, the weather, the rivals and the grid. With none, it goes on from the last, or from 0. */
  reset(seed?: number | string): Pick<Step, 'observation' | 'info'>;
  /** Takes `[steer, throttle, brake]`. */
  step(action: ArrayLike<number>): Step;
}

interface Episode extends StartedRace {
  readonly trackSeed: string | null;
  readonly progress: Progress;
}

/** A step with no episode under way. */
export class ResetNeededError extends Error {}

const THEMES: ReadonlyMap<string, Theme> = new Map(BUILTIN_THEMES.map((theme) => [theme.name, theme]));

/** Throws a `RangeError` that names a bad option. */
export function createEnvironment(options: EnvironmentOptions, themes = THEMES): Environment {
  const settings = checkOptions(options);
  const sources = settings.tracks.map((choice, i) => trackSourceOf(choice, `tracks.${i}`, themes));
  const controls = neutralControls();
  const learner: Driver = { drive: () => controls };
  let lastSeed = '0';
  let episodesOfSeed = 0;
  let episode: Episode | undefined;

  return {
    observationSize: OBSERVATION_SIZE,

    reset(seed) {
      if (seed !== undefined) [lastSeed, episodesOfSeed] = [checkSeed(seed), 0];
      // If no track can be generated, the old episode must not go on in the new one's place.
      episode = undefined;
      const raceSeed = `${lastSeed}/${episodesOfSeed++}`;
      const random = randomStream(raceSeed, 'track');
      const chosen = pick(random, sources)(String(1 + Math.floor(random() * settings.trackCount)));
      const { race, drivers, slot } = startRace(chosen, settings, raceSeed, learner);
      episode = { race, drivers, slot, trackSeed: chosen.seed, progress: createProgress(race.entrants[slot]) };
      return { observation: observe(race.cars[slot], race), info: infoOf(episode) };
    },

    step(action) {
      if (!episode) throw new ResetNeededError('Call reset before the first step, and after an episode has ended.');
      readAction(action, controls);
      const step = stepEpisode(episode, settings.ticksPerStep);
      if (step.terminated || step.truncated) episode = undefined;
      return step;
    },
  };
}

function stepEpisode(episode: Episode, ticks: number): Step {
  const { race, slot, progress } = episode;
  const entrant = race.entrants[slot];
  let reward = 0;
  let isOver = false;
  for (let tick = 0; tick < ticks && !isOver; tick++) {
    driveTick(episode);
    reward += earnedM(progress, entrant, race);
    isOver = isDone(entrant) || isRaceOver(race) || hasStalled(progress, race);
  }
  const terminated = isDone(entrant);
  const observation = observe(entrant.car, race);
  return { observation, reward, terminated, truncated: isOver && !terminated, info: infoOf(episode) };
}

function infoOf({ race, slot, trackSeed }: Episode): Info {
  const { car, progressM } = race.entrants[slot];
  return {
    trackSeed,
    lengthM: race.track.lengthM,
    progressM,
    timeS: race.timeS,
    position: race.cars.length === 1 ? 1 : standings(race).indexOf(slot) + 1,
    offRoad: isOffRoad(car, race.track),
  };
}

/** Throws a `RangeError` for a bad action, and leaves the controls as they were. The race holds each to its range. */
function readAction(action: unknown, controls: Controls): void {
  if (!isAction(action)) throw new RangeError(ACTION_RULE);
  controls.steer = action[0];
  controls.throttle = action[1];
  controls.brake = action[2];
}

function isAction(action: unknown): action is ArrayLike<number> {
  if (typeof action !== 'object' || action === null) return false;
  const list = action as ArrayLike<unknown>;
  return list.length === 3 && Number.isFinite(list[0]) && Number.isFinite(list[1]) && Number.isFinite(list[2]);
}
