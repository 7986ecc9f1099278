import { statSync } from 'node:fs';
import { DatabaseSync, type SQLInputValue } from 'node:sqlite';
import { parentPort, workerData } from 'node:worker_threads';
import type { QueryResult } from 'kysely';

export interface Statement {
  sql: string;
  parameters: readonly unknown[];
}

export type Outcome = { result: QueryResult<unknown> } | { failure: string; isAway: boolean };

/** How long a statement waits for another process's lock. */
const BUSY_TIMEOUT_MS = 5000;
/** SQLite's result codes that are the fault of the file or the disk, and not of the statement. */
const AWAY_CODES = { busy: 5, readOnly: 8, io: 10, full: 13, cannotOpen: 14 };

let database: DatabaseSync | undefined;
let openedInode: bigint | undefined;

function open(): DatabaseSync {
  const opened = new DatabaseSync(workerData as string, { timeout: BUSY_TIMEOUT_MS });
  try {
    // A commit is on the disk before it is answered.
    opened.exec('pragma synchronous = full');
    openedInode = inodeNow();
    return opened;
  } catch (error) {
    opened.close();
    throw error;
  }
}

function inodeNow(): bigint | undefined {
  return statSync(workerData as string, { bigint: true, throwIfNoEntry: false })?.ino;
}

function execute({ sql, parameters }: Statement): Outcome {
  try {
    database ??= open();
    // SQLite would go on committing to a file that has been deleted, and nothing written there is saved.
    if (sql === 'commit' && inodeNow() !== openedInode)
      return { failure: 'the database file has been moved or deleted', isAway: true };
    const statement = database.prepare(sql);
    const values = parameters as SQLInputValue[];
    if (statement.columns().length > 0) return { result: { rows: statement.all(...values) } };
    return { result: { rows: [], numAffectedRows: BigInt(statement.run(...values).changes) } };
  } catch (error) {
    const { message, errcode = 0 } = error as Error & { errcode?: number };
    // The low byte of an extended result code is its kind.
    return { failure: message, isAway: Object.values(AWAY_CODES).includes(errcode & 0xff) };
  }
}

parentPort?.on('message', (message: Statement | 'close') => {
  if (message !== 'close') return parentPort?.postMessage(execute(message));
  database?.close();
  parentPort?.close();
});
