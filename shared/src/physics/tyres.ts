import { clamp, lerp } from '../geometry/scalar.ts';
import { magnitude } from '../geometry/vector.ts';
import { TICK_S, type Car } from './car.ts';
import { LIMP_MS, stumble } from './damage.ts';
import { driftShare, looseness, swingTail } from './drift.ts';
import { tyreFriction } from './grip.ts';
import { spinShare } from './items.ts';
import { brakeForce, drag, enginePull, steeringLock } from './performance.ts';
import * as tuning from './tuning.ts';

const STOPPED_MS = 0.5;

/** Changes the car's velocity and yaw rate by one tick of a bicycle model: one tyre at each axle. */
export function applyTyres(car: Car, groundFriction: number, rollingResistance: number): void {
  const { model } = car;
  const axleM = model.wheelbaseM / 2;
  const friction = tyreFriction(car, groundFriction);
  const peakSlipRad = tuning.PEAK_SLIP_RAD * (1 - tuning.WET_SLIP_LOSS * car.wetness);
  const cos = Math.cos(car.heading - car.driftRad);
  const sin = Math.sin(car.heading - car.driftRad);
  const forwardMs = car.vx * cos + car.vy * sin;
  const leftMs = car.vy * cos - car.vx * sin;
  const speedMs = magnitude(forwardMs, leftMs);
  // In a car that drifts, the handbrake swings the tail instead of costing its grip, and drags only on firm ground.
  const canDrift = model.drift > 0;
  const isLocked = car.controls.handbrake && !canDrift;
  const handbrakeMs2 = car.controls.handbrake
    ? tuning.HANDBRAKE_MS2 * (canDrift ? firmness(car, groundFriction) : 1)
    : 0;

  const rearSlip = Math.atan((leftMs - car.yawRate * axleM) / Math.max(Math.abs(forwardMs), tuning.CREEP_MS));
  turnWheel(car, speedMs);
  const caster = forwardMs > tuning.CREEP_MS ? excess(rearSlip, tuning.CASTER_FROM_RAD) : 0;
  car.steerRad = clamp(car.wheel * steeringLock(model, speedMs, friction) + caster, -0.9, 0.9);
  const steerCos = Math.cos(car.steerRad);
  const steerSin = Math.sin(car.steerRad);
  const frontLeftMs = leftMs + car.yawRate * axleM;
  const frontRollMs = Math.abs(forwardMs * steerCos + frontLeftMs * steerSin);
  const frontSlip = (frontLeftMs * steerCos - forwardMs * steerSin) / Math.max(frontRollMs, tuning.CREEP_MS);

  const push = pedalForce(car, forwardMs, brakeForce(model, friction));
  const frontShare = push * forwardMs < 0 ? tuning.FRONT_BRAKE_SHARE : model.frontDrive;

  // The front tyre shares its friction circle between turning and the pedals.
  const frontLimit = 0.5 * model.gripMs2 * friction;
  let frontAlong = push * frontShare;
  let frontAcross = -frontLimit * gripUsed(frontSlip, peakSlipRad);
  const frontScale = frontLimit / Math.max(frontLimit, magnitude(frontAlong, frontAcross));
  frontAlong *= frontScale;
  frontAcross *= frontScale;

  // The rear holds its line first and gives the pedals what is left, as traction control and ABS do.
  const rearLimit = frontLimit * model.rearGrip;
  // Only at a crawl does the drive come first, so that a car pressed sideways against something still pulls away.
  const reserve = tuning.CRAWL_DRIVE_SHARE * car.controls.throttle * Math.max(0, 1 - speedMs / tuning.CRAWL_DRIVE_MS);
  const rearHold = isLocked ? tuning.HANDBRAKE_GRIP_RATIO : Math.sqrt(1 - reserve * reserve);
  const rearAcross = -rearLimit * gripUsed(rearSlip, peakSlipRad) * rearHold;
  const rearSpare = Math.sqrt(Math.max(0, rearLimit * rearLimit - rearAcross * rearAcross));
  const rearAlong = clamp(push * (1 - frontShare) + stopping(forwardMs, handbrakeMs2), -rearSpare, rearSpare);

  const frontLeft = frontAcross * steerCos + frontAlong * steerSin;
  const forwardMs2 = frontAlong * steerCos - frontAcross * steerSin + rearAlong;
  const leftMs2 = frontLeft + rearAcross;
  const forgivenMs2 =
    speedMs < tuning.CREEP_MS
      ? 0
      : tuning.SCRUB_FORGIVEN * (scrub(frontAcross, frontSlip) + scrub(rearAcross, rearSlip));
  const keep = Math.max(
    0,
    1 - ((resistance(car, speedMs, rollingResistance) - forgivenMs2) * TICK_S) / Math.max(speedMs, 1e-6),
  );
  car.vx = car.vx * keep + (forwardMs2 * cos - leftMs2 * sin) * TICK_S;
  car.vy = car.vy * keep + (forwardMs2 * sin + leftMs2 * cos) * TICK_S;

  const tyreMoment = ((frontLeft - rearAcross) * axleM) / (tuning.YAW_INERTIA_SHARE * model.wheelbaseM ** 2);
  const driftMoment = forwardMs > 0 ? driftAssist(car, rearSlip, leftMs2 / Math.max(speedMs, tuning.CREEP_MS)) : 0;
  car.yawRate += (tyreMoment + driftMoment) * TICK_S;
  if (canDrift) swingTail(car);

  const worstSlip = Math.max(Math.abs(rearSlip), 0.7 * Math.abs(frontSlip), isLocked ? 0.22 : 0.23 * driftShare(car));
  car.slide = clamp((worstSlip - 0.09) / 0.25, 0, 1) * clamp((speedMs - 2) / 6, 0, 1);
}

