import { DEFAULT_MIGRATION_TABLE, Migrator, type Kysely, type Migration } from 'kysely';
import { addRecordTables, type RecordTables } from './record-tables.ts';

export interface Tables extends RecordTables {
  /** Times are ISO 8601 text, which sorts and reads back alike on SQLite and PostgreSQL. */
  tracks: { id: string; name: string; data: string; length_m: number; created_at: string };
  saved_tracks: { track_id: string; name: string; theme: string; outline: string; saved_at: string };
}

/** Run in the order of their names. A released migration is never edited, and each runs on PostgreSQL too. */
const MIGRATIONS: Record<string, Migration> = {
  '0001-tracks': {
    async up({ schema }) {
      await schema
        .createTable('tracks')
        .addColumn('id', 'text', (column) => column.notNull().primaryKey())
        .addColumn('name', 'text', (column) => column.notNull())
        .addColumn('length_m', 'double precision', (column) => column.notNull())
        .addColumn('created_at', 'text', (column) => column.notNull())
        .addColumn('data', 'text', (column) => column.notNull())
        .execute();
      await schema
        .createTable('saved_tracks')
        .addColumn('track_id', 'text', (column) => column.notNull().references('tracks.id').onDelete('cascade'))
        .addColumn('name', 'text', (column) => column.notNull())
        .addColumn('saved_at', 'text', (column) => column.notNull())
        .addColumn('theme', 'text', (column) => column.notNull())
        .addColumn('outline', 'text', (column) => column.notNull())
        .addPrimaryKeyConstraint('saved_tracks_key', ['track_id', 'name'])
        .execute();
      await schema
        .createIndex('saved_tracks_newest')
        .on('saved_tracks')
        .columns(['saved_at', 'track_id', 'name'])
        .execute();
    },
  },
  '0002-records': addRecordTables,
};

/** Only reads. */
export async function isFromNewerVersion(db: Kysely<Tables>): Promise<boolean> {
  const tables = await db.introspection.getTables({ withInternalKyselyTables: true });
  if (!tables.some(({ name }) => name === DEFAULT_MIGRATION_TABLE)) return false;
  const applied = await db
    .withTables<Record<typeof DEFAULT_MIGRATION_TABLE, { name: string }>>()
    .selectFrom(DEFAULT_MIGRATION_TABLE)
    .select('name')
    .execute();
  return applied.some(({ name }) => !Object.hasOwn(MIGRATIONS, name));
}

export async function migrate(db: Kysely<Tables>): Promise<void> {
  const provider = { getMigrations: () => Promise.resolve(MIGRATIONS) };
  const { error } = await new Migrator({ db, provider }).migrateToLatest();
  if (error) throw error as Error;
}
