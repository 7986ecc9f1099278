import { clamp } from '../geometry/scalar.ts';
import { CAR_LENGTH_M, CAR_WIDTH_M, speedOf, type Car } from '../physics/car.ts';
import { T } from './car-control.ts';
import type { Surroundings } from './driver.ts';
import { accelerationBehind } from './following.ts';
import { laneOffset, laneSpeed, laneThrough, placeOnLane, type LanePoint, type Lanes } from './lanes.ts';
import { senseCars, type Sighting } from './racer-senses.ts';
import type { Style } from './style.ts';

/** What a bot has decided to do about the cars round it. */
export interface Plan {
  lane: number;
  /** The car that it must not run into. */
  leader: Readonly<Car> | undefined;
}

/** A car in sight, measured against the bot's own lane. */
interface Rival extends Sighting {
  /** How far to the left of the bot it is. */
  asideM: number;
  /** How far it is about to move to the left. */
  driftM: number;
  /** The distance sideways between centres at which the two would touch. */
  touchM: number;
  /** Clear road between one's nose and the other's tail; negative when they overlap. */
  gapM: number;
  isAlongside: boolean;
}

const LANE_CHOICES = [-1, -0.75, -0.5, -0.33, -0.16, 0, 0.16, 0.33, 0.5, 0.75, 1];
const RACING_MS = 8;
const point: LanePoint = { x: 0, y: 0, heading: 0 };

export function planForTraffic(
  plan: Plan,
  lane: number,
  lanes: Lanes,
  car: Readonly<Car>,
  surroundings: Surroundings,
  style: Style,
): void {
  const sightings = car.ghost && speedOf(car) > 15 ? [] : senseCars(car, surroundings);
  plan.leader = undefined;
  if (sightings.length === 0) {
    plan.lane = 0;
    return;
  }
  const strayM = car.offsetM - laneOffset(lanes, lane, car.distanceM);
  const rivals = sightings.map((sighting) => measure(sighting, lanes, lane, strayM, speedOf(car)));

  let least = -1;
  let most = 1;
  for (const rival of rivals) {
    if (!rival.isAlongside) continue;
    const limit = laneBeside(rival, lanes, car, style);
    if (rival.asideM > 0) most = Math.min(most, limit);
    else least = Math.max(least, limit);
  }
  if (surroundings.timeS < T.hold) plan.lane = lane;
  else if (least >= most) plan.lane = (least + most) / 2;
  else plan.lane = cheapestLane(plan.lane, least, most, rivals, lanes, car, style);

  let leastMs2 = 12;
  for (const rival of rivals) {
    if (!isInTheWay(rival, plan.lane, lane, strayM, lanes, car)) continue;
    const mostMs2 = accelerationBehind(car, rival.car, surroundings.track, style.headwayS);
    if (mostMs2 > leastMs2) continue;
    leastMs2 = mostMs2;
    plan.leader = rival.car;
  }
}

function measure({ car, aheadM, speedMs }: Sighting, lanes: Lanes, lane: number, strayM: number, ownMs: number): Rival {
  placeOnLane(lanes, lane, car.distanceM, point);
  const cos = Math.cos(point.heading);
  const sin = Math.sin(point.heading);
  const asideM = (car.y - point.y) * cos - (car.x - point.x) * sin - strayM;
  const driftM = clamp((car.vy * cos - car.vx * sin) * T.drift, -3, 3);
  const across = Math.abs(Math.sin(car.heading - point.heading));
  const touchM = CAR_WIDTH_M + (across * (CAR_LENGTH_M - CAR_WIDTH_M)) / 2 + 0.3 * across;
  const gapM = Math.abs(aheadM) - CAR_LENGTH_M;
  const closingMs = Math.max(0, Math.sign(aheadM) * (ownMs - speedMs));
  const isApart = Math.abs(asideM) > touchM - 0.5;
  const isAlongside = isApart ? gapM < T.ag + closingMs * (T.at + closingMs / 20) : gapM < 0;
  return { car, aheadM, speedMs, asideM, driftM, touchM, gapM, isAlongside };
}

function laneBeside(rival: Rival, lanes: Lanes, car: Readonly<Car>, style: Style): number {
  const side = rival.asideM > 0 ? 1 : -1;
  const roomM = rival.touchM + style.elbowRoomM * T.er;
  const inwardM = Math.max(0, -side * rival.driftM);
  let limit = side * laneThrough(lanes, rival.car.distanceM, rival.car.offsetM - side * (roomM + inwardM));
  if (rival.speedMs > RACING_MS) {
    for (const share of [0.5, 1]) {
      const atM = car.distanceM + share * T.look * speedOf(car);
      limit = Math.min(limit, side * laneThrough(lanes, atM, laneOffset(lanes, side, atM) - side * roomM));
    }
  }
  return side * limit;
}

function cheapestLane(
  planned: number,
  least: number,
  most: number,
  rivals: Rival[],
  lanes: Lanes,
  car: Readonly<Car>,
  style: Style,
): number {
  const speedMs = speedOf(car);
  const costs = LANE_CHOICES.map((choice) => {
    const lane = clamp(choice, least, most);
    return T.cl * Math.abs(lane) + T.cc * Math.abs(lane - planned);
  });
  for (const rival of rivals) {
    if (rival.aheadM < 0) continue;
    const { distanceM, offsetM } = rival.car;
    const heldUpMs = Math.min(speedMs + T.hu, style.pace * laneSpeed(lanes, 0, distanceM) + T.hb) - rival.speedMs;
    const reachM = 8 + 0.3 * speedMs + T.reach * Math.max(0, speedMs - rival.speedMs);
    const costMs = style.impatience * heldUpMs * Math.min(1, 2 * (1 - rival.gapM / reachM));
    if (heldUpMs <= 0 || costMs <= 0) continue;
    LANE_CHOICES.forEach((choice, i) => {
      const apartM = Math.abs(laneOffset(lanes, clamp(choice, least, most), distanceM) - offsetM - rival.driftM / 2);
      costs[i] += costMs * clamp((rival.touchM + style.elbowRoomM - apartM) / style.elbowRoomM, 0, 1);
    });
  }
  return clamp(LANE_CHOICES[costs.indexOf(Math.min(...costs))], least, most);
}

function isInTheWay(
  rival: Rival,
  planned: number,
  lane: number,
  strayM: number,
  lanes: Lanes,
  car: Readonly<Car>,
): boolean {
  if (rival.aheadM <= 0) return false;
  const speedMs = speedOf(car);
  const { distanceM } = rival.car;
  const toMoveM = laneOffset(lanes, planned, distanceM) - laneOffset(lanes, lane, distanceM) - strayM;
  const closingMs = Math.max(0.1, speedMs - rival.speedMs);
  const untilS = Math.min(1.5, Math.max(0, rival.gapM) / closingMs);
  const canMoveM = Math.min(T.cm * untilS * untilS, 0.3 * speedMs * untilS);
  const asideM = rival.asideM + rival.driftM * Math.min(1, T.dd + untilS) - clamp(toMoveM, -canMoveM, canMoveM);
  return Math.abs(asideM) < rival.touchM + T.way || (asideM * rival.asideM < 0 && rival.gapM < 2);
}
