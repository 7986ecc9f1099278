import type { Migration } from 'kysely';

export const addTrackTables: Migration = {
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
};
