import { CompiledQuery, SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler } from 'kysely';
import type { DatabaseConnection, Dialect, Driver } from 'kysely';
import { SqliteThread } from './sqlite-thread.ts';

/** Kysely on node:sqlite, in a worker thread. */
export function sqliteDialect(path: string): Dialect {
  return {
    createDriver: () => threadDriver(new SqliteThread(path)),
    createAdapter: () => new AtomicMigrationAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  };
}

/** Puts migrations in a transaction, so that one cut short leaves no trace and two processes never both run one. */
class AtomicMigrationAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

function threadDriver(thread: SqliteThread): Driver {
  // There is one connection, lent to one borrower at a time so that transactions never interleave.
  let lastLoan = Promise.resolve();
  let giveBack = (): void => {};
  const borrow = async (): Promise<DatabaseConnection> => {
    const before = lastLoan;
    const loan = Promise.withResolvers<undefined>();
    lastLoan = loan.promise;
    await before;
    giveBack = () => loan.resolve(undefined);
    return thread;
  };
  const run = async (sql: string): Promise<void> => void (await thread.executeQuery(CompiledQuery.raw(sql)));
  return {
    init: () => Promise.resolve(),
    acquireConnection: borrow,
    releaseConnection: () => Promise.resolve(giveBack()),
    // A deferred transaction that later writes fails at once if another process holds the lock, instead of waiting.
    beginTransaction: () => run('begin immediate'),
    commitTransaction: () => run('commit'),
    // On a full disk SQLite has rolled back by itself, and that is the error to report.
    rollbackTransaction: () => run('rollback').catch(() => {}),
    async destroy() {
      await borrow();
      await thread.close();
    },
  };
}
