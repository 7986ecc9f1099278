import type { Bindings } from '../../../input/bindings.ts';
import { HALF_BINDINGS, type KeyHalf } from '../../../input/key-halves.ts';
import { bindings } from '../../../input/saved-bindings.ts';
import type { Couch } from './couch.ts';

/** Someone who has the keyboard to themselves drives with the keys from the settings. */
export function keysOf(couch: Couch, half: KeyHalf): Bindings {
  const isShared = couch.isTaken({ kind: 'keys', half: half === 'left' ? 'right' : 'left' });
  return isShared ? HALF_BINDINGS[half] : bindings.value;
}
