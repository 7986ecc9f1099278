import { pick, randomStream, sample } from '../geometry/random.ts';
import { SKILLS, type Skill } from './skills.ts';

const TEMPERAMENTS = ['careful', 'steady', 'bold', 'erratic'] as const;

export type Temperament = (typeof TEMPERAMENTS)[number];

export interface BotProfile {
  readonly name: string;
  readonly skill: Skill;
  readonly temperament: Temperament;
  /** In place of its skill's. */
  pace?: number;
}

const NAMES: Record<Temperament, readonly string[]> = {
  careful: ['Tiptoe', 'Teacosy', 'Bubblewrap', 'Slowcoach', 'Mudflap', 'Hubcap', 'Sunroof', 'Glovebox'],
  steady: ['Metronome', 'Flywheel', 'Clockwork', 'Camshaft', 'Tickover', 'Sprocket', 'Gasket', 'Dipstick'],
  bold: ['Divebomb', 'Redline', 'Leadfoot', 'Afterburn', 'Sparkplug', 'Wastegate', 'Kerbhopper', 'Overdrive'],
  erratic: ['Fishtail', 'Pinball', 'Backfire', 'Wingnut', 'Misfire', 'Gremlin', 'Wobbler', 'Loose Bolt'],
};

const EVERYONE = TEMPERAMENTS.flatMap((temperament) => NAMES[temperament].map((name) => ({ name, temperament })));

export const BOT_COUNT = EVERYONE.length;

export function isBotName(name: unknown): boolean {
  return EVERYONE.some((bot) => bot.name === name);
}

/** A field of bots. A name always has the same temperament, and a seed gives the same names whatever the count. */
export function botRoster(seed: string, count: number, skill: Skill | 'mixed'): BotProfile[] {
  const random = randomStream(seed, 'roster');
  if (count > BOT_COUNT) throw new RangeError(`A roster holds at most ${BOT_COUNT} bots.`);
  // A mixed field takes the skills in turn, so that even a small one has a spread.
  const firstSkill = SKILLS.indexOf(pick(random, SKILLS));
  return sample(EVERYONE, count, random).map((bot, i) => ({
    ...bot,
    skill: skill === 'mixed' ? SKILLS[(firstSkill + i) % SKILLS.length] : skill,
  }));
}
