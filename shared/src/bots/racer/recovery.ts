import { clamp, gapRound, shortestWay } from '../../geometry/scalar.ts';
import { alignment, forwardSpeed, speedOf, type Car } from '../../physics/car.ts';
import type { Controls } from '../../physics/controls.ts';
import type { Track } from '../../track/track.ts';
import type { Surroundings } from '../driver.ts';
import { PARKED_MS } from './racer-senses.ts';
import { findWayOut, type WayOut } from './way-out.ts';

type State = 'racing' | 'stopping' | 'reversing' | 'pullingOut';

/** How a bot is getting back into the race, if it is out of it. */
export interface Recovery {
  state: State;
  /** Time in this state, and time of that spent going nowhere. */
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
const PATIENCE_S = 1;
const REVERSING_S = { least: 1, most: 2.5 };
const MANOEUVRE_MS = 6;
/** With a car close by in its path, a bot moves no faster than a gentle push. */
const NUDGE_MS = 1.8;
/** The patch in front of a car's centre, or behind it, that counts as its path. */
const PATH = { lengthM: 7.5, halfWidthM: 2.4 };
/** A bot asks for a reset only after this long without gaining this much ground. */
const GIVE_UP = { afterS: 14, gainM: 12 };

export function createRecovery(car: Readonly<Car>): Recovery {
  return { state: 'racing', stateS: 0, stalledS: 0, markM: car.distanceM, sinceMarkS: 0 };
}

/** Watches for trouble. While there is any it sets the controls, and returns true. */
export function recover(
  recovery: Recovery,
  car: Readonly<Car>,
  surroundings: Surroundings,
  dtS: number,
  controls: Controls,
): boolean {
  const isRacing = recovery.state === 'racing';
  recovery.stateS += dtS;
  recovery.stalledS = speedOf(car) < (isRacing ? PARKED_MS : STALLED_MS) ? recovery.stalledS + dtS : 0;
  controls.reset = isHopeless(recovery, car, surroundings.track, dtS);
  if (isRacing && recovery.stalledS < PATIENCE_S && !hasSpun(car, surroundings.track)) return false;

  const wayOut = findWayOut(car, surroundings);
  const state = controls.reset ? 'racing' : nextState(recovery, car, surroundings, wayOut);
  if (state !== recovery.state) Object.assign(recovery, { state, stateS: 0, stalledS: 0 });
  if (state === 'racing') return false;

  const forwardMs = forwardSpeed(car);
  const way = { stopping: 0, reversing: -1, pullingOut: 1 }[state];
  const wantedMs = way * (isBlocked(car, surroundings, way) ? NUDGE_MS : MANOEUVRE_MS);
  controls.handbrake = false;
  controls.throttle = clamp((wantedMs - forwardMs) / 2, 0, 1);
  controls.brake = clamp((forwardMs - wantedMs) / 2, 0, 1);
  // Backwards, the nose swings away from the side that the wheels point to.
  controls.steer = way === 0 ? 0 : clamp(3 * wayOut.turnRad, -1, 1) * (forwardMs < 0 ? -1 : 1);
  return true;
}

function isHopeless(recovery: Recovery, car: Readonly<Car>, track: Track, dtS: number): boolean {
  recovery.sinceMarkS += dtS;
  const isOverdue = recovery.sinceMarkS > GIVE_UP.afterS;
  if (isOverdue || shortestWay(car.distanceM - recovery.markM, track.lengthM) > GIVE_UP.gainM) {
    recovery.markM = car.distanceM;
    recovery.sinceMarkS = 0;
  }
  return isOverdue;
}

function nextState(
  { state, stateS, stalledS }: Recovery,
  car: Readonly<Car>,
  surroundings: Surroundings,
  { turnRad, isCrowded }: WayOut,
): State {
  const isAligned = Math.abs(turnRad) < ALIGNED_RAD;
  const isStuck = stalledS > PATIENCE_S / 2;
  switch (state) {
    case 'racing':
      return 'stopping';
    case 'stopping':
      if (speedOf(car) > PARKED_MS) return state;
      return Math.abs(turnRad) > 1 || isBlocked(car, surroundings, 1) ? 'reversing' : 'pullingOut';
    case 'reversing': {
      const isFree = isAligned && stateS > REVERSING_S.least && !isBlocked(car, surroundings, 1);
      return isFree || isStuck || stateS > REVERSING_S.most ? 'pullingOut' : state;
    }
    case 'pullingOut':
      if (isAligned && !isCrowded && forwardSpeed(car) > PARKED_MS) return 'racing';
      return isStuck ? 'reversing' : state;
  }
}

/** `way` is 1 for forwards and -1 for backwards. */
function isBlocked(car: Readonly<Car>, { cars, track }: Surroundings, way: number): boolean {
  const cos = Math.cos(car.heading);
  const sin = Math.sin(car.heading);
  return cars.some((other) => {
    const aheadM = way * ((other.x - car.x) * cos + (other.y - car.y) * sin);
    const asideM = (other.y - car.y) * cos - (other.x - car.x) * sin;
    const isSameLevel = gapRound(other.distanceM, car.distanceM, track.lengthM) < 4 * PATH.lengthM;
    const isInPath = aheadM > car.model.lengthM / 2 && aheadM < PATH.lengthM && Math.abs(asideM) < PATH.halfWidthM;
    return isInPath && isSameLevel && !other.ghost && !car.ghost;
  });
}

function hasSpun(car: Readonly<Car>, track: Track): boolean {
  return forwardSpeed(car) < -STALLED_MS || alignment(car, track) < Math.cos(SPUN_RAD);
}
