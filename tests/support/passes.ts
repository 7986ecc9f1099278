import { driveTick } from '../../shared/src/bots/bot-race.ts';
import { runsOfLap } from '../../shared/src/bots/passing-places.ts';
import { botRoster } from '../../shared/src/bots/roster.ts';
import { SKILL_PACES } from '../../shared/src/bots/skills.ts';
import { wrap } from '../../shared/src/geometry/scalar.ts';
import { MAX_CARS } from '../../shared/src/race/grid.ts';
import { isRaceOver } from '../../shared/src/race/race.ts';
import { botRaceOn, type LinedTrack } from './bot-races.ts';

const LAPS = 4;
/** The first lap is a scramble, and two cars side by side swap places many times. */
const LASTING_S = 3;
const EXIT_M = 30;

/** Races twelve equal bots. Gives the lasting passes a lap, and those begun in each run's zone, from braking to exit. */
export function passesByRun(lined: LinedTrack, seeds: string[]) {
  const { track, line } = lined;
  const runs = runsOfLap(track, line.model).map((run) => ({
    ...run,
    zoneM: run.toM + EXIT_M - run.brakingM,
    passes: 0,
  }));
  let passes = 0;
  for (const seed of seeds) {
    const driven = botRaceOn(
      lined,
      botRoster(seed, MAX_CARS, 'pro').map((bot) => ({
        ...bot,
        pace: SKILL_PACES.pro,
        temperament: 'steady' as const,
      })),
      LAPS,
      seed,
    );
    const { race } = driven;
    const pairs = race.entrants.flatMap((a, i) =>
      race.entrants.slice(i + 1).map((b) => ({ a, b, settled: 1, latest: 1, sinceS: 0, atM: 0, alongsideM: 0 })),
    );
    for (let tick = 0; !race.entrants.some(({ finishS }) => finishS !== undefined) && !isRaceOver(race); tick++) {
      driveTick(driven);
      for (const pair of tick % 6 === 0 ? pairs : []) {
        const order = Math.sign(pair.a.progressM - pair.b.progressM);
        if (Math.abs(pair.a.progressM - pair.b.progressM) > line.model.lengthM) pair.alongsideM = pair.a.progressM;
        if (order !== pair.latest) Object.assign(pair, { latest: order, sinceS: race.timeS, atM: pair.alongsideM });
        if (order === pair.settled || race.timeS - pair.sinceS < LASTING_S) continue;
        pair.settled = order;
        if (pair.atM < track.lengthM) continue;
        const run = runs.find(({ brakingM, zoneM }) => wrap(pair.atM - brakingM, track.lengthM) < zoneM);
        const share = 1 / ((LAPS - 1) * seeds.length);
        passes += share;
        if (run) run.passes += share;
      }
    }
  }
  return { runs, passes };
}

/** Spearman's, with tied values given their mean rank. */
export function rankCorrelation(first: number[], second: number[]) {
  const [a, b] = [first, second].map((values) => {
    const sorted = values.toSorted((x, y) => x - y);
    return values.map((value) => (sorted.indexOf(value) + sorted.lastIndexOf(value) - values.length + 1) / 2);
  });
  const dot = (x: number[], y: number[]) => x.reduce((sum, value, i) => sum + value * y[i], 0);
  return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
}
