import { PostgresDialect, type Dialect, type PostgresPoolClient } from 'kysely';
import pg from 'pg';
import { StoreAwayError } from './away-error.ts';

const MAX_CONNECTIONS = 10;
const CONNECT_MS = 5000;
/** A connection that is in use for this long has silently lost its server. Ending it rolls its work back. */
const LONGEST_LOAN_MS = 60_000;
/** SQLSTATEs for a lost connection, a read-only standby, a deadlock, a full disk, a shutdown and failed I/O. */
const PASSING_STATES = /^(08|25006|40|53|57|58)/;

/** Kysely on a pool that outlives its server: each connection that is lost is replaced when one is next needed. */
export function postgresDialect(url: string, onAway: () => void): Dialect {
  const types = new pg.TypeOverrides();
  // Counts and sums come as numbers, as they do from SQLite.
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    connectionString: url,
    max: MAX_CONNECTIONS,
    connectionTimeoutMillis: CONNECT_MS,
    keepAlive: true,
    types,
  });
  // A statement under way fails by itself, but an unheard event would end the process.
  pool.on('error', onAway).on('connect', (client) => client.on('error', () => undefined));

  const connect = (): Promise<PostgresPoolClient> =>
    pool.connect().then(lend, (error: NodeJS.ErrnoException) => {
      onAway();
      throw awayError(error);
    });
  return new PostgresDialect({ pool: { connect, end: () => pool.end() } });
}

/** As much of a client as Kysely uses without cursors. */
function lend(client: pg.PoolClient): PostgresPoolClient {
  const timer = setTimeout(() => void (client as unknown as pg.Client).end(), LONGEST_LOAN_MS).unref();
  let isSuspect = false;
  const query = (sql: string, parameters: unknown[]): Promise<pg.QueryResult> =>
    client.query(sql, parameters).catch((error: Error) => {
      // An error that PostgreSQL did not send is a fault of the connection.
      if (error instanceof pg.DatabaseError && !PASSING_STATES.test(error.code ?? '')) throw error;
      isSuspect = true;
      throw awayError(error);
    });
  return {
    query: query as unknown as PostgresPoolClient['query'],
    release(isBroken) {
      clearTimeout(timer);
      // A server gives its last error before it hangs up, and in between the pool would lend the connection again.
      client.release(isBroken || isSuspect);
    },
  };
}

function awayError(cause: NodeJS.ErrnoException): StoreAwayError {
  return new StoreAwayError(cause.message || cause.code, { cause });
}
