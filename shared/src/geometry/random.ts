import seedrandom from 'seedrandom';

/** Uniform in [0, 1). */
export type Random = () => number;

/** One stream per concern, so that drawing more numbers for one never changes another. */
export function randomStream(seed: string, concern: string): Random {
  return seedrandom(`${concern}:${seed}`);
}

export function between(random: Random, least: number, most: number): number {
  return least + (most - least) * random();
}

export function pick<T>(random: Random, choices: readonly T[]): T {
  return choices[Math.floor(random() * choices.length)];
}

/** Up to `count` of the items, each at most once. */
export function sample<Item>(items: readonly Item[], count: number, random: Random): Item[] {
  const left = [...items];
  return Array.from(
    { length: Math.min(count, items.length) },
    () => left.splice(Math.floor(random() * left.length), 1)[0],
  );
}
