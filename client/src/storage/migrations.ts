/** Stored text, by key. */
export interface Texts {
  load(key: string): string | null;
  save(key: string, text: string): void;
}

/** The first takes version 1 to 2, and so on. */
export const MIGRATIONS: readonly ((texts: Texts) => void)[] = [
  // Version 1 wrote its default as though the player had chosen it.
  (texts) => texts.load('bot-skill') === '"novice"' && texts.save('bot-skill', '"matched"'),
];
