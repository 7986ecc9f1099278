import { statSync } from 'node:fs';
import { DatabaseSync, type SQLInputValue } from 'node:sqlite';
import { parentPort, workerData } from 'node:worker_threads';
import type { QueryResult } from 'kysely';

export interface Statement {
  sql: string;
  parameters: readonly unknown[];
  /** As far as its sender knows. */
  isInTransaction: boolean;
}

export type Outcome = { result: QueryResult<unknown> } | { failure: string; cause: 'lock' | 'file' | 'statement' };

/** SQLite's result codes: for another process's lock, and for faults of the file or the disk. */
const BUSY_CODE = 5;
const FILE_CODES = { readOnly: 8, io: 10, full: 13, cannotOpen: 14 };

let database: DatabaseSync | undefined;
let openedInode: bigint | undefined;

function open(): DatabaseSync {
  const opened = new DatabaseSync(workerData as string);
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

function execute({ sql, parameters, isInTransaction }: Statement): Outcome {
  try {
    database ??= open();
    // If a thread has died with the first half of a transaction, the rest must not be committed without it.
    if (isInTransaction && !database.isTransaction) return { failure: 'the transaction was lost', cause: 'file' };
    const statement = database.prepare(sql);
    const values = parameters as SQLInputValue[];
    if (statement.columns().length > 0) return { result: { rows: statement.all(...values) } };
    // SQLite would go on committing to a file that has been deleted, and nothing written there is saved.
    if ((sql === 'commit' || !isInTransaction) && inodeNow() !== openedInode) {
      return { failure: 'the database file has been moved or deleted', cause: 'file' };
    }
    return { result: { rows: [], numAffectedRows: BigInt(statement.run(...values).changes) } };
  } catch (error) {
    const { message: failure, errcode = 0 } = error as Error & { errcode?: number };
    // The low byte of an extended result code is its kind.
    const code = errcode & 0xff;
    if (code === BUSY_CODE) return { failure, cause: 'lock' };
    return { failure, cause: Object.values(FILE_CODES).includes(code) ? 'file' : 'statement' };
  }
}

parentPort?.on('message', (message: Statement | 'close') => {
  if (message !== 'close') return parentPort?.postMessage(execute(message));
  database?.close();
  parentPort?.close();
});
