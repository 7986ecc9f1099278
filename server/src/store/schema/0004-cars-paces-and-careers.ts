import type { Migration } from 'kysely';

export const addCarsPacesAndCareers: Migration = {
  async up({ schema }) {
    await schema
      .createTable('cars')
      .addColumn('name', 'text', (column) => column.notNull().primaryKey())
      .addColumn('number', 'integer', (column) => column.notNull().unique())
      .execute();
    await schema
      .createTable('paces')
      .addColumn('player_id', 'text', (column) => column.notNull().references('players.id').onDelete('cascade'))
      .addColumn('car', 'text', (column) => column.notNull())
      .addColumn('pace', 'text', (column) => column.notNull())
      .addPrimaryKeyConstraint('paces_key', ['player_id', 'car'])
      .execute();
    await schema
      .createTable('career_cups')
      .addColumn('player_id', 'text', (column) => column.notNull().references('players.id').onDelete('cascade'))
      .addColumn('cup', 'text', (column) => column.notNull())
      .addColumn('record', 'text', (column) => column.notNull())
      .addPrimaryKeyConstraint('career_cups_key', ['player_id', 'cup'])
      .execute();
    await schema
      .createTable('recovery_keys')
      .addColumn('key_hash', 'text', (column) => column.notNull().primaryKey())
      .addColumn('player_id', 'text', (column) => column.notNull().references('players.id').onDelete('cascade'))
      .execute();
    await schema.createIndex('recovery_keys_player').on('recovery_keys').column('player_id').execute();
    await schema
      .alterTable('saved_tracks')
      .addColumn('style', 'text', (column) => column.notNull().defaultTo('grand-prix'))
      .execute();
  },
};
