import { join, resolve } from 'node:path';
import { Kysely, sql } from 'kysely';
import { makeFolder } from '../make-folder.ts';
import { migrate, schemaAge } from './schema/migrations.ts';
import type { Tables } from './schema/tables.ts';
import { storeParts, type StoreParts } from './parts.ts';
import { postgresDialect } from './dialects/postgres.ts';
import { sqliteDialect } from './dialects/sqlite.ts';

export const DATABASE_FILE = 'hairpin.sqlite';

const POSTGRES_SIZE = sql<{ bytes: number }>`select pg_database_size(current_database()) as bytes`;
const SQLITE_SIZE = sql<{ bytes: number }>`select (page_count - freelist_count) * page_size as bytes
  from pragma_page_count, pragma_freelist_count, pragma_page_size`;

export interface Store extends StoreParts {
  /** What the database holds. SQLite's free pages, which it uses again, do not count. */
  sizeBytes(): Promise<number>;
  /** Waits for the statements already begun. */
  close(): Promise<void>;
}

/** The store cannot be opened. The message is one line, which names the database and the cause. */
export class StoreError extends Error {}

interface StoreOptions {
  /** PostgreSQL, in place of SQLite in the data folder. */
  databaseUrl?: string;
  /** Called for each statement or connection that fails. */
  onError?: () => void;
}

/** Opens the database, making or migrating it as needed. Of processes that start together, one migrates. */
export async function openStore(dataDir: string, { databaseUrl, onError }: StoreOptions = {}): Promise<Store> {
  const path = join(dataDir, DATABASE_FILE);
  const db = new Kysely<Tables>({
    dialect: databaseUrl ? postgresDialect(databaseUrl, () => onError?.()) : sqliteDialect(resolve(path)),
    log: ({ level }) => (level === 'error' ? onError?.() : undefined),
  });
  try {
    if (!databaseUrl) await makeFolder(dataDir);
    const age = await schemaAge(db);
    if (age === 'newer') {
      const other = databaseUrl ? 'database' : 'data folder';
      throw new Error(`it was written by a newer version of Hairpin. Update Hairpin, or use another ${other}`);
    }
    if (!databaseUrl) await sql`pragma journal_mode = wal`.execute(db);
    // Only when needed: the migrator's lock waits on SQLite's other writers, and in PostgreSQL needs a whole session.
    if (age === 'older') await migrate(db);
  } catch (error) {
    await db.destroy();
    // Never the whole URL, which holds a password.
    const name = databaseUrl ? `PostgreSQL at ${new URL(databaseUrl).host}` : path;
    throw new StoreError(`Cannot open ${name}: ${(error as Error).message}.`, { cause: error });
  }
  const sizeBytes = async (): Promise<number> =>
    (await (databaseUrl ? POSTGRES_SIZE : SQLITE_SIZE).execute(db)).rows[0].bytes;
  return { ...storeParts(db), sizeBytes, close: () => db.destroy() };
}
