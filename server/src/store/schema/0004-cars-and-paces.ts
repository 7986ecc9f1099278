import type { Migration } from 'kysely';

export const addCarsAndPaces: Migration = {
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
  },
};
