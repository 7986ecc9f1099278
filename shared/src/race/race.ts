import { clamp } from '../geometry/scalar.ts';
import { alignment, createCar, NO_SPEED_LIMIT, speedOf, TICK_S, type Car } from '../physics/car.ts';
import { stepCars } from '../physics/step.ts';
import { isLoose } from '../track/surfaces.ts';
import type { Track } from '../track/track.ts';
import { createCutDebt, followCutDebt, paybackLimit, type CutDebt } from './cut-debt.ts';
import { createGhosting, followGhosting, ghostLimit, startGhost, type Ghosting } from './ghosting.ts';
import { gridPlace, MAX_CARS } from './grid.ts';
import { closeLap, createLapFaults, spoilLap, watchForCut, type LapFaults } from './lap-faults.ts';
import { createLapRecord, recordProgress, type LapRecord } from './laps.ts';
import { putBackOnRoad, resetDistance } from './reset.ts';

export const MAX_LAPS = 20;

const RESET_COOLDOWN_S = 3;
const WRONG_WAY_AFTER_S = 0.8;
/** Gaps are timed at marks this far apart. */
const TIMING_MARK_M = 20;
/** After the winner, the rest get this share of the winner's time, within bounds. */
const GRACE = { share: 0.6, leastS: 30, mostS: 240 };
/** A race that nobody finishes ends when a car at this speed would have. */
const DAWDLE_MS = 8;

/** One car's part in a race. */
export interface Entry extends LapRecord, LapFaults, CutDebt, Ghosting {
  readonly car: Car;
  finishS: number | undefined;
  /** Time behind the first car to pass the same place. */
  gapS: number;
  wrongWay: boolean;
  offTrackS: number;
  resets: number;
  lastResetS: number;
  facingBackS: number;
  marksPassed: number;
}

export interface Race {
  readonly track: Track;
  readonly laps: number;
  /** Off, every car is a ghost. Set it with `turnContactOff`. */
  contact: boolean;
  /** In grid order, as are `cars`. */
  readonly entries: readonly Entry[];
  readonly cars: readonly Car[];
  /** When the first car passed each timing mark. */
  readonly firstPassS: number[];
  ticks: number;
  /** Since the start signal. */
  timeS: number;
  /** When the race ends for those who have not finished. */
  deadlineS: number;
}

export function createRace(track: Track, carCount: number, laps: number, placeOf = gridPlace): Race {
  if (!(carCount >= 1 && carCount <= MAX_CARS)) throw new RangeError(`A race holds 1 to ${MAX_CARS} cars.`);
  const entries = Array.from({ length: carCount }, (_, slot): Entry => {
    const { distanceM, offsetM } = placeOf(track, slot);
    return {
      ...createLapRecord(distanceM),
      ...createLapFaults(),
      ...createCutDebt(),
      ...createGhosting(),
      car: createCar(track, distanceM, offsetM),
      finishS: undefined,
      gapS: 0,
      wrongWay: false,
      offTrackS: 0,
      resets: 0,
      lastResetS: -Infinity,
      facingBackS: 0,
      marksPassed: 0,
    };
  });
  const cars = entries.map((entry) => entry.car);
  const deadlineS = GRACE.leastS + (laps * track.lengthM) / DAWDLE_MS;
  return { track, laps, contact: true, entries, cars, firstPassS: [], ticks: 0, timeS: 0, deadlineS };
}

export function turnContactOff(race: Race): void {
  race.contact = false;
  for (const car of race.cars) car.ghost = true;
}

/** Advances the race one tick by each car's `controls`. */
export function stepRace(race: Race): void {
  for (const entry of race.entries) applyReset(race, entry);
  stepCars(race.cars, race.track);
  race.timeS = ++race.ticks * TICK_S;
  for (const entry of race.entries) {
    if (entry.finishS !== undefined) continue;
    if (race.contact) followGhosting(entry, race);
    entry.car.speedLimitMs = Math.min(paybackLimit(entry, race.track), ghostLimit(entry, race));
    if (race.timeS <= race.deadlineS) followEntry(race, entry);
  }
}

export function isRaceOver(race: Race): boolean {
  return race.timeS >= race.deadlineS || race.entries.every((entry) => entry.finishS !== undefined);
}

function applyReset(race: Race, entry: Entry): void {
  const { car } = entry;
  if (!car.controls.reset || race.timeS - entry.lastResetS < RESET_COOLDOWN_S) return;
  car.distanceM = resetDistance(car, race.track);
  putBackOnRoad(car, race.track);
  entry.lastResetS = race.timeS;
  if (entry.finishS !== undefined) return;
  if (race.contact) startGhost(entry, 'reset');
  entry.resets++;
  spoilLap(entry, 'reset');
}

function followEntry(race: Race, entry: Entry): void {
  const { car, progressM: beforeM } = entry;
  recordProgress(entry, race.track.lengthM, car.distanceM, race.timeS);
  watchForCut(entry, race.track, car, entry.progressM - beforeM);
  followCutDebt(entry, race.track, entry.progressM - beforeM);
  if (entry.lapFaults.length < entry.lapTimesS.length) {
    // Time that is still owed is not in this lap's.
    if (entry.owedS > 0) spoilLap(entry, 'cut');
    closeLap(entry);
  }
  if (isLoose(car.ground)) entry.offTrackS += TICK_S;
  watchDirection(race.track, entry);
  while (entry.progressM >= entry.marksPassed * TIMING_MARK_M) {
    entry.gapS = race.timeS - (race.firstPassS[entry.marksPassed++] ??= race.timeS);
  }
  if (entry.lapTimesS.length === race.laps) finish(race, entry, entry.splitsS[entry.splitsS.length - 1] + entry.owedS);
}

function watchDirection(track: Track, entry: Entry): void {
  const { car } = entry;
  if (alignment(car, track) > -0.2) entry.facingBackS = 0;
  else if (speedOf(car) > 2) entry.facingBackS += TICK_S;
  entry.wrongWay = entry.facingBackS > WRONG_WAY_AFTER_S;
}

function finish(race: Race, entry: Entry, finishS: number): void {
  if (race.entries.every((other) => other.finishS === undefined)) {
    race.deadlineS = finishS + clamp(GRACE.share * finishS, GRACE.leastS, GRACE.mostS);
  }
  entry.finishS = finishS;
  entry.wrongWay = false;
  entry.ghostReason = '';
  entry.car.speedLimitMs = NO_SPEED_LIMIT;
  // A car on its way home must not decide the race behind it.
  entry.car.ghost = true;
}
