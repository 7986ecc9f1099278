import { randomInt } from 'node:crypto';
import { hashSecret } from '../store/player-keys.ts';

/** Crockford's base 32, which has no letters that look like digits. Twelve of them are 60 bits. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
const GROUPS = 3;
const GROUP_LENGTH = 4;

export function createCode(): string {
  const group = (): string => Array.from({ length: GROUP_LENGTH }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');
  return Array.from({ length: GROUPS }, group).join('-');
}

/** The same however a person has copied the code out. */
export function hashCode(typed: string): string {
  const code = typed
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\s\p{Pd}]/gu, '');
  return hashSecret(code.replaceAll('O', '0').replace(/[IL]/g, '1'));
}
