import type { Migration } from 'kysely';

export const indexGallery: Migration = {
  async up({ schema }) {
    await schema
      .createIndex('saved_tracks_first')
      .on('saved_tracks')
      .columns(['track_id', 'saved_at', 'name'])
      .execute();
    await schema.alterTable('tracks').renameColumn('created_at', 'used_at').execute();
  },
};
