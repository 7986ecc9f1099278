import { PostgresDialect, type Dialect, type PostgresPoolClient } from 'kysely';
import pg from 'pg';
import { StoreAwayError } from './away-error.ts';

const MAX_CONNECTIONS = 10;
const CONNECT_MS = 5000;
/** A connection that is kept this long has lost its server without being told. Ending it rolls its work back. */
const LONGEST_LOAN_MS = 60_000;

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

  const loans = new Map<pg.PoolClient, NodeJS.Timeout>();
  pool.on('acquire', (client) => {
    const end = (): void => void (client as unknown as pg.Client).end();
    loans.set(client, setTimeout(end, LONGEST_LOAN_MS).unref());
  });
  pool.on('release', (_error, client) => {
    clearTimeout(loans.get(client));
    loans.delete(client);
  });

  const connect = (): Promise<PostgresPoolClient> =>
    pool.connect().catch((error: NodeJS.ErrnoException) => {
      onAway();
      throw new StoreAwayError(error.message || error.code, { cause: error });
    });
  return new PostgresDialect({ pool: { connect, end: () => pool.end() } });
}
