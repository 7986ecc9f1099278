import { clamp, lerp, wrapAngle } from '../geometry/scalar.ts';
import { magnitude } from '../geometry/vector.ts';
import { locate, sampleAt, valueAt, type Place } from '../track/locate.ts';
import { roadsideOf } from '../track/sides.ts';
import type { Track } from '../track/track.ts';
import { TICK_S, type Car } from './car.ts';
import { severity } from './damage.ts';

const BOUNCE = 0.12;
/** The share of a barrier's friction that a first light touch meets, and that a crash or a long scrape does. */
const SCRUB = { brush: 0.1, crash: 1.5 };
/** How quickly a knock swings the car to lie along the barrier, per m/s of closing speed. */
const ALIGNMENT = 0.5;
/** A fast car swings for longer, so its swing is capped in inverse proportion to its speed. */
const ALIGNING_MS = 110;
const FASTEST_SWING = 3;
/** A car that leans on a barrier is also turned outright, in radians a second: its tyres would hold it nose-in. */
const SLIDE_ROUND = 1.5;

/**
 * To a barrier a car is three discs in a row, at its nose, its tail and its middle. Each is located on its own,
 * as the road's direction swings fast at the inside of a hairpin.
 */
const DISCS = [1, -1, 0];

/** Only the walls of an escape road leave the road more steeply than this, and one of those may be this far ahead. */
const STEEP_TAPER = 0.25;
const STEEP_AHEAD_M = 2;

const disc: Place = { distanceM: 0, offsetM: 0 };

/**
 * Barriers are limits on the offset from the centre line, not bodies, so no speed can carry a car through one.
 * Returns the closing speed that they took from the car.
 */
export function holdWithinBarriers(car: Car, track: Track): number {
  const { barrierM } = roadsideOf(track, car.offsetM);
  const { lengthM, widthM } = car.model;
  const nearestM = Math.min(
    barrierM[sampleAt(track, car.distanceM)],
    barrierM[sampleAt(track, car.distanceM + STEEP_AHEAD_M)],
  );
  if (Math.abs(car.offsetM) + lengthM < nearestM) return 0;
  const cos = Math.cos(car.heading);
  const sin = Math.sin(car.heading);
  let closingMs = 0;
  for (const end of DISCS) {
    const aheadM = (end * (lengthM - widthM)) / 2;
    disc.distanceM = car.distanceM;
    locate(track, car.x + aheadM * cos, car.y + aheadM * sin, disc);
    closingMs += holdDisc(car, track);
  }
  return closingMs;
}

function holdDisc(car: Car, track: Track): number {
  const side = disc.offsetM > 0 ? 1 : -1;
  const { barrierM } = roadsideOf(track, side);
  const depthM = side * disc.offsetM + car.model.widthM / 2 - valueAt(track, barrierM, disc.distanceM);
  if (depthM <= 0) return 0;
  const tangentX = valueAt(track, track.tangentX, disc.distanceM);
  const tangentY = valueAt(track, track.tangentY, disc.distanceM);
  // Where the barrier tapers it is not parallel to the centre line.
  let taper = (valueAt(track, barrierM, disc.distanceM + 1) - valueAt(track, barrierM, disc.distanceM - 1)) / 2;
  const isSteep = Math.abs(taper) > STEEP_TAPER;
  // Far outside a corner, a metre of the lap is several on the ground.
  if (isSteep) taper /= Math.max(1, 1 - valueAt(track, track.curvature, disc.distanceM) * disc.offsetM);
  const scale = magnitude(1, taper);
  const alongX = (tangentX - side * taper * tangentY) / scale;
  const alongY = (tangentY + side * taper * tangentX) / scale;
  // Straight towards the road is a long way out of a steep wall, so that one pushes along its own normal.
  const [pushX, pushY] = isSteep ? [alongY / scale, alongX / scale] : [tangentY, tangentX];
  car.x += side * pushX * depthM;
  car.y -= side * pushY * depthM;
  locate(track, car.x, car.y, car);

  const closingMs = Math.max(0, side * (car.vy * alongX - car.vx * alongY));
  const scrub = lerp(SCRUB.brush, SCRUB.crash, severity(car, closingMs));
  rebound(car, -side * alongY, side * alongX, scrub * track.surfaces.barrier.friction);
  return closingMs;
}

/** Bounces a car off a wall whose normal (intoX, intoY) points into it. */
export function rebound(car: Car, intoX: number, intoY: number, friction: number): void {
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
  const swung = car.yawRate + toParallel * Math.min(closingMs * ALIGNMENT, ALIGNING_MS / (1 + Math.abs(keptMs)));
  const most = Math.max(FASTEST_SWING, Math.abs(car.yawRate));
  car.yawRate = clamp(swung, -most, most);
  car.heading += clamp(toParallel, -SLIDE_ROUND * TICK_S, SLIDE_ROUND * TICK_S);
}
