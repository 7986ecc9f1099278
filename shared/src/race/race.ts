import { DEFAULT_CAR } from '../cars/builtin-cars.ts';
import type { CarModel } from '../cars/car-model.ts';
import { clamp } from '../geometry/scalar.ts';
import { alignment, createCar, NO_SPEED_LIMIT, speedOf, TICK_S, type Car } from '../physics/car.ts';
import type { Tyres } from '../physics/compounds.ts';
import { FAIR, type Conditions } from '../physics/conditions.ts';
import { stepCars } from '../physics/step.ts';
import { isWetBetween } from '../physics/weather.ts';
import { isLoose } from '../track/surfaces.ts';
import type { Track } from '../track/track.ts';
import { createCutDebt, followCutDebt, paybackLimit, type CutDebt } from './cut-debt.ts';
import { createGhosting, followGhosting, ghostLimit, startGhost, type Ghosting } from './ghosting.ts';
import { gridPlace, MAX_CARS } from './grid.ts';
import type { Hazard } from './hazards.ts';
import { closeLap, createLapFaults, spoilLap, watchForCut, type LapFaults } from './lap-faults.ts';
import { createLapRecord, recordProgress, type LapRecord } from './laps.ts';
import { putBackOnRoad, resetDistance } from './reset.ts';
import type { Stint } from './stints.ts';

export const MAX_LAPS = 20;

const RESET_COOLDOWN_S = 3;
const WRONG_WAY_AFTER_S = 0.8;
/** Gaps are timed at marks this far apart. */
const TIMING_MARK_M = 20;
/** After the winner, the rest get this share of the winner's time, within bounds. The most is longer where laps are. */
const GRACE = { share: 0.6, leastS: 30, mostS: 240, mostLaps: 2 };
/** A race that nobody finishes ends when a car at this speed would have. */
const SLOWEST_FINISH_MS = 8;

/** One car's part in a race. */
export interface Entrant extends LapRecord, LapFaults, CutDebt, Ghosting {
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
  /** Each set of tyres so far; none in a race without stops. */
  readonly stints: Stint[];
  /** What a stop now would put on. */
  nextTyres: Tyres;
  itemsUsed: number;
  /** When it dropped out of an elimination race. */
  eliminatedS: number | undefined;
}

export interface RaceOptions {
  model?: CarModel;
  conditions?: Conditions;
  placeOf?: typeof gridPlace;
}

export interface Race {
  readonly track: Track;
  readonly conditions: Conditions;
  laps: number;
  /** Off, every car is a ghost. Set it with `turnContactOff`. */
  contact: boolean;
  /** In grid order, as are `cars`. */
  readonly entrants: readonly Entrant[];
  readonly cars: readonly Car[];
  /** When the first car passed each timing mark. */
  readonly firstPassS: number[];
  /** Only in a race with items. */
  readonly hazards?: Hazard[];
  ticks: number;
  /** Since the start signal. */
  timeS: number;
  /** When the race ends for those who have not finished. */
  deadlineS: number;
}

export function createRace(track: Track, carCount: number, laps: number, options: RaceOptions = {}): Race {
  const { model = DEFAULT_CAR, conditions = FAIR, placeOf = gridPlace } = options;
  if (!(carCount >= 1 && carCount <= MAX_CARS)) throw new RangeError(`A race holds 1 to ${MAX_CARS} cars.`);
  const entrants = Array.from({ length: carCount }, (_, slot): Entrant => {
    const { distanceM, offsetM } = placeOf(track, slot);
    return {
      ...createLapRecord(distanceM),
      ...createLapFaults(),
      ...createCutDebt(),
      ...createGhosting(),
      car: createCar(track, distanceM, offsetM, model),
      finishS: undefined,
      gapS: 0,
      wrongWay: false,
      offTrackS: 0,
      resets: 0,
      lastResetS: -Infinity,
      facingBackS: 0,
      marksPassed: 0,
      stints: [],
      nextTyres: '',
      itemsUsed: 0,
      eliminatedS: undefined,
    };
  });
  const cars = entrants.map((entrant) => entrant.car);
  const deadlineS = GRACE.leastS + (laps * track.lengthM) / SLOWEST_FINISH_MS;
  return { track, conditions, laps, contact: true, entrants, cars, firstPassS: [], ticks: 0, timeS: 0, deadlineS };
}

