const PREFIX = 'hairpin.';

/** The first takes version 1 to 2, and so on. */
const MIGRATIONS: readonly (() => void)[] = [
  // Version 1 wrote its default as though the player had chosen it.
  () => loadText('bot-skill') === '"novice"' && saveText('bot-skill', '"matched"'),
];

/** Of all the values together. A change to the shape of any needs a migration, which makes a new version, and a fixture. */
const FORMAT_VERSION = MIGRATIONS.length + 1;
const storedVersion = Math.max(1, Number(loadText('version')) || 1);

/** After a server is rolled back, what its newer pages stored must not be overwritten with the parts understood here. */
const isNewer = storedVersion > FORMAT_VERSION;
for (const migrate of MIGRATIONS.slice(storedVersion - 1)) migrate();
saveText('version', String(FORMAT_VERSION));

/** Null if there is none, or the browser refuses storage. */
export function loadText(key: string): string | null {
  try {
    return localStorage.getItem(PREFIX + key);
  } catch {
    return null;
  }
}

/** False if storage is full, forbidden, or a newer version's. */
export function saveText(key: string, text: string): boolean {
  if (isNewer) return false;
  try {
    localStorage.setItem(PREFIX + key, text);
    return true;
  } catch {
    return false;
  }
}

export function onSavedElsewhere(key: string, listener: () => void): void {
  addEventListener('storage', (event) => event.key === PREFIX + key && listener());
}
