import type { ColumnDefinitionBuilder, Migration } from 'kysely';

type Column = (column: ColumnDefinitionBuilder) => ColumnDefinitionBuilder;

const required: Column = (column) => column.notNull();
const key: Column = (column) => column.notNull().primaryKey();
const partOf =
  (owner: string): Column =>
  (column) =>
    column.notNull().references(owner).onDelete('cascade');

const INDEXES: [name: string, table: string, columns: string[]][] = [
  ['tracks_oldest', 'tracks', ['created_at', 'id']],
  ['player_keys_player', 'player_keys', ['player_id']],
  ['best_laps_ranked', 'best_laps', ['track_id', 'physics', 'time_s', 'set_at', 'player_id']],
  ['best_laps_player', 'best_laps', ['player_id', 'set_at']],
  ['races_track', 'races', ['track_id']],
  ['races_oldest', 'races', ['raced_at']],
  ['race_entries_player', 'race_entries', ['player_id', 'raced_at']],
  ['likes_player', 'likes', ['player_id']],
  ['player_tracks_track', 'player_tracks', ['track_id']],
  ['daily_tracks_track', 'daily_tracks', ['track_id']],
];

/** SQLite takes any name for a type and leaves bytes as they are, so PostgreSQL's `bytea` serves both. */
export const addRecordTables: Migration = {
  async up({ schema }) {
    const lapKey = ['track_id', 'physics', 'player_id'] as const;
    const tables = [
      schema
        .createTable('players')
        .addColumn('id', 'text', key)
        .addColumn('name', 'text', required)
        .addColumn('created_at', 'text', required),
      schema
        .createTable('player_keys')
        .addColumn('key_hash', 'text', key)
        .addColumn('player_id', 'text', (column) => column.references('players.id').onDelete('set null')),
      schema
        .createTable('move_codes')
        .addColumn('player_id', 'text', (column) => partOf('players.id')(column).primaryKey())
        .addColumn('code_hash', 'text', (column) => column.notNull().unique())
        .addColumn('expires_at', 'text', required),
      schema
        .createTable('best_laps')
        .addColumn('track_id', 'text', partOf('tracks.id'))
        .addColumn('physics', 'integer', required)
        .addColumn('player_id', 'text', partOf('players.id'))
        .addColumn('time_s', 'double precision', required)
        .addColumn('set_at', 'text', required)
        .addColumn('sectors', 'text', required)
        .addPrimaryKeyConstraint('best_laps_key', [...lapKey]),
      schema
        .createTable('lap_bands')
        .addColumn('track_id', 'text', partOf('tracks.id'))
        .addColumn('physics', 'integer', required)
        .addColumn('band', 'integer', required)
        .addColumn('laps', 'integer', required)
        .addPrimaryKeyConstraint('lap_bands_key', ['track_id', 'physics', 'band']),
      schema
        .createTable('ghosts')
        .addColumn('track_id', 'text', required)
        .addColumn('physics', 'integer', required)
        .addColumn('player_id', 'text', required)
        .addColumn('header', 'text', required)
        .addColumn('poses', 'bytea', required)
        .addPrimaryKeyConstraint('ghosts_key', [...lapKey])
        .addForeignKeyConstraint('ghosts_lap', [...lapKey], 'best_laps', [...lapKey], (lap) => lap.onDelete('cascade')),
      schema
        .createTable('races')
        .addColumn('id', 'text', key)
        .addColumn('track_id', 'text', partOf('tracks.id'))
        .addColumn('raced_at', 'text', required)
        .addColumn('laps', 'integer', required)
        .addColumn('cars', 'integer', required)
        .addColumn('header', 'text', required)
        .addColumn('poses', 'bytea', required),
      schema
        .createTable('race_entries')
        .addColumn('race_id', 'text', partOf('races.id'))
        .addColumn('slot', 'integer', required)
        .addColumn('player_id', 'text', partOf('players.id'))
        .addColumn('raced_at', 'text', required)
        .addColumn('position', 'integer', required)
        .addColumn('finish_s', 'double precision')
        .addColumn('best_lap_s', 'double precision')
        .addPrimaryKeyConstraint('race_entries_key', ['race_id', 'slot']),
      schema
        .createTable('likes')
        .addColumn('track_id', 'text', partOf('tracks.id'))
        .addColumn('player_id', 'text', partOf('players.id'))
        .addPrimaryKeyConstraint('likes_key', ['track_id', 'player_id']),
      schema
        .createTable('track_stats')
        .addColumn('track_id', 'text', (column) => partOf('tracks.id')(column).primaryKey())
        .addColumn('likes', 'integer', required)
        .addColumn('races', 'integer', required),
      schema
        .createTable('player_tracks')
        .addColumn('player_id', 'text', partOf('players.id'))
        .addColumn('track_id', 'text', partOf('tracks.id'))
        .addColumn('name', 'text', required)
        .addPrimaryKeyConstraint('player_tracks_key', ['player_id', 'track_id', 'name']),
      schema
        .createTable('daily_tracks')
        .addColumn('day', 'text', key)
        .addColumn('track_id', 'text', partOf('tracks.id')),
    ];
    for (const table of tables) await table.execute();
    for (const [name, table, columns] of INDEXES) await schema.createIndex(name).on(table).columns(columns).execute();
  },
};
