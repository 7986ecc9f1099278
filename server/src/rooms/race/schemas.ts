import { z } from 'zod';
import { SKILL_SETTINGS } from '../../../../shared/src/bots/skills.ts';
import {
  MAX_ROOM_NAME_LENGTH,
  type ClientMessages,
  type CreateOptions,
} from '../../../../shared/src/protocol/messages.ts';
import { GRID_ORDERS, MAX_CARS } from '../../../../shared/src/race/grid.ts';
import { MAX_LAPS } from '../../../../shared/src/race/race.ts';
import { DIFFICULTIES } from '../../../../shared/src/track/difficulty.ts';
import { shownText } from '../../checks.ts';
import { nothing, profile, token, trackId } from '../schemas.ts';

const role = z.enum(['driver', 'spectator']);

const settings = z
  .object({
    laps: z.int().min(1).max(MAX_LAPS),
    bots: z.int().min(0).max(MAX_CARS),
    skill: z.enum(SKILL_SETTINGS),
    difficulty: z.enum(DIFFICULTIES),
    theme: z.string().max(64),
    grid: z.enum(GRID_ORDERS),
    contact: z.boolean(),
  })
  .partial();

/** Joining takes the same options as creating, since `joinOrCreate` may do either. */
export const raceOptions: z.ZodType<CreateOptions> = z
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

export const messageSchemas: { [Type in keyof ClientMessages]: z.ZodType<ClientMessages[Type]> } = {
  circuit: nothing,
  ready: z.object({ ready: z.boolean() }),
  role: z.object({ role }),
  profile,
  settings,
  track: z.object({ trackId: trackId.optional() }).default({}),
  start: nothing,
  lobby: nothing,
  kick: z.object({ sessionId: z.string().max(64) }),
};
