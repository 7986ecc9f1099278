import type { Driver } from '../../shared/src/bots/driver.ts';
import { DEFAULT_CAR } from '../../shared/src/cars/builtin-cars.ts';
import { clamp, wrapAngle } from '../../shared/src/geometry/scalar.ts';
import { speedOf, TICK_S, type Car } from '../../shared/src/physics/car.ts';
import { neutralControls } from '../../shared/src/physics/controls.ts';
import { frictionNow } from '../../shared/src/physics/grip.ts';
import { poseAt, valueAt } from '../../shared/src/track/locate.ts';
import { surfacesAt } from '../../shared/src/track/paving.ts';
import type { Track } from '../../shared/src/track/track.ts';

const REACTION_TICKS = 12;
const REACTION_S = REACTION_TICKS * TICK_S;
/** No key is held, or let go, for less than this. */
const TAP_TICKS = 4;
const LOOK_AHEAD = { leastM: 7, aheadS: 0.5 };

/**
 * A newcomer at a keyboard. Keys are on or off, and each reaches the car 200 ms after the sight that prompted it.
 * It knows no racing line and no tyre model: it aims down the middle of the road, at a share of the safe speed.
 */
export function slowHands(caution = 0.95): Driver {
  const onTheWay = Array.from({ length: REACTION_TICKS }, neutralControls);
  let keys = neutralControls();
  let tapsOwed = 0;
  let ticks = 0;
  return {
    drive(car, { track }) {
      if (ticks++ % TAP_TICKS === 0) {
        const speedMs = speedOf(car);
        const { model } = car;
        const friction = frictionNow({ ...car, driftRad: 0 }, slipperier(track, car.distanceM, speedMs), 'road');
        // The sharper the turn, the longer the key is down; a first light tap hardly moves the wheel.
        const effort = (turnWanted(car, track) * Math.max(speedMs, 9) ** 2) / (model.gripMs2 * friction);
        tapsOwed = clamp(tapsOwed + Math.sign(effort) * Math.abs(effort) ** 0.5, -1.5, 1.5);
        const steer = clamp(Math.round(tapsOwed), -1, 1);
        tapsOwed -= steer;
        const safeMs = Math.min(...[0.2, 0.5].map((s) => valueAt(track, track.speedMs, car.distanceM + s * speedMs)));
        const spareMs = caution * Math.sqrt((friction * model.gripMs2) / DEFAULT_CAR.gripMs2) * safeMs - speedMs;
        keys = { ...keys, steer, throttle: spareMs > 0 ? 1 : 0, brake: spareMs < -2 ? 1 : 0 };
      }
      onTheWay.push(keys);
      return onTheWay.shift()!;
    },
  };
}

/** The curvature that leads to the middle of the road ahead, from where the car looks to be going. */
function turnWanted(car: Readonly<Car>, track: Track) {
  const speedMs = speedOf(car);
  const reachM = LOOK_AHEAD.leastM + LOOK_AHEAD.aheadS * speedMs;
  const aim = poseAt(track, car.distanceM + speedMs * REACTION_S + reachM);
  const bearing = Math.atan2(aim.y - car.y - car.vy * REACTION_S, aim.x - car.x - car.vx * REACTION_S);
  return (2 * Math.sin(wrapAngle(bearing - car.heading - car.yawRate * REACTION_S))) / reachM;
}

/** Anyone can see gravel or snow coming. */
function slipperier(track: Track, distanceM: number, speedMs: number) {
  const [here, ahead] = [0, 1.5].map((aheadS) => surfacesAt(track, distanceM + aheadS * speedMs));
  return ahead.road.friction < here.road.friction ? ahead : here;
}
