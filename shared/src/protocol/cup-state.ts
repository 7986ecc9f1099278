import { schema, t } from '@colyseus/schema';

export const CUP_RACES = { least: 3, most: 8 };
export const MAX_CUP_SEED_LENGTH = 32;

/** One driver's cup so far. */
export const CupRowState = schema(
  {
    name: t.string().default(''),
    colour: t.string().default(''),
    number: t.uint8().default(0),
    /** Empty for a bot. It stays after the driver has left. */
    sessionId: t.string().default(''),
    points: t.uint16().default(0),
    /** In each race so far; 0 for one that they missed or did not finish. */
    places: t.array('uint8'),
  },
  'CupRow',
);

export const CupState = schema(
  {
    /** How many of its races have been run. */
    racesRun: t.uint8().default(0),
    /** The leader first. */
    table: t.array(CupRowState),
    /** Which of the career's cups it is; empty for a room's own. */
    career: t.string().default(''),
  },
  'Cup',
);
