import { clamp } from '../../geometry/scalar.ts';
import { speedOf, type Car } from '../../physics/car.ts';
import { laneOffset, laneThrough, type Lanes } from './lanes.ts';
import { forecast, reachOn, type Intent } from './look-ahead.ts';
import { PARKED_MS } from './racer-senses.ts';
import type { Rival } from './rivals.ts';
import type { Style } from './style.ts';

const CHOICES = [-1, -0.75, -0.5, -0.33, -0.16, 0, 0.16, 0.33, 0.5, 0.75, 1];
/** What a whole lane away from the wanted one, and from the last choice, is taken to cost. */
const COST_M = { offLine: 2, dithering: 1.6, parkedCar: 60, danger: 40 };
/** A car ahead weighs on the choice from this far: a distance, plus times at the bot's speed and the closing speed. */
const NOTICE = { movingM: 8, parkedM: 30, speedS: 0.3, closingS: 2.5 };
/** Room for a car alongside is kept at these times ahead, so that neither is run out of road at an apex or an exit. */
const ROOM_AHEAD_S = [0.6, 1.2];

/** The quickest lane past the cars and dangers ahead, among those that leave room for the cars alongside. */
export function chooseLane(
  { now, planned, wanted }: Record<'now' | 'planned' | 'wanted', number>,
  rivals: readonly Rival[],
  intent: Intent,
  car: Readonly<Car>,
  style: Style,
): number {
  const { lanes } = intent;
  const [least, most] = freeLanes(rivals, lanes, car, style);
  if (least >= most) return (least + most) / 2;

  const speedMs = speedOf(car);
  const ahead = rivals.filter((rival) => rival.aheadM > 0 && rival.gapM < noticeM(rival, speedMs));
  const moving = ahead.filter((rival) => rival.speedMs >= PARKED_MS && rival.gapM > 0);
  const parked = ahead.filter((rival) => rival.speedMs < PARKED_MS);
  forecast(moving, intent, car);
  let best = { lane: NaN, costM: Infinity };
  for (let i = 0; i < CHOICES.length; i++) {
    const lane = clamp(CHOICES[i], least, most);
    if (i > 0 && lane === clamp(CHOICES[i - 1], least, most)) continue;
    let costM = COST_M.offLine * Math.abs(lane - wanted) + COST_M.dithering * Math.abs(lane - planned);
    if (moving.length > 0) costM -= reachOn(lane, now, intent, car);
    for (const rival of parked) costM += costOfParked(rival, lane, lanes, speedMs, style);
    for (const { distanceM, offsetM, clearM } of intent.dangers) {
      costM +=
        COST_M.danger * Math.sqrt(Math.max(0, 1 - Math.abs(laneOffset(lanes, lane, distanceM) - offsetM) / clearM));
    }
    if (costM < best.costM) best = { lane, costM };
  }
  return best.lane;
}

/** The lanes that leave room for the cars alongside. If there are none, the first is the greater. */
export function freeLanes(
  rivals: readonly Rival[],
  lanes: Lanes,
  car: Readonly<Car>,
  style: Style,
): [least: number, most: number] {
  let least = -1;
  let most = 1;
  for (const rival of rivals) {
    if (!rival.isAlongside) continue;
    if (rival.asideM > 0) most = Math.min(most, nearestLane(rival, 1, lanes, car, style));
    else least = Math.max(least, -nearestLane(rival, -1, lanes, car, style));
  }
  return [least, most];
}

/** How many lanes towards a rival's side, 1 for the left, the bot may go. */
function nearestLane(rival: Rival, side: number, lanes: Lanes, car: Readonly<Car>, style: Style): number {
  const roomM = rival.touchM + style.elbowRoomM;
  const inwardM = Math.max(0, -side * rival.driftM);
  let nearest = side * laneThrough(lanes, rival.car.distanceM, rival.car.offsetM - side * (roomM + inwardM));
  if (rival.speedMs < 2 * PARKED_MS) return nearest;
  for (const aheadS of ROOM_AHEAD_S) {
    const atM = car.distanceM + aheadS * speedOf(car);
    nearest = Math.min(nearest, side * laneThrough(lanes, atM, laneOffset(lanes, side, atM) - side * roomM));
  }
  return nearest;
}

function noticeM(rival: Rival, speedMs: number): number {
  const closingMs = Math.max(0, speedMs - rival.speedMs);
  return (
    (rival.speedMs < PARKED_MS ? NOTICE.parkedM : NOTICE.movingM) +
    NOTICE.speedS * speedMs +
    NOTICE.closingS * closingMs
  );
}

/** It fades with distance, so that of two parked cars the nearer decides. */
function costOfParked(rival: Rival, lane: number, lanes: Lanes, speedMs: number, style: Style): number {
  const nearness = 1 - rival.gapM / noticeM(rival, speedMs);
  const apartM = Math.abs(laneOffset(lanes, lane, rival.car.distanceM) - rival.car.offsetM);
  const overlap = clamp(1 - (apartM - rival.touchM) / style.elbowRoomM, 0, 1);
  return COST_M.parkedCar * nearness * Math.min(1, 2 * nearness) * overlap;
}
