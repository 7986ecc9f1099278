import type { CarModel } from '../cars/car-model.ts';
import { TICK_S } from '../physics/car.ts';
import { DRY, type Weather } from '../physics/weather.ts';
import type { Track } from '../track/track.ts';
import { createRace, turnContactOff, type Race } from './race.ts';

/** The racing line and its ideal speeds, at equal steps round the lap. */
type Line = Record<'offsetM' | 'heading' | 'curvature' | 'gapM' | 'speedMs', Float64Array> & { model: CarModel };

const SHORTEST_S = 1;
const LONGEST_S = 2.5;
/** A driver can take over a car that is cornering no harder than this. */
const SETTLED_MS2 = 5;

/**
 * A race of one car with a rolling start, so that its first lap is as quick as any later one and a retry is soon under
 * way. Call `startClockAtLine` after each step until the car has reached the line.
 */
export function createTrialRun(track: Track, line: Line, laps: number): Race {
  return createRollingStart(track, line, 1, laps, DRY);
}

/** One flying lap, with every car a ghost and all starting as a trial does, from one place. */
export function createQualifying(track: Track, line: Line, carCount: number, weather = DRY): Race {
  const race = createRollingStart(track, line, carCount, 1, weather);
  turnContactOff(race);
  return race;
}

/** How far round the leading car is. */
export function leadingM(race: Race): number {
  return Math.max(...race.entrants.map(({ progressM }) => progressM));
}

/** If the first car crossed the line in the last step, coming from `beforeM`, makes that moment time 0. */
export function startClockAtLine(race: Race, beforeM: number): boolean {
  const nowM = leadingM(race);
  if (nowM < 0 || race.entrants[0].lapFault !== 'run-up') return false;
  race.ticks = nowM / (nowM - beforeM);
  for (const entrant of race.entrants) {
    entrant.lastResetS -= race.timeS - race.ticks * TICK_S;
    entrant.lapFault = '';
  }
  race.timeS = race.ticks * TICK_S;
  race.firstPassS.fill(0);
  return true;
}

function createRollingStart(track: Track, line: Line, carCount: number, laps: number, weather: Weather): Race {
  const point = runUpPoint(line);
  const distanceM = track.lengthM * (point / line.offsetM.length - 1);
  const race = createRace(track, carCount, laps, {
    model: line.model,
    conditions: { weather, lineM: line.offsetM },
    placeOf: () => ({ distanceM, offsetM: line.offsetM[point] }),
  });
  const [heading, speedMs] = [line.heading[point], line.speedMs[point]];
  for (const entrant of race.entrants) {
    Object.assign(entrant.car, { heading, vx: speedMs * Math.cos(heading), vy: speedMs * Math.sin(heading) });
    entrant.lapFault = 'run-up';
  }
  return race;
}

/** A moment before the end of the lap, but past the last corner where there is room. */
function runUpPoint({ curvature, gapM, speedMs }: Line): number {
  let point = speedMs.length;
  for (let toLineS = 0; toLineS < LONGEST_S && point > speedMs.length / 2; point--) {
    const before = point - 1;
    if (toLineS >= SHORTEST_S && speedMs[before] ** 2 * Math.abs(curvature[before]) > SETTLED_MS2) break;
    toLineS += gapM[before] / speedMs[before];
  }
  return point;
}
