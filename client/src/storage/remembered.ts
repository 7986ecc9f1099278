import { signal, type Signal } from '@preact/signals';
import { loadText, onSavedElsewhere, saveText } from './saved-text.ts';

/**
 * A signal that outlives the page. `revive` turns whatever was stored, or undefined, into a good value.
 * Where the browser refuses storage, the value lasts for the visit.
 */
export function remembered<Value>(key: string, revive: (stored: unknown) => Value): Signal<Value> {
  const state = signal(revive(loadJson(key)));
  state.subscribe((value) => saveText(key, JSON.stringify(value ?? null)));
  return state;
}

/** False where the browser refuses storage. */
export function isRemembered(key: string): boolean {
  return loadJson(key) !== undefined;
}

/** Takes up the text that another tab stores under the key. */
export function followOtherTabs(key: string, state: Signal<string>): void {
  onSavedElsewhere(key, () => {
    const stored = loadJson(key);
    if (typeof stored === 'string') state.value = stored;
  });
}

function loadJson(key: string): unknown {
  try {
    return JSON.parse(loadText(key) ?? '');
  } catch {
    return undefined;
  }
}
