import { CompiledQuery, SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler } from 'kysely';
import type { DatabaseConnection, Dialect, Driver } from 'kysely';
import { BEGIN, COMMIT, Mutex, ROLLBACK, SqliteLoan } from './sqlite-loan.ts';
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
  const mutex = new Mutex();
  const loans = new Map<DatabaseConnection, PromiseWithResolvers<void>>();
  const run = async (loan: DatabaseConnection, sql: string): Promise<void> =>
    void (await loan.executeQuery(CompiledQuery.raw(sql)));
  return {
    init: () => Promise.resolve(),
    acquireConnection() {
      const loan = new SqliteLoan(thread, mutex);
      loans.set(loan, Promise.withResolvers());
      return Promise.resolve(loan);
    },
    releaseConnection(loan) {
      loans.get(loan)?.resolve();
      loans.delete(loan);
      return Promise.resolve();
    },
    beginTransaction: (loan) => run(loan, BEGIN),
    commitTransaction: (loan) => run(loan, COMMIT),
    // On a full disk SQLite has rolled back by itself, and that is the error to report.
    rollbackTransaction: (loan) => run(loan, ROLLBACK).catch(() => undefined),
    async destroy() {
      await Promise.all([...loans.values()].map(({ promise }) => promise));
      await thread.close();
    },
  };
}
