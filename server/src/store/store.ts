import { mkdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { Kysely, sql } from 'kysely';
import { isFromNewerVersion, migrate, type Tables } from './migrations.ts';
import { storeParts, type StoreParts } from './parts.ts';
import { sqliteDialect } from './sqlite-dialect.ts';

export const DATABASE_FILE = 'hairpin.sqlite';

export interface Store extends StoreParts {
  /** Waits for the statements already begun. */
  close(): Promise<void>;
}

/** The store cannot be opened. The message is one line, which names the file and the cause. */
export class StoreError extends Error {}

/** Opens the database in `dataDir`, making or migrating it as needed. */
export async function openStore(dataDir: string): Promise<Store> {
  const path = join(dataDir, DATABASE_FILE);
  const db = new Kysely<Tables>({ dialect: sqliteDialect(resolve(path)) });
  try {
    await mkdir(dataDir, { recursive: true });
    if (await isFromNewerVersion(db)) {
      throw new Error('it was written by a newer version of Hairpin. Update Hairpin, or use another data folder');
    }
    await sql`pragma journal_mode = wal`.execute(db);
    await migrate(db);
  } catch (error) {
    await db.destroy();
    throw new StoreError(`Cannot open ${path}: ${(error as Error).message}.`, { cause: error });
  }
  return { ...storeParts(db), close: () => db.destroy() };
}
