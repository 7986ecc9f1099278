import type { Driver } from '../../shared/src/bots/driver.ts';
import { steerFor, wantsDrift } from '../../shared/src/bots/racer/car-control.ts';
import { lanesOf, laneSpeed, laneThrough } from '../../shared/src/bots/racer/lanes.ts';
import { marginOf, type RacingLine } from '../../shared/src/bots/racing-line.ts';
import { clamp, lerp, shortestWay, wrap, wrapAngle } from '../../shared/src/geometry/scalar.ts';
import { speedOf } from '../../shared/src/physics/car.ts';
import { neutralControls } from '../../shared/src/physics/controls.ts';
import { frictionNow } from '../../shared/src/physics/grip.ts';
import { poseAt, valueAt } from '../../shared/src/track/locate.ts';
import { surfacesAt } from '../../shared/src/track/paving.ts';

/** A `blind` driver takes its line whoever is on it. A `polite` one steers round cars, and lifts when it cannot. */
export type Manners = 'blind' | 'polite';

const PASSING_GAP_M = 2.9;

/** Drives the racing line at a share of its speeds. Unlike a bot, it never hurries to make up for lost time. */
export function lineFollower(line: RacingLine, share: number, manners: Manners): Driver {
  const controls = neutralControls();
  let asideM = 0;
  return {
    drive(car, { track, cars }) {
      const onLine = (values: Float64Array, aheadM: number) => {
        const at = wrap(car.distanceM + aheadM, track.lengthM) / line.distanceM[1];
        return lerp(values[Math.floor(at) % line.count], values[Math.ceil(at) % line.count], at % 1);
      };
      const speedMs = speedOf(car);
      const reachM = 5 + 0.3 * speedMs;
      const [leftM, rightM] = [track.left, track.right].map(
        ({ edgeM }) => Math.abs(valueAt(track, edgeM, car.distanceM + reachM)) - marginOf(car.model),
      );
      let wantedMs = share * onLine(line.speedMs, 0.15 * speedMs);
      if (onLine(line.speedMs, 4) > onLine(line.speedMs, 0)) wantedMs = share * onLine(line.speedMs, 0.3 * speedMs);

      let wantedAsideM = 0;
      const gapTo = (other: typeof car) => shortestWay(other.distanceM - car.distanceM, track.lengthM);
      const near = cars.filter((other) => other !== car && !other.ghost && gapTo(other) > -5 && gapTo(other) < 25);
      for (const other of manners === 'polite' ? near.toSorted((a, b) => gapTo(b) - gapTo(a)) : []) {
        const gapM = gapTo(other);
        const lineM = onLine(line.offsetM, gapM);
        if (Math.abs(lineM + wantedAsideM - other.offsetM) < PASSING_GAP_M) {
          const sides = [1, -1].filter((side) => side * other.offsetM + PASSING_GAP_M < (side > 0 ? leftM : rightM));
          const nearer = car.offsetM > other.offsetM ? 1 : -1;
          const side = sides.includes(nearer) || gapM < 5 ? nearer : -nearer;
          wantedAsideM = other.offsetM + side * PASSING_GAP_M - lineM;
        }
        const isInTheWay = gapM > 3 && Math.abs(car.offsetM - other.offsetM) < 2.3;
        if (isInTheWay) wantedMs = Math.min(wantedMs, speedOf(other) + 0.8 * (gapM - 6) - 3 * other.controls.brake);
      }
      asideM += clamp(wantedAsideM - asideM, -0.06, 0.06);
      // Off the line a corner is tighter.
      const lanes = lanesOf(track, line);
      const lane = laneThrough(lanes, car.distanceM, car.offsetM);
      if (Math.abs(asideM) > 0.5)
        wantedMs = Math.min(wantedMs, 0.97 * laneSpeed(lanes, lane, car.distanceM + 0.3 * speedMs));

      const aim = poseAt(track, car.distanceM + reachM, clamp(onLine(line.offsetM, reachM) + asideM, -rightM, leftM));
      const heading = speedMs > 5 ? Math.atan2(car.vy, car.vx) : car.heading;
      const turnRad = wrapAngle(Math.atan2(aim.y - car.y, aim.x - car.x) - heading);
      const curvature = (2 * Math.sin(turnRad)) / Math.hypot(aim.x - car.x, aim.y - car.y);
      controls.steer = steerFor(
        car,
        Math.max(speedMs, 3),
        curvature,
        frictionNow(car, surfacesAt(track, car.distanceM), 'road'),
      );
      controls.handbrake = wantsDrift(car, curvature * speedMs ** 2, line.road.friction);
      controls.throttle = 1.5 * (wantedMs - speedMs) + 0.6;
      controls.brake = 0.8 * (speedMs - wantedMs) - 0.3;
      return controls;
    },
  };
}
