import { clamp, wrapAngle } from '../geometry/scalar.ts';
import { magnitude } from '../geometry/vector.ts';
import { locate, sampleAt, valueAt } from '../track/locate.ts';
import type { Track } from '../track/track.ts';
import { CAR_LENGTH_M, CAR_WIDTH_M, type Car } from './car.ts';

const BOUNCE = 0.12;
/** How quickly a knock swings the car to lie along the barrier, per m/s of closing speed. */
const ALIGNMENT = 0.5;
const FASTEST_SWING = 3;

/** Barriers are limits on the offset from the centre line, not bodies, so no speed can carry a car through one. */
export function holdWithinBarriers(car: Car, track: Track): void {
  const side = car.offsetM > 0 ? 1 : -1;
  const { barrierM } = side > 0 ? track.left : track.right;
  const sample = sampleAt(track, car.distanceM);
  if (side * car.offsetM + CAR_LENGTH_M < barrierM[sample]) return;

  const tangentX = track.tangentX[sample];
  const tangentY = track.tangentY[sample];
  const skew = car.heading - Math.atan2(tangentY, tangentX);
  const reachM = (Math.abs(Math.sin(skew)) * CAR_LENGTH_M + Math.abs(Math.cos(skew)) * CAR_WIDTH_M) / 2;
  const depthM = side * car.offsetM + reachM - valueAt(track, barrierM, car.distanceM);
  if (depthM <= 0) return;
  car.x += side * tangentY * depthM;
  car.y -= side * tangentX * depthM;
  locate(track, car.x, car.y, car);

  // Where the barrier tapers it is not parallel to the centre line.
  const taper = (valueAt(track, barrierM, car.distanceM + 1) - valueAt(track, barrierM, car.distanceM - 1)) / 2;
  const scale = magnitude(1, taper);
  const alongX = (tangentX - side * taper * tangentY) / scale;
  const alongY = (tangentY + side * taper * tangentX) / scale;
  rebound(car, -side * alongY, side * alongX, track.surfaces.barrier.friction);
}

/** Bounces a car off a wall whose normal (intoX, intoY) points into it. */
function rebound(car: Car, intoX: number, intoY: number, friction: number): void {
  const closingMs = car.vx * intoX + car.vy * intoY;
  if (closingMs <= 0) return;
  const alongMs = car.vy * intoX - car.vx * intoY;
  // Scrub takes at most half the speed along the wall, so that a car leaning on it still slides free.
  const keptMs = alongMs - Math.sign(alongMs) * Math.min(Math.abs(alongMs) / 2, friction * closingMs);
  car.vx = -intoY * keptMs - intoX * closingMs * BOUNCE;
  car.vy = intoX * keptMs - intoY * closingMs * BOUNCE;
  car.impactMs = Math.max(car.impactMs, closingMs);

  // Either end may lead, so the swing is to the nearer of the wall's two directions.
  const toParallel = wrapAngle(2 * (Math.atan2(intoX, -intoY) - car.heading)) / 2;
  const swung = car.yawRate + toParallel * closingMs * ALIGNMENT;
  const most = Math.max(FASTEST_SWING, Math.abs(car.yawRate));
  car.yawRate = clamp(swung, -most, most);
}
