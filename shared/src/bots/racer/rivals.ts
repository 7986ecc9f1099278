import { clamp } from '../../geometry/scalar.ts';
import type { Pose } from '../../geometry/vector.ts';
import { speedOf, type Car } from '../../physics/car.ts';
import { placeOnLane, type Lanes } from './lanes.ts';
import { PARKED_MS, touchingDistance, type SensedCar } from './racer-senses.ts';

/** A car in sight, measured against the bot's own lane. */
export interface Rival extends SensedCar {
  /** How far to the left of the bot it is, and how far it is about to move that way. */
  readonly asideM: number;
  readonly driftM: number;
  /** The distance sideways between centres at which the two would touch. */
  readonly touchM: number;
  /** Clear road between one's nose and the other's tail; negative when they overlap. */
  readonly gapM: number;
  /** Beside the bot, or closing too fast not to be: either way it is owed room. */
  readonly isAlongside: boolean;
}

const DRIFT = { foresightS: 0.6, mostM: 3 };
/** A car counts as alongside from this gap, plus what closes in this time, plus what it needs to brake. */
const ALONGSIDE = { gapM: 5, foresightS: 0.6, brakingMs2: 10 };
/** A moving car is on one side even while it still overlaps a little; a parked one only if there is room to pass. */
const CLEARANCE_M = { moving: -0.5, parked: 0.3 };

const point: Pose = { x: 0, y: 0, heading: 0 };

/** `strayM` is how far to the left of its lane the bot is. */
export function measureRival(seen: SensedCar, own: Readonly<Car>, lanes: Lanes, lane: number, strayM: number): Rival {
  const { car, aheadM, speedMs } = seen;
  placeOnLane(lanes, lane, car.distanceM, point);
  const cos = Math.cos(point.heading);
  const sin = Math.sin(point.heading);
  const asideM = (car.y - point.y) * cos - (car.x - point.x) * sin - strayM;
  const driftM = clamp((car.vy * cos - car.vx * sin) * DRIFT.foresightS, -DRIFT.mostM, DRIFT.mostM);
  const touchM = touchingDistance(car, point.heading);
  const gapM = Math.abs(aheadM) - car.model.lengthM;

  const closingMs = Math.max(0, Math.sign(aheadM) * (speedOf(own) - speedMs));
  const committedM = ALONGSIDE.gapM + closingMs * (ALONGSIDE.foresightS + closingMs / (2 * ALONGSIDE.brakingMs2));
  const clearanceM = speedMs < PARKED_MS && aheadM > 0 ? CLEARANCE_M.parked : CLEARANCE_M.moving;
  const isAlongside = gapM < (Math.abs(asideM) > touchM + clearanceM ? committedM : 0);
  return { car, aheadM, speedMs, asideM, driftM, touchM, gapM, isAlongside };
}