export function turnContactOff(race: Race): void {
  race.contact = false;
  for (const car of race.cars) car.ghost = true;
}

/** Advances the race one tick by each car's `controls`. */
export function stepRace(race: Race): void {
  for (const entrant of race.entrants) applyReset(race, entrant);
  stepCars(race.cars, race.track, race.conditions, race.timeS);
  race.timeS = ++race.ticks * TICK_S;
  for (const entrant of race.entrants) {
    if (isDone(entrant)) continue;
    if (race.contact && entrant.car.pitStage) startGhost(entrant, 'pit');
    else if (race.contact) followGhosting(entrant, race);
    entrant.car.speedLimitMs = Math.min(paybackLimit(entrant, race.track), ghostLimit(entrant, race));
    if (race.timeS <= race.deadlineS) followEntrant(race, entrant);
  }
}

export function isRaceOver(race: Race): boolean {
  return race.timeS >= race.deadlineS || race.entrants.every(isDone);
}

/** It has finished, or been eliminated. */
export function isDone({ finishS, eliminatedS }: Pick<Entrant, 'finishS' | 'eliminatedS'>): boolean {
  return finishS !== undefined || eliminatedS !== undefined;
}

function applyReset(race: Race, entrant: Entrant): void {
  const { car } = entrant;
  if (!car.controls.reset || car.pitStage || race.timeS - entrant.lastResetS < RESET_COOLDOWN_S) return;
  car.distanceM = resetDistance(car, race.track);
  putBackOnRoad(car, race.track);
  entrant.lastResetS = race.timeS;
  if (isDone(entrant)) return;
  if (race.contact) startGhost(entrant, 'reset');
  entrant.resets++;
  spoilLap(entrant, 'reset');
}

function followEntrant(race: Race, entrant: Entrant): void {
  const { car, progressM: beforeM } = entrant;
  recordProgress(entrant, race.track.lengthM, car.distanceM, race.timeS);
  watchForCut(entrant, race.track, car, entrant.progressM - beforeM);
  // The pit lane's limit would have cost its time anyway, so it pays off no debt.
  if (!car.pitStage) followCutDebt(entrant, race.track, entrant.progressM - beforeM);
  if (entrant.lapFaults.length < entrant.lapTimesS.length) {
    // Time that is still owed is not in this lap's.
    if (entrant.owedS > 0) spoilLap(entrant, 'cut');
    const startS = race.timeS - entrant.lapTimesS[entrant.lapTimesS.length - 1];
    if (isWetBetween(race.conditions.weather, startS, race.timeS)) spoilLap(entrant, 'wet');
    closeLap(entrant);
  }
  if (isLoose(car.ground)) entrant.offTrackS += TICK_S;
  watchDirection(race.track, entrant);
  while (entrant.progressM >= entrant.marksPassed * TIMING_MARK_M) {
    entrant.gapS = race.timeS - (race.firstPassS[entrant.marksPassed++] ??= race.timeS);
  }
  if (entrant.lapTimesS.length === race.laps)
    finish(race, entrant, entrant.splitsS[entrant.splitsS.length - 1] + entrant.owedS);
}

function watchDirection(track: Track, entrant: Entrant): void {
  const { car } = entrant;
  if (alignment(car, track) > -0.2) entrant.facingBackS = 0;
  else if (speedOf(car) > 2) entrant.facingBackS += TICK_S;
  entrant.wrongWay = entrant.facingBackS > WRONG_WAY_AFTER_S;
}

export function finish(race: Race, entrant: Entrant, finishS: number): void {
  if (race.entrants.every((other) => other.finishS === undefined)) {
    const mostS = Math.max(GRACE.mostS, (GRACE.mostLaps * finishS) / race.laps);
    race.deadlineS = finishS + clamp(GRACE.share * finishS, GRACE.leastS, mostS);
  }
  entrant.finishS = finishS;
  withdraw(entrant);
}

/** For a car whose race is over. */
export function withdraw(entrant: Entrant): void {
  entrant.wrongWay = false;
  entrant.ghostReason = '';
  entrant.car.speedLimitMs = NO_SPEED_LIMIT;
  // A car whose race is over must not affect those still racing.
  entrant.car.ghost = true;
}
