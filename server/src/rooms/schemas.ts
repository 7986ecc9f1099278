import { z } from 'zod';
import { SKILLS } from '../../../shared/src/bots/skills.ts';
import {
  MAX_ROOM_NAME_LENGTH,
  type ClientMessages,
  type CreateOptions,
} from '../../../shared/src/protocol/messages.ts';
import { MAX_NAME_LENGTH } from '../../../shared/src/protocol/players.ts';
import { cleanText } from '../../../shared/src/text/clean-text.ts';
import { TOKEN } from '../../../shared/src/protocol/records.ts';
import type { TrialMessages, TrialOptions } from '../../../shared/src/protocol/trial.ts';
import { MAX_CARS } from '../../../shared/src/race/grid.ts';
import { MAX_LAPS } from '../../../shared/src/race/race.ts';
import { DIFFICULTIES } from '../../../shared/src/track/difficulty.ts';

/** Length is counted in code points, so that no script gets a shorter name. */
export function shownText(most: number): z.ZodType<string> {
  const tooLong = `Use at most ${most} characters`;
  return z
    .string()
    .max(4 * most, tooLong)
    .transform(cleanText)
    .refine((text) => [...text].length <= most, tooLong);
}

const role = z.enum(['driver', 'spectator']);
export const trackId = z.string().max(64);
const token = z.string().regex(TOKEN, 'Use 64 lower-case hex digits');

export const profile = z.object({
  name: shownText(MAX_NAME_LENGTH),
  colour: z
    .string()
    .regex(/^#[0-9a-f]{6}$/i, 'Use six hex digits, such as #e63932')
    .toLowerCase(),
});

const settings = z
  .object({
    laps: z.int().min(1).max(MAX_LAPS),
    bots: z.int().min(0).max(MAX_CARS),
    skill: z.enum([...SKILLS, 'mixed']),
    difficulty: z.enum(DIFFICULTIES),
    theme: z.string().max(64),
  })
  .partial();

/** Joining takes the same options as creating, since `joinOrCreate` may do either. */
export const roomOptions: z.ZodType<CreateOptions> = z
  .object({
    ...profile.shape,
    ...settings.shape,
    role,
    token,
    trackId,
    roomName: shownText(MAX_ROOM_NAME_LENGTH),
    private: z.boolean(),
    start: z.enum(['ready', 'timer', 'now']),
    open: z.literal(true),
  })
  .partial();

export const trialOptions: z.ZodType<TrialOptions> = profile.extend({ token }).partial().extend({ trackId });

const nothing = z.unknown().transform(() => undefined);

export const messageSchemas: { [Type in keyof ClientMessages]: z.ZodType<ClientMessages[Type]> } = {
  circuit: nothing,
  ready: z.object({ ready: z.boolean() }),
  role: z.object({ role }),
  profile,
  settings,
  track: z.object({ trackId: trackId.optional() }).default({}),
  start: nothing,
  lobby: nothing,
  kick: z.object({ playerId: z.string().max(64) }),
};

export const trialMessageSchemas: { [Type in keyof TrialMessages]: z.ZodType<TrialMessages[Type]> } = {
  circuit: nothing,
  restart: nothing,
};
