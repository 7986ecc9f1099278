import { z } from 'zod';
import { ALL_PATTERNS, MAX_CAR_NUMBER, MAX_NAME_LENGTH } from '../protocol/players.ts';
import { TOKEN } from '../protocol/records.ts';
import { shownText } from '../text/checks.ts';

export const trackId = z.string().max(64);
export const car = z.string().max(64);
export const token = z.string().regex(TOKEN, 'Use 64 lower-case hex digits');
export const page = z.string().min(1).max(64);

export const profile = z.object({
  name: shownText(MAX_NAME_LENGTH),
  colour: z
    .string()
    .regex(/^#[0-9a-f]{6}$/i, 'Use six hex digits, such as #e63932')
    .toLowerCase(),
  pattern: z.enum(ALL_PATTERNS).optional(),
  number: z.int().min(1).max(MAX_CAR_NUMBER).optional(),
});

/** For a message that is only its type. */
export const nothing = z.unknown().transform(() => undefined);
