import { signal, type Signal } from '@preact/signals';

/**
 * A signal that outlives the page. `revive` turns whatever was stored, or undefined, into a good value.
 * Where the browser refuses storage, the value lasts for the visit.
 */
export function remembered<Value>(key: string, revive: (stored: unknown) => Value): Signal<Value> {
  const storageKey = `hairpin.${key}`;
  const state = signal(revive(read(storageKey)));
  state.subscribe((value) => write(storageKey, value));
  return state;
}

function read(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(key) ?? '');
  } catch {
    return undefined;
  }
}

function write(key: string, value: unknown): void {
  try {
    localStorage.setItem(key, JSON.stringify(value ?? null));
  } catch {
    // Storage is full or forbidden; the signal still holds the value.
  }
}