/** Out of a drift all ground counts as firm, so that the handbrake cannot simply be held all lap. */
function firmness(car: Car, groundFriction: number): number {
  return Math.max(0, 1 - 2 * looseness(groundFriction) * driftShare(car));
}

/** The wheel's limited rate is the weight in the steering, and turns a key's on and off into a ramp. */
function turnWheel(car: Car, speedMs: number): void {
  const change = car.controls.steer - car.wheel;
  const outward = lerp(tuning.WHEEL_RATE_SLOW, tuning.WHEEL_RATE_FAST, Math.min(1, speedMs / 60));
  const most = (change * car.wheel < 0 ? tuning.WHEEL_RATE_RETURN : outward) * car.model.steering * TICK_S;
  car.wheel += clamp(change, -most, most);
}

/** Each pedal drives one way, and brakes while the car is rolling the other. */
function pedalForce(car: Car, forwardMs: number, brakeMs2: number): number {
  const { throttle, brake } = car.controls;
  const { model } = car;
  if (forwardMs < -STOPPED_MS && throttle > 0) return throttle * brakeMs2;
  const power = car.traction * powerLeft(car, Math.abs(forwardMs));
  if (forwardMs > STOPPED_MS) return power * throttle * (1 - brake) * enginePull(model, forwardMs) - brake * brakeMs2;
  const reversePull = tuning.REVERSE_MS2 * clamp(1 + forwardMs / tuning.REVERSE_TOP_MS, 0, 1);
  return power * (throttle * model.pullMs2 - brake * reversePull);
}

/** The share of the engine's pull that damage, a spin and a speed limit leave. */
function powerLeft(car: Car, speedMs: number): number {
  const lost = stumble(car) * clamp((speedMs - LIMP_MS) / tuning.LIMITER_FADE_MS, 0, 1);
  if (spinShare(car) > 0) return 0;
  return (1 - lost) * clamp((car.speedLimitMs - speedMs) / tuning.LIMITER_FADE_MS, 0, 1);
}

/** The share of its grip that a tyre gives at a slip angle: rising smoothly to the peak, then flat. */
function gripUsed(slipRad: number, peakRad: number): number {
  const share = clamp(slipRad / peakRad, -1, 1);
  return 0.5 * share * (3 - share * share);
}

/** The drag of a tyre that is cornering, up to its peak: a slide pays in full for the rest. */
function scrub(acrossMs2: number, slipRad: number): number {
  return Math.abs(acrossMs2) * Math.min(Math.abs(slipRad), tuning.PEAK_SLIP_RAD);
}

function resistance(car: Car, speedMs: number, rollingResistance: number): number {
  const isCoastingToRest = speedMs < 3 && car.controls.throttle === 0 && car.controls.brake === 0;
  const limiterMs2 = clamp(
    tuning.LIMITER_PER_S * (speedMs - car.speedLimitMs - tuning.LIMITER_FADE_MS),
    0,
    car.model.brakeMs2,
  );
  return drag(car.model, speedMs, rollingResistance, car.draft) + limiterMs2 + (isCoastingToRest ? 1.5 : 0);
}

/** A damped spring on the slide's angle. `pathRate` is how fast the direction of travel is turning. */
function driftAssist(car: Car, rearSlip: number, pathRate: number): number {
  const engaged = clamp((Math.abs(rearSlip) - tuning.PEAK_SLIP_RAD) / tuning.PEAK_SLIP_RAD, 0, 1);
  const spring = tuning.DRIFT_STIFFNESS * excess(rearSlip, tuning.DRIFT_LIMIT_RAD);
  return spring - engaged * tuning.DRIFT_DAMPING * (car.yawRate - pathRate);
}

/** A force of up to `mostMs2` against the motion, which never reverses it. */
function stopping(speedMs: number, mostMs2: number): number {
  return clamp(-speedMs / TICK_S, -mostMs2, mostMs2);
}

function excess(value: number, threshold: number): number {
  return value - clamp(value, -threshold, threshold);
}
