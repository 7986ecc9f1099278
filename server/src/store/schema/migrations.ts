import { DEFAULT_MIGRATION_TABLE, Migrator, type Kysely, type Migration } from 'kysely';
import { addTrackTables } from './0001-tracks.ts';
import { addRecordTables } from './0002-records.ts';
import { indexGallery } from './0003-gallery.ts';
import { addCarsPacesAndCareers } from './0004-cars-paces-and-careers.ts';
import type { Tables } from './tables.ts';

/**
 * Run in the order of their names, on both databases. A released one is never edited, and a new one only adds: in an
 * update, processes of the last release go on using the tables.
 */
const MIGRATIONS: Record<string, Migration> = {
  '0001-tracks': addTrackTables,
  '0002-records': addRecordTables,
  '0003-gallery': indexGallery,
  '0004-cars-paces-and-careers': addCarsPacesAndCareers,
};

/** How a database's tables compare with those of this version. Only reads. */
export async function schemaAge(db: Kysely<Tables>): Promise<'older' | 'current' | 'newer'> {
  const tables = await db.introspection.getTables({ withInternalKyselyTables: true });
  if (!tables.some(({ name }) => name === DEFAULT_MIGRATION_TABLE)) return 'older';
  const applied = await db
    .withTables<Record<typeof DEFAULT_MIGRATION_TABLE, { name: string }>>()
    .selectFrom(DEFAULT_MIGRATION_TABLE)
    .select('name')
    .execute();
  if (applied.some(({ name }) => !Object.hasOwn(MIGRATIONS, name))) return 'newer';
  return applied.length < Object.keys(MIGRATIONS).length ? 'older' : 'current';
}

export async function migrate(db: Kysely<Tables>): Promise<void> {
  const provider = { getMigrations: () => Promise.resolve(MIGRATIONS) };
  const { error } = await new Migrator({ db, provider }).migrateToLatest();
  if (error) throw error as Error;
}
