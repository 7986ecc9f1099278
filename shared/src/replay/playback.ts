import { clamp, lerp, shortestWay, wrap } from '../geometry/scalar.ts';
import type { Car } from '../physics/car.ts';
import { NEW_TREAD } from '../physics/compounds.ts';
import { MOST_DAMAGE_S } from '../physics/damage.ts';
import { groundUnderCar } from '../physics/step.ts';
import { FULL_LOCK_RAD } from '../physics/tuning.ts';
import { locate } from '../track/locate.ts';
import { SECTOR_COUNT, type Track } from '../track/track.ts';
import * as pose from './poses.ts';
import type { Replay } from './replay.ts';

/**
 * Sets everything about `car` to how it was at `timeS`, in any order of times. Outside the recording, which runs from
 * `fromS` to `endTime(poses)`, it coasts for a frame and then stands.
 */
export function placeCar(poses: pose.Poses, slot: number, timeS: number, track: Track, car: Car): void {
  const { values, frames, frameS } = poses;
  const exact = clamp((timeS - poses.fromS) / frameS, -1, frames);
  const frame = clamp(Math.floor(exact), 0, Math.max(0, frames - 2));
  const indexOf = (wanted: number): number => pose.poseIndex(poses, Math.min(wanted, frames - 1), slot);
  const isJoined = (to: number): boolean => to > 0 && to < frames && !(values[indexOf(to) + pose.STATUS] & pose.PLACED);
  const from = indexOf(frame);
  // A car that is about to be put back on the road waits for it, and does not fly there.
  const to = isJoined(frame + 1) || exact >= frame + 1 ? indexOf(frame + 1) : from;
  const share = exact - frame;

  /** A Catmull-Rom curve through the frames: its value, and its rate a second. */
  const follow = (channel: number, step: number): [number, number] => {
    const start = values[from + channel];
    const span = values[to + channel] - start;
    if (!isJoined(frame + 1)) return [(start + span) * step, 0];
    if (share < 0 || share > 1) return [(start + span * share) * step, (span * step) / frameS];
    const entrant = isJoined(frame) ? (start + span - values[indexOf(frame - 1) + channel]) / 2 : span;
    const exit = isJoined(frame + 2) ? (values[indexOf(frame + 2) + channel] - start) / 2 : span;
    const square = 3 * span - 2 * entrant - exit;
    const cube = entrant + exit - 2 * span;
    const value = start + share * (entrant + share * (square + share * cube));
    return [value * step, ((entrant + share * (2 * square + 3 * share * cube)) * step) / frameS];
  };
  const blend = (channel: number): number => lerp(values[from + channel], values[to + channel], clamp(share, 0, 1));

  [car.x, car.vx] = follow(pose.X, pose.POSITION_STEP_M);
  [car.y, car.vy] = follow(pose.Y, pose.POSITION_STEP_M);
  [car.heading, car.yawRate] = follow(pose.HEADING, pose.HEADING_STEP_RAD);
  car.steerRad = clamp(blend(pose.STEER) * pose.STEER_STEP_RAD, -1, 1);
  car.wheel = car.controls.steer = clamp(car.steerRad / FULL_LOCK_RAD, -1, 1);
  car.slide = clamp(blend(pose.SLIDE) / pose.SLIDE_STEPS, 0, 1);
  car.impactMs = 0;
  readStatus(values[to + pose.STATUS], car);
  car.distanceM = wrap(values[(share < 0.5 ? from : to) + pose.NEAR] * pose.NEAR_STEP_M, track.lengthM);
  locate(track, car.x, car.y, car);
  car.ground = groundUnderCar(car, track);
}

/** Sets a car's tyres to how they were. Only each set's last tread is kept, so it is taken to have worn evenly. */
export function placeTyres(replay: Replay, slot: number, timeS: number, car: Car): void {
  const { stints, finishS } = replay.cars[slot];
  if (!stints) return;
  const index = Math.max(
    0,
    stints.findLastIndex(({ fromS }) => fromS <= timeS),
  );
  const { tyres, fromS, tread } = stints[index];
  const toS = stints[index + 1]?.fromS ?? finishS ?? pose.endTime(replay);
  car.tyres = tyres;
  car.tread = Math.round(lerp(NEW_TREAD, tread, clamp((timeS - fromS) / Math.max(1, toS - fromS), 0, 1)));
  car.pitBox = slot + 1;
}

/** The hardest knock after `fromS` and up to `toS`: a car's `impactMs` for a picture that moves on by that much. */
export function knockBetween(poses: pose.Poses, slot: number, fromS: number, toS: number): number {
  const frameAt = (timeS: number): number =>
    clamp(Math.floor((timeS - poses.fromS) / poses.frameS), 0, poses.frames - 1);
  let hardestMs = 0;
  for (let frame = frameAt(fromS) + 1; frame <= frameAt(toS); frame++) {
    hardestMs = Math.max(hardestMs, poses.values[pose.poseIndex(poses, frame, slot) + pose.IMPACT]);
  }
  return hardestMs;
}

/** Only in a race without contact is a car a ghost on the grid. */
export function isWithoutContact({ values }: pose.Poses): boolean {
  return (values[pose.STATUS] & pose.GHOST) !== 0;
}

/** Grid slots in race order at `timeS`, given the cars as placed for that time. */
export function orderAt(replay: Replay, timeS: number, cars: readonly Car[], { lengthM }: Track): number[] {
  const scores = replay.cars.map(({ splitsS, finishS, eliminatedS = Infinity, position }, slot) => {
    if (timeS >= eliminatedS) return -lengthM * (1 + position);
    const isSettled = timeS >= Math.min(finishS ?? Infinity, pose.endTime(replay));
    if (isSettled) return (replay.laps + 1) * lengthM + replay.cars.length - position;
    const sectors = splitsS.filter((splitS) => splitS <= timeS).length;
    const sectorStartM = (sectors * lengthM) / SECTOR_COUNT;
    return sectorStartM + shortestWay(cars[slot].distanceM - sectorStartM, lengthM);
  });
  return scores.map((_, slot) => slot).sort((a, b) => scores[b] - scores[a]);
}

function readStatus(status: number, car: Car): void {
  car.controls.throttle = (status & pose.PEDAL_STEPS) / pose.PEDAL_STEPS;
  car.controls.brake = ((status >> pose.BRAKE_SHIFT) & pose.PEDAL_STEPS) / pose.PEDAL_STEPS;
  car.controls.handbrake = (status & pose.HANDBRAKE) !== 0;
  car.ghost = (status & pose.GHOST) !== 0;
  car.damageS = status & pose.STUMBLING ? MOST_DAMAGE_S : 0;
}
