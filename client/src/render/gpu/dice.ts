/** A number in [0, 1) that depends only on these whole numbers, so that every tile draws a prop the same way. */
export function dice(seed: number, roll: number): number {
  let hash = Math.imul(seed + 0x9e37, 0x85ebca6b) ^ Math.imul(roll + 0x79b9, 0xc2b2ae35);
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  hash = Math.imul(hash ^ (hash >>> 13), 0x297a2d39);
  return ((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32;
}

export function choose<T>(choices: readonly T[], seed: number, roll: number): T {
  return choices[Math.floor(dice(seed, roll) * choices.length)];
}
