/** Spaces, joiners, fillers and the blank Braille cell draw nothing. */
const VISIBLE = /[^\p{Default_Ignorable_Code_Point}\s\u2800]/u;

/**
 * Drops what could hide or reorder text. Joiners stay, as Persian and emoji need them. Text in which nothing can be
 * seen becomes empty.
 */
export function cleanText(text: string): string {
  const cleaned = text
    .toWellFormed()
    .normalize('NFC')
    .replace(/\s+/gu, ' ')
    .replace(/(?![\u200c\u200d])[\p{Cc}\p{Cf}\p{Noncharacter_Code_Point}]/gu, '')
    .replace(/(\p{M}{4})\p{M}+/gu, '$1')
    .trim();
  return VISIBLE.test(cleaned) ? cleaned : '';
}
