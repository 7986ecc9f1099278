import { speedOf, TICK_S, type Car } from '../physics/car.ts';
import { isOnPitPaving } from '../physics/pit-stop.ts';
import { roadMargin, sampleAt } from '../track/locate.ts';
import { isLoose } from '../track/surfaces.ts';
import type { Track } from '../track/track.ts';

/** Why a lap does not count for the leaderboard; empty if it does. `run-up` is a trial's approach to its first lap. */
export type LapFault = '' | 'bot' | 'stand-in' | 'reset' | 'cut' | 'paused' | 'run-up' | 'wet' | 'party';

/** A trip off the road that is this much shorter than following the road's edge is a cut. */
const CUT_GAIN_M = 1.5;

export interface LapFaults {
  /** The first fault of the lap under way. */
  lapFault: LapFault;
  /** Of each finished lap. */
  readonly lapFaults: LapFault[];
  /** The distance saved since the car left the road. */
  gainedM: number;
}

export function createLapFaults(): LapFaults {
  return { lapFault: '', lapFaults: [], gainedM: 0 };
}

export function spoilLap(faults: LapFaults, fault: LapFault): void {
  faults.lapFault ||= fault;
}

export function closeLap(faults: LapFaults): void {
  faults.lapFaults.push(faults.lapFault);
  faults.lapFault = '';
}

/** With no wheel on the road, and not on a kerb. */
export function isOffRoad(car: Car, track: Track): boolean {
  const isOnVerge =
    isLoose(car.ground) ||
    (track.style.crossSection.isVergePaved && car.pitStage === '' && !isOnPitPaving(car, track, car.offsetM));
  return isOnVerge && roadMargin(track, car) <= -car.model.widthM / 2;
}

/** Follows a car that has come `movedM` round the lap in a tick. Running wide is the longer way, and gains nothing. */
export function watchForCut(faults: LapFaults, track: Track, car: Car, movedM: number): void {
  if (!isOffRoad(car, track)) {
    faults.gainedM = 0;
    return;
  }
  const sample = sampleAt(track, car.distanceM);
  const edgeM = car.offsetM > 0 ? track.left.edgeM[sample] : -track.right.edgeM[sample];
  const alongEdgeM = movedM * Math.max(0, 1 - track.curvature[sample] * edgeM);
  faults.gainedM = Math.max(0, faults.gainedM + alongEdgeM - speedOf(car) * TICK_S);
  if (faults.gainedM > CUT_GAIN_M) spoilLap(faults, 'cut');
}
