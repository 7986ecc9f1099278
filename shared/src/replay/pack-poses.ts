import { deflate, inflate, type Bytes } from './deflate.ts';
import { CHANNELS, HEADING, poseIndex, X, Y, type Poses } from './poses.ts';
import { DAMAGED, ReplayError } from './replay.ts';

/** Seven bits a byte. */
const MOST_BYTES_PER_VALUE = 5;

/** Each channel of each car in turn, as its differences from a guess, which are small and so compress well. */
export function packPoses(poses: Poses): Promise<Bytes> {
  function* columns(): Generator<Bytes, void> {
    for (let channel = 0; channel < CHANNELS; channel++) {
      for (let slot = 0; slot < poses.carCount; slot++) yield packColumn(poses, slot, channel);
    }
  }
  return deflate(columns());
}

export async function unpackPoses(packed: Bytes, frames: number, carCount: number): Promise<Int32Array> {
  const values = new Int32Array(frames * carCount * CHANNELS);
  const bytes = await inflate(packed, values.length * MOST_BYTES_PER_VALUE);
  const stride = carCount * CHANNELS;
  let read = 0;
  for (let channel = 0; channel < CHANNELS; channel++) {
    for (let slot = 0; slot < carCount; slot++) {
      for (let at = slot * CHANNELS + channel; at < values.length; at += stride) {
        let zigzag = 0;
        let shift = 0;
        do {
          zigzag |= (bytes[read] & 127) << shift;
          shift += 7;
        } while (bytes[read++] > 127);
        values[at] = guess(values, at, stride, channel) + ((zigzag >>> 1) ^ -(zigzag & 1));
      }
    }
  }
  if (read !== bytes.length) throw new ReplayError(DAMAGED);
  return values;
}

function packColumn(poses: Poses, slot: number, channel: number): Bytes {
  const { values, frames, carCount } = poses;
  const bytes = new Uint8Array(frames * MOST_BYTES_PER_VALUE);
  let written = 0;
  for (let frame = 0; frame < frames; frame++) {
    const at = poseIndex(poses, frame, slot) + channel;
    const miss = (values[at] - guess(values, at, carCount * CHANNELS, channel)) | 0;
    let zigzag = ((miss << 1) ^ (miss >> 31)) >>> 0;
    for (; zigzag > 127; zigzag >>>= 7) bytes[written++] = (zigzag & 127) | 128;
    bytes[written++] = zigzag;
  }
  return bytes.subarray(0, written);
}

/** A car keeps its speed and its rate of turn, and everything else stays as it was. */
function guess(values: Int32Array, at: number, stride: number, channel: number): number {
  if (at < stride) return 0;
  const isMoving = (channel === X || channel === Y || channel === HEADING) && at >= 2 * stride;
  return isMoving ? 2 * values[at - stride] - values[at - 2 * stride] : values[at - stride];
}
