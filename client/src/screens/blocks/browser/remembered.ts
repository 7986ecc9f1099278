import { signal, type Signal } from '@preact/signals';

const PREFIX = 'hairpin.';
/** Of all the values together. A change to the shape of any needs a new version, a migration here and a fixture. */
const FORMAT_VERSION = 1;

/** After a server is rolled back, what its newer pages stored must not be overwritten with the parts understood here. */
const isNewer = Number(read(`${PREFIX}version`)) > FORMAT_VERSION;
write(`${PREFIX}version`, FORMAT_VERSION);

/**
 * A signal that outlives the page. `revive` turns whatever was stored, or undefined, into a good value.
 * Where the browser refuses storage, the value lasts for the visit.
 */
export function remembered<Value>(key: string, revive: (stored: unknown) => Value): Signal<Value> {
  const storageKey = PREFIX + key;
  const state = signal(revive(read(storageKey)));
  state.subscribe((value) => write(storageKey, value));
  return state;
}

/** False where the browser refuses storage. */
export function isRemembered(key: string): boolean {
  return read(PREFIX + key) !== undefined;
}

/** Takes up the text that another tab stores under the key. */
export function followOtherTabs(key: string, state: Signal<string>): void {
  addEventListener('storage', (event) => {
    const stored = event.key === PREFIX + key && read(event.key);
    if (typeof stored === 'string') state.value = stored;
  });
}

function read(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(key) ?? '');
  } catch {
    return undefined;
  }
}

function write(key: string, value: unknown): void {
  if (isNewer) return;
  try {
    localStorage.setItem(key, JSON.stringify(value ?? null));
  } catch {
    // Storage is full or forbidden; the signal still holds the value.
  }
}
