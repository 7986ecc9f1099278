import { z } from 'zod';
import { SKILL_SETTINGS } from '../../bots/skills.ts';
import { CAREER_IDS } from '../../career/career-plan.ts';
import { WEATHER_SETTINGS } from '../../physics/weather.ts';
import { CUP_RACES, MAX_CUP_SEED_LENGTH } from '../../protocol/cup-state.ts';
import { MAX_ROOM_NAME_LENGTH, type CreateOptions } from '../../protocol/messages.ts';
import { MODE_NAMES } from '../../protocol/modes.ts';
import { BRIDGE_SETTINGS, LENGTH_SETTINGS, STYLE_SETTINGS } from '../../protocol/track-settings.ts';
import { GRID_ORDERS, MAX_CARS } from '../../race/grid.ts';
import { MAX_LAPS } from '../../race/race.ts';
import { STYLE_NAMES } from '../../styles/builtin-styles.ts';
import { CORNER_KINDS, DIFFICULTIES } from '../../styles/style.ts';
import { shownText } from '../../text/checks.ts';
import { car, page, profile, token, trackId } from '../schemas.ts';

export const role = z.enum(['driver', 'spectator']);

export const settings = z
  .object({
    mode: z.enum(MODE_NAMES),
    laps: z.int().min(1).max(MAX_LAPS),
    bots: z.int().min(0).max(MAX_CARS),
    skill: z.enum(SKILL_SETTINGS),
    difficulty: z.enum(DIFFICULTIES),
    theme: z.string().max(64),
    grid: z.enum(GRID_ORDERS),
    contact: z.boolean(),
    car,
    weather: z.enum(WEATHER_SETTINGS),
    cup: z
      .int()
      .refine(
        (races) => races === 0 || (races >= CUP_RACES.least && races <= CUP_RACES.most),
        `Give ${CUP_RACES.least} to ${CUP_RACES.most} races, or 0 for no cup`,
      ),
    cupSeed: shownText(MAX_CUP_SEED_LENGTH),
    cupMixed: z.boolean(),
    chat: z.boolean(),
    style: z.enum(STYLE_SETTINGS),
    length: z.enum(LENGTH_SETTINGS),
    bridge: z.preprocess(
      (value) => (value === true ? 'always' : value === false ? 'never' : value),
      z.enum(BRIDGE_SETTINGS),
    ),
    autoCar: z.boolean(),
    autoLaps: z.boolean(),
  })
  .partial();

/** Joining takes the same options as creating, since `joinOrCreate` may do either. */
export const raceOptions: z.ZodType<CreateOptions> = z
  .object({
    ...profile.shape,
    ...settings.shape,
    role,
    token,
    page,
    trackId,
    roomName: shownText(MAX_ROOM_NAME_LENGTH),
    private: z.boolean(),
    start: z.enum(['ready', 'timer', 'now']),
    open: z.literal(true),
    career: z.enum(CAREER_IDS),
    richIn: z.enum(CORNER_KINDS),
    lastStyle: z.enum(STYLE_NAMES),
  })
  .partial();
