import { signal, type ReadonlySignal } from '@preact/signals';
import { DEFAULT_BINDINGS, readBindings, writeBindings, type Bindings } from './bindings.ts';

const STORAGE_KEY = 'hairpin.keys';

const current = signal(load());

/** The keys in force on this page. */
export const bindings: ReadonlySignal<Bindings> = current;

/** Applies the keys at once, and tells whether the browser will also remember them. */
export function saveBindings(changed: Bindings): boolean {
  current.value = changed;
  try {
    localStorage.setItem(STORAGE_KEY, writeBindings(changed));
    return true;
  } catch {
    return false;
  }
}

function load(): Bindings {
  try {
    return readBindings(localStorage.getItem(STORAGE_KEY));
  } catch {
    return DEFAULT_BINDINGS;
  }
}
