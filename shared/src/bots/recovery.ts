import { clamp, shortestWay, wrapAngle } from '../geometry/scalar.ts';
import { forwardSpeed, speedOf, type Car } from '../physics/car.ts';
import type { Controls } from '../physics/controls.ts';
import { poseAt, sampleAt } from '../track/locate.ts';
import type { Track } from '../track/track.ts';

/** How a bot is getting back into the race, if it is out of it. */
export interface Recovery {
  state: 'racing' | 'stopping' | 'reversing' | 'turning';
  /** Time in this state, and time at a standstill within it. */
  stateS: number;
  stalledS: number;
  /** The furthest place reached, and the time since it moved on. */
  markM: number;
  sinceMarkS: number;
}

/** Pointing this far from the road's direction, a car has spun; within the smaller angle it can race again. */
const SPUN_RAD = 1.45;
const ALIGNED_RAD = 0.6;
const STALLED_MS = 0.8;
const PATIENCE_S = 1.2;
const REVERSING_S = { least: 1.1, most: 2.5 };
const MANOEUVRE_MS = 6;
const AIM_AHEAD_M = 14;
/** A bot asks for a reset only after this long without gaining this much ground. */
const GIVE_UP = { afterS: 14, gainM: 12 };

export function createRecovery(car: Readonly<Car>): Recovery {
  return { state: 'racing', stateS: 0, stalledS: 0, markM: car.distanceM, sinceMarkS: 0 };
}

/** Watches for trouble. While there is any it sets the controls, and returns true. */
export function recover(
  recovery: Recovery,
  car: Readonly<Car>,
  track: Track,
  dtS: number,
  controls: Controls,
): boolean {
  recovery.stateS += dtS;
  recovery.stalledS = speedOf(car) < STALLED_MS ? recovery.stalledS + dtS : 0;
  recovery.sinceMarkS += dtS;
  controls.reset = recovery.sinceMarkS > GIVE_UP.afterS;
  if (controls.reset || shortestWay(car.distanceM - recovery.markM, track.lengthM) > GIVE_UP.gainM) {
    recovery.markM = car.distanceM;
    recovery.sinceMarkS = 0;
  }
  if (recovery.state === 'racing' && recovery.stalledS < PATIENCE_S && !hasSpun(car, track)) return false;

  const turnRad = turnToRoad(car, track);
  const state = controls.reset ? 'racing' : nextState(recovery, car, Math.abs(turnRad));
  if (state !== recovery.state) Object.assign(recovery, { state, stateS: 0, stalledS: 0 });
  if (state === 'racing') return false;

  const forwardMs = forwardSpeed(car);
  const wantedMs = { stopping: 0, reversing: -MANOEUVRE_MS, turning: MANOEUVRE_MS }[state];
  controls.throttle = clamp((wantedMs - forwardMs) / 2, 0, 1);
  controls.brake = clamp((forwardMs - wantedMs) / 2, 0, 1);
  // Backwards, the nose swings away from the side that the wheels point to.
  controls.steer = state === 'stopping' ? 0 : clamp(3 * turnRad, -1, 1) * (forwardMs < 0 ? -1 : 1);
  return true;
}

function nextState({ state, stateS, stalledS }: Recovery, car: Readonly<Car>, turnRad: number): Recovery['state'] {
  switch (state) {
    case 'racing':
      return 'stopping';
    case 'stopping':
      return speedOf(car) < MANOEUVRE_MS / 2 ? 'reversing' : state;
    case 'reversing': {
      const isDone = stateS > (turnRad < ALIGNED_RAD ? REVERSING_S.least : REVERSING_S.most);
      return isDone || stalledS > PATIENCE_S / 2 ? 'turning' : state;
    }
    case 'turning':
      if (turnRad < ALIGNED_RAD && forwardSpeed(car) > -STALLED_MS) return 'racing';
      return stalledS > PATIENCE_S / 2 ? 'reversing' : state;
  }
}

function hasSpun(car: Readonly<Car>, track: Track): boolean {
  const sample = sampleAt(track, car.distanceM);
  const [alongX, alongY] = [track.tangentX[sample], track.tangentY[sample]];
  return Math.cos(car.heading) * alongX + Math.sin(car.heading) * alongY < Math.cos(SPUN_RAD);
}

/** The turn that would point the car at the road a little way on. */
function turnToRoad(car: Readonly<Car>, track: Track): number {
  const sample = sampleAt(track, car.distanceM);
  const offsetM = clamp(car.offsetM, 2 - track.right.edgeM[sample], track.left.edgeM[sample] - 2);
  const towardsRoad = clamp(Math.atan2(offsetM - car.offsetM, AIM_AHEAD_M), -ALIGNED_RAD, ALIGNED_RAD);
  return wrapAngle(poseAt(track, car.distanceM).heading + towardsRoad - car.heading);
}
