import { join, resolve } from 'node:path';
import { Kysely, sql } from 'kysely';
import { makeFolder } from '../make-folder.ts';
import { isFromNewerVersion, migrate, type Tables } from './migrations.ts';
import { storeParts, type StoreParts } from './parts.ts';
import { postgresDialect } from './postgres-dialect.ts';
import { sqliteDialect } from './sqlite-dialect.ts';

export const DATABASE_FILE = 'hairpin.sqlite';

export interface Store extends StoreParts {
  /** Waits for the statements already begun. */
  close(): Promise<void>;
}

/** The store cannot be opened. The message is one line, which names the database and the cause. */
export class StoreError extends Error {}

export interface StoreOptions {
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
    if (await isFromNewerVersion(db)) {
      const other = databaseUrl ? 'database' : 'data folder';
      throw new Error(`it was written by a newer version of Hairpin. Update Hairpin, or use another ${other}`);
    }
    if (!databaseUrl) await sql`pragma journal_mode = wal`.execute(db);
    await migrate(db);
  } catch (error) {
    await db.destroy();
    // Never the whole URL, which holds a password.
    const name = databaseUrl ? `PostgreSQL at ${new URL(databaseUrl).host}` : path;
    throw new StoreError(`Cannot open ${name}: ${(error as Error).message}.`, { cause: error });
  }
  return { ...storeParts(db), close: () => db.destroy() };
}
