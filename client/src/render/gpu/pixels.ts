/** Four channels a pixel, row by row: bytes, or half floats in a Uint16Array. */
export interface Pixels<Data extends Uint8Array | Uint16Array = Uint8Array | Uint16Array> {
  width: number;
  height: number;
  data: Data;
}

export function createPixels(width: number, height: number): Pixels<Uint8Array> {
  return { width, height, data: new Uint8Array(4 * width * height) };
}

export function toByte(share: number): number {
  return share <= 0 ? 0 : share >= 1 ? 255 : (share * 255 + 0.5) | 0;
}

const single = new Float32Array(1);
const singleBits = new Uint32Array(single.buffer);
const LEAST_HALF = 2 ** -14;
const GREATEST_HALF = 65504;

/** The bits of the nearest 16-bit float. Float16Array is still missing from browsers that can run the game. */
export function toHalf(value: number): number {
  single[0] = Math.min(Math.abs(value), GREATEST_HALF);
  if (single[0] < LEAST_HALF) return 0;
  return (value < 0 ? 0x8000 : 0) | ((singleBits[0] - 0x38000000 + 0x1000) >> 13);
}

/** A box blur of a grid, twice over, which is close to a Gaussian. */
export function blur(values: Float32Array, width: number, reach: number): Float32Array {
  const height = values.length / width;
  let blurred = values;
  for (let pass = 0; pass < 2; pass++) {
    blurred = blurLines(blurLines(blurred, height, width, width, 1, reach), width, 1, height, width, reach);
  }
  return blurred;
}

function blurLines(
  values: Float32Array,
  lines: number,
  lineStep: number,
  length: number,
  step: number,
  reach: number,
): Float32Array {
  const blurred = new Float32Array(values.length);
  for (let line = 0; line < lines; line++) {
    const first = line * lineStep;
    let sum = reach * values[first];
    for (let k = 0; k <= reach; k++) sum += values[first + Math.min(k, length - 1) * step];
    for (let k = 0; k < length; k++) {
      blurred[first + k * step] = sum / (2 * reach + 1);
      sum += values[first + Math.min(k + reach + 1, length - 1) * step] - values[first + Math.max(k - reach, 0) * step];
    }
  }
  return blurred;
}
