import { driveTick } from '../../shared/src/bots/bot-race.ts';
import { runsOfLap } from '../../shared/src/bots/passing-places.ts';
import { botRoster } from '../../shared/src/bots/roster.ts';
import { wrap } from '../../shared/src/geometry/scalar.ts';
import { MAX_CARS } from '../../shared/src/race/grid.ts';
import { isRaceOver } from '../../shared/src/race/race.ts';
import { botRaceOn, type LinedTrack } from './bot-races.ts';

const LAPS = 4;
/** The first lap is a scramble, and two cars side by side swap places many times. */
const LASTING_S = 3;
/** A pass that began under braking is complete by this far past the apex. */
const EXIT_M = 30;

/** Races twelve bots of one skill, and gives each run of the lap with the lasting passes that were made in it, a lap. */
export function passesByRun(lined: LinedTrack, seeds: string[]) {
  const { track, line } = lined;
  const runs = runsOfLap(track, line.model).map((run) => ({ ...run, passes: 0 }));
  for (const seed of seeds) {
    const driven = botRaceOn(lined, botRoster(seed, MAX_CARS, 'pro'), LAPS, seed);
    const { race } = driven;
    const pairs = race.entrants.flatMap((a, i) =>
      race.entrants.slice(i + 1).map((b) => ({ a, b, settled: 1, latest: 1, sinceS: 0, atM: 0 })),
    );
    for (let tick = 0; !race.entrants.some(({ finishS }) => finishS !== undefined) && !isRaceOver(race); tick++) {
      driveTick(driven);
      for (const pair of tick % 6 === 0 ? pairs : []) {
        const order = Math.sign(pair.a.progressM - pair.b.progressM);
        if (order !== pair.latest) Object.assign(pair, { latest: order, sinceS: race.timeS, atM: pair.a.progressM });
        if (order === pair.settled || race.timeS - pair.sinceS < LASTING_S) continue;
        pair.settled = order;
        const run = runs.find(({ fromM, toM }) => wrap(pair.atM - EXIT_M - fromM, track.lengthM) < toM - fromM);
        if (run && pair.atM > track.lengthM) run.passes += 1 / ((LAPS - 1) * seeds.length);
      }
    }
  }
  return runs;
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
