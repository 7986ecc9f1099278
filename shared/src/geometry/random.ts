import seedrandom from 'seedrandom';

/** Uniform in [0, 1). */
export type Random = () => number;

/** One stream per concern, so that drawing more numbers for one never changes another. */
export function randomStream(seed: string, concern: string): Random {
  // seedrandom keeps only the low byte of each character, which would make "а" in Cyrillic the same seed as "0".
  const narrowed = seed.replace(/[\u0100-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16)}`);
  return seedrandom(`${concern}:${narrowed}`);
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

/** The choices that pass a test, or all of them if none does. */
export function narrowed<Item>(choices: readonly Item[], test: (choice: Item) => boolean): readonly Item[] {
  return choices.some(test) ? choices.filter(test) : choices;
}
