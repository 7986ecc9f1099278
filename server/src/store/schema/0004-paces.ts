import type { Migration } from 'kysely';

export const addPaces: Migration = {
  async up({ schema }) {
    await schema
      .createTable('paces')
      .addColumn('player_id', 'text', (column) =>
        column.notNull().primaryKey().references('players.id').onDelete('cascade'),
      )
      .addColumn('pace', 'text', (column) => column.notNull())
      .execute();
  },
};
