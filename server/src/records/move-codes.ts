import { randomInt } from 'node:crypto';
import { hashSecret } from '../store/player-keys.ts';

/** Crockford's base 32, which has no letters that look like digits. Twelve of them are 60 bits. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
/** A move code is short, as it lasts minutes. A recovery key lasts for good. */
const GROUPS = { move: 3, recovery: 6 };
const GROUP_LENGTH = 4;

export function createCode(kind: keyof typeof GROUPS): string {
  const group = (): string => Array.from({ length: GROUP_LENGTH }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');
  return Array.from({ length: GROUPS[kind] }, group).join('-');
}

/** The same however a person has copied the code out. */
export function hashCode(typed: string): string {
  const code = typed
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\s\p{Pd}]/gu, '');
  return hashSecret(code.replaceAll('O', '0').replace(/[IL]/g, '1'));
}
