/** What a frame holds of each car, as whole numbers. The order and the units are part of the file format. */
export const X = 0;
export const Y = 1;
/** Not wrapped, so that it can be interpolated. */
export const HEADING = 2;
/** Roughly how far round the lap: where to start the search for track coordinates. */
export const NEAR = 3;
export const STEER = 4;
export const SLIDE = 5;
/** The hardest knock since the frame before, in m/s. */
export const IMPACT = 6;
/** Two bits of throttle, two of brake, and the flags below. */
export const STATUS = 7;
export const CHANNELS = 8;

export const POSITION_STEP_M = 0.02;
export const HEADING_STEP_RAD = 0.004;
export const NEAR_STEP_M = 8;
export const STEER_STEP_RAD = 0.05;
export const SLIDE_STEPS = 4;
export const PEDAL_STEPS = 3;
export const BRAKE_SHIFT = 2;
export const HANDBRAKE = 16;
export const GHOST = 32;
/** Put back on the road since the frame before. */
export const PLACED = 64;
export const STUMBLING = 128;

export const MAX_FRAMES = 32_768;

export interface PoseTiming {
  /** The time of the first frame. */
  fromS: number;
  /** From one frame to the next. */
  frameS: number;
  frames: number;
}

export interface Poses extends PoseTiming {
  carCount: number;
  /** Frame by frame, then car by car, then channel by channel. */
  values: Int32Array;
}

export function poseIndex({ carCount }: Pick<Poses, 'carCount'>, frame: number, slot: number): number {
  return (frame * carCount + slot) * CHANNELS;
}

/** The time of the last frame. */
export function endTime({ fromS, frameS, frames }: PoseTiming): number {
  return fromS + (frames - 1) * frameS;
}
