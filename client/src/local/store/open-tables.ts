import { openDB, type IDBPDatabase } from 'idb';
import { LOCAL_STORE_VERSION, TABLE_NAMES, type Table, type Tables } from './tables.ts';

const DATABASE = 'hairpin';

/** Where the browser refuses storage, or a later release has written it, the game plays on from memory. */
export async function openTables(): Promise<Tables> {
  try {
    const database = await openDB(DATABASE, LOCAL_STORE_VERSION, {
      upgrade: (created) => TABLE_NAMES.forEach((name) => created.createObjectStore(name)),
      // A later release in another tab is waiting to migrate.
      blocking: (): void => database.close(),
    });
    return tablesOf((name) => storedTable(database, name), true);
  } catch (error) {
    console.warn('Nothing will be saved in this browser.', error);
    return memoryTables();
  }
}

export function memoryTables(): Tables {
  return tablesOf(memoryTable, false);
}

function tablesOf(open: (name: string) => Table<unknown>, isPersistent: boolean): Tables {
  return { ...Object.fromEntries(TABLE_NAMES.map((name) => [name, open(name)])), isPersistent } as Tables;
}

function storedTable(database: IDBPDatabase, name: string): Table<unknown> {
  return {
    get: (key) => database.get(name, key),
    all: () => database.getAll(name),
    async update(key, change) {
      const { store, done } = database.transaction(name, 'readwrite');
      const row = change(await store.get(key));
      await Promise.all([row === undefined ? store.delete(key) : store.put(row, key), done]);
      return row;
    },
    clear: () => database.clear(name),
  };
}

function memoryTable(): Table<unknown> {
  const rows = new Map<string, unknown>();
  return {
    get: (key) => Promise.resolve(rows.get(key)),
    all: () => Promise.resolve([...rows.values()]),
    update(key, change) {
      const row = change(rows.get(key));
      if (row === undefined) rows.delete(key);
      else rows.set(key, row);
      return Promise.resolve(row);
    },
    clear: () => Promise.resolve(rows.clear()),
  };
}
