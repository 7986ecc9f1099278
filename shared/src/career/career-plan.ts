import { BOT_COUNT, botRoster, type BotProfile } from '../bots/roster.ts';
import { nearestSkill } from '../bots/skills.ts';
import { lerp } from '../geometry/scalar.ts';
import type { RoomSettings } from '../protocol/messages.ts';
import { cupTrack, type CupPlan } from './cup-plan.ts';
import { careerCup, LADDER, type CareerCup } from './ladder.ts';
import { COACH, LESSON_ID, LESSON_TRACK } from './lesson.ts';

export const CAREER_IDS = [LESSON_ID, ...LADDER.map(({ id }) => id)];

/** A cup of the career, with the settings that it gives its room. */
export interface CareerPlan extends CupPlan {
  readonly title: string;
  readonly settings: Pick<RoomSettings, 'car' | 'difficulty' | 'bots' | 'grid'>;
}

const LESSON: CareerPlan = {
  title: 'Driving lesson',
  seed: LESSON_ID,
  settings: { car: 'kart', difficulty: 'easy', bots: 1, grid: 'mixed' },
  races: [{ track: LESSON_TRACK, mode: LESSON_ID, weather: 'dry', laps: 1 }],
  bots: [COACH],
  startsLast: true,
};

/** `id` is one of `CAREER_IDS`. */
export function planCareer(id: string): CareerPlan {
  const cup = careerCup(id);
  if (!cup) return LESSON;
  const { title, car, difficulty, bots, rivals } = cup;
  const seed = `career/${id}`;
  const races = cup.races.map(([style, theme, mode, weather, laps], race) => ({
    track: cupTrack(seed, race, theme, style),
    mode,
    weather,
    laps,
  }));
  // The leader starts last, so that the player and their rivals meet on the road.
  const settings = { car, difficulty, bots, grid: 'points' } as const;
  return { title, seed, settings, races, rivals, bots: botsOf(cup, seed) };
}

/** Rivals' names are kept for rivals, and never given to other bots. */
function botsOf({ bots, rivals, paces: [quickest, slowest] }: CareerCup, seed: string): BotProfile[] {
  const everyone = botRoster(seed, BOT_COUNT, 'mixed');
  const named = rivals.flatMap((rival) => everyone.filter(({ name }) => name === rival));
  const others = everyone.filter(({ name }) => !LADDER.some((cup) => cup.rivals.includes(name)));
  return [...named, ...others].slice(0, bots).map((bot, rank) => {
    const pace = lerp(quickest, slowest, rank / (bots - 1));
    return { ...bot, pace, skill: nearestSkill(pace) };
  });
}
