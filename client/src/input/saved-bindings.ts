import { signal, type ReadonlySignal } from '@preact/signals';
import { loadText, saveText } from '../storage/saved-text.ts';
import { readBindings, writeBindings, type Bindings } from './bindings.ts';

const STORAGE_KEY = 'keys';

const current = signal(readBindings(loadText(STORAGE_KEY)));

/** The keys in force on this page. */
export const bindings: ReadonlySignal<Bindings> = current;

/** Applies the keys at once, and tells whether the browser will also remember them. */
export function saveBindings(changed: Bindings): boolean {
  current.value = changed;
  return saveText(STORAGE_KEY, writeBindings(changed));
}
