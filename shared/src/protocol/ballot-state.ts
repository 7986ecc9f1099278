import { schema, t, type SchemaType } from '@colyseus/schema';
import { DEFAULT_STYLE, type StyleName } from '../styles/builtin-styles.ts';
import type { CornerKind } from '../styles/style.ts';

/** A track that may be raced next. */
export const Candidate = schema(
  {
    trackId: t.string().default(''),
    name: t.string().default(''),
    /** The theme's title. */
    theme: t.string().default(''),
    lengthM: t.uint16().default(0),
    /** Its rough shape: x and y in turn, in metres. */
    outline: t.array('int16'),
    /** The session ids of those who want it. */
    voters: t.array('string'),
    style: t.string<StyleName>().default(DEFAULT_STYLE),
    /** The kind of corner that it was made rich in, for a player who loses time there; empty for the usual mix. */
    richIn: t.string<CornerKind | ''>().default(''),
  },
  'Candidate',
);
export type Candidate = SchemaType<typeof Candidate>;

export const BALLOT_SIZE = 3;
