import { clamp } from '../../geometry/scalar.ts';
import { speedOf, type Car } from '../../physics/car.ts';
import { laneOffset, laneSpeed, laneThrough, type Lanes } from './lanes.ts';
import { PARKED_MS } from './racer-senses.ts';
import type { Rival } from './rivals.ts';
import type { Style } from './style.ts';

const CHOICES = [-1, -0.75, -0.5, -0.33, -0.16, 0, 0.16, 0.33, 0.5, 0.75, 1];
/** What a whole lane away from the line, and away from the last choice, is taken to cost in speed. */
const COST_MS = { offLine: 1.5, dithering: 1.3, parkedCar: 20 };
/** A bot assumes that in clear air it could go this much faster than it is going. */
const OPTIMISM_MS = 2;
/** A car ahead weighs on the choice from this far: a distance, plus times at the bot's speed and the closing speed. */
const NOTICE = { movingM: 8, parkedM: 30, speedS: 0.3, closingS: 2.5 };
/** Room for a car alongside is kept at these times ahead, so that neither is run out of road at an apex or an exit. */
const ROOM_AHEAD_S = [0.6, 1.2];

const costsMs = new Float64Array(CHOICES.length);

/** The quickest lane past the cars ahead, among those that leave room for the cars alongside. */
export function chooseLane(
  planned: number,
  rivals: readonly Rival[],
  lanes: Lanes,
  car: Readonly<Car>,
  style: Style,
): number {
  let least = -1;
  let most = 1;
  for (const rival of rivals) {
    if (!rival.isAlongside) continue;
    if (rival.asideM > 0) most = Math.min(most, nearestLane(rival, 1, lanes, car, style));
    else least = Math.max(least, -nearestLane(rival, -1, lanes, car, style));
  }
  if (least >= most) return (least + most) / 2;

  for (let i = 0; i < CHOICES.length; i++) {
    const lane = clamp(CHOICES[i], least, most);
    costsMs[i] = COST_MS.offLine * Math.abs(lane) + COST_MS.dithering * Math.abs(lane - planned);
  }
  for (const rival of rivals) {
    const costMs = rival.aheadM > 0 ? costOfFollowing(rival, lanes, speedOf(car), style) : 0;
    if (costMs <= 0) continue;
    const { distanceM, offsetM } = rival.car;
    const lineM = laneOffset(lanes, 0, distanceM);
    const leftM = laneOffset(lanes, 1, distanceM) - lineM;
    const rightM = lineM - laneOffset(lanes, -1, distanceM);
    for (let i = 0; i < CHOICES.length; i++) {
      const lane = clamp(CHOICES[i], least, most);
      const apartM = Math.abs(lineM + lane * (lane > 0 ? leftM : rightM) - offsetM - rival.driftM / 2);
      costsMs[i] += costMs * clamp(1 - (apartM - rival.touchM) / style.elbowRoomM, 0, 1);
    }
  }
  let best = 0;
  for (let i = 1; i < CHOICES.length; i++) if (costsMs[i] < costsMs[best]) best = i;
  return clamp(CHOICES[best], least, most);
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

/** The speed that staying behind a car would cost, fading with its distance. */
function costOfFollowing(rival: Rival, lanes: Lanes, speedMs: number, style: Style): number {
  const isParked = rival.speedMs < PARKED_MS;
  const closingMs = Math.max(0, speedMs - rival.speedMs);
  const noticeM = (isParked ? NOTICE.parkedM : NOTICE.movingM) + NOTICE.speedS * speedMs + NOTICE.closingS * closingMs;
  const nearness = clamp(2 * (1 - rival.gapM / noticeM), 0, 1);
  // Of two parked cars, the nearer decides.
  if (isParked) return nearness * COST_MS.parkedCar * (1 - rival.gapM / noticeM);
  const freeMs = Math.min(speedMs + OPTIMISM_MS, style.pace * laneSpeed(lanes, 0, rival.car.distanceM));
  return nearness * style.impatience * (freeMs - rival.speedMs);
}
