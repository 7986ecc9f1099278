import type { RacingLine } from '../bots/racing-line.ts';
import { wrap } from '../geometry/scalar.ts';
import type { Race } from '../race/race.ts';
import { CORNER_KINDS, type CornerKind } from '../styles/style.ts';
import { kindsOfCorners } from '../track/corner-kinds.ts';
import type { CornerLosses } from '../track/corner-losses.ts';
import type { Track } from '../track/track.ts';

/** A corner is timed from its braking to a little beyond its exit, but no further than half-way to the next. */
const REACH_M = { before: 60, after: 30 };
/** The first corner is taken from a standing start, in a crowd. */
const START_M = 150;

interface Zone {
  readonly kind: CornerKind;
  readonly fromM: number;
  readonly toM: number;
  readonly idealS: number;
}

interface Stopwatch {
  readonly slot: number;
  /** Counts the zones over all laps. */
  zone: number;
  enteredS: number | undefined;
  /** For each zone, what each pass through it lost. */
  readonly lostS: number[][];
}

/** Times some of a race's cars through each corner, against the racing line. */
export interface CornerWatch {
  readonly zones: readonly Zone[];
  readonly stopwatches: readonly Stopwatch[];
}

export function watchCorners(track: Track, line: RacingLine, slots: readonly number[]): CornerWatch {
  const { corners, lengthM } = track;
  const kinds = kindsOfCorners(track);
  const zones = corners.map(({ startM, endM }, i): Zone => {
    const beforeM = i > 0 ? corners[i - 1].endM : corners[corners.length - 1].endM - lengthM;
    const afterM = i + 1 < corners.length ? corners[i + 1].startM : corners[0].startM + lengthM;
    const fromM = Math.max(startM - REACH_M.before, (beforeM + startM) / 2);
    const toM = Math.min(endM + REACH_M.after, (endM + afterM) / 2);
    return { kind: kinds[i], fromM, toM, idealS: idealTime(line, lengthM, fromM, toM) };
  });
  return {
    zones,
    stopwatches: slots.map((slot) => ({ slot, zone: 0, enteredS: undefined, lostS: zones.map(() => []) })),
  };
}

/** Call after every step. */
export function followCorners({ zones, stopwatches }: CornerWatch, { entrants, track, timeS }: Race): void {
  for (const watch of zones.length > 0 ? stopwatches : []) {
    const { progressM, lapFault, finishS, car } = entrants[watch.slot];
    const zone = watch.zone % zones.length;
    const { fromM, toM, idealS } = zones[zone];
    const lapM = Math.floor(watch.zone / zones.length) * track.lengthM;
    if (progressM >= lapM + fromM) watch.enteredS ??= timeS;
    if (progressM < lapM + toM) continue;
    const isOwnDriving = lapFault !== 'stand-in' && finishS === undefined && car.pitStage === '';
    if (isOwnDriving && lapM + fromM > START_M) watch.lostS[zone].push(timeS - (watch.enteredS ?? timeS) - idealS);
    watch.zone++;
    watch.enteredS = undefined;
  }
}

/** Each corner counts by the driver's middle pass, or the quicker of two, so that one accident is no weakness. */
export function cornerLossesOf({ zones, stopwatches }: CornerWatch, slot: number): CornerLosses {
  const lostS = stopwatches.find((watch) => watch.slot === slot)?.lostS ?? [];
  const losses: CornerLosses = {};
  for (const kind of CORNER_KINDS) {
    let [totalLostS, totalIdealS] = [0, 0];
    lostS.forEach((passesS, zone) => {
      if (zones[zone].kind !== kind || passesS.length === 0) return;
      totalLostS += passesS.toSorted((a, b) => a - b)[(passesS.length - 1) >> 1];
      totalIdealS += zones[zone].idealS;
    });
    if (totalIdealS > 0) losses[kind] = totalLostS / totalIdealS;
  }
  return losses;
}

function idealTime({ count, gapM, speedMs }: RacingLine, lapM: number, fromM: number, toM: number): number {
  const [from, to] = [fromM, toM].map((atM) => (atM * count) / lapM);
  let timeS = 0;
  for (let point = Math.floor(from); point < to; point++) {
    const [i, next] = [wrap(point, count), wrap(point + 1, count)];
    timeS += ((Math.min(to, point + 1) - Math.max(from, point)) * 2 * gapM[i]) / (speedMs[i] + speedMs[next]);
  }
  return timeS;
}
