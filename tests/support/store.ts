import { rmSync } from 'node:fs';
import { openStore, type Store } from '../../server/src/store/store.ts';
import { temporaryFolder } from './server.ts';

let emptyDatabase: (() => Promise<string>) | undefined;

/** From now on, each store is on the empty PostgreSQL database whose URL this gives. */
export function usePostgres(provide: () => Promise<string>) {
  emptyDatabase = provide;
}

/** An empty store, which closing deletes. Every test that is not about SQLite itself gets its store here. */
export async function openTestStore(): Promise<Store> {
  const folder = temporaryFolder();
  const store = await openStore(folder, { databaseUrl: await emptyDatabase?.() });
  return { ...store, close: () => store.close().finally(() => rmSync(folder, { recursive: true, force: true })) };
}
