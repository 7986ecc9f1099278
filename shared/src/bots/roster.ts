import { pick, randomStream, sample } from '../geometry/random.ts';
import { SKILLS, type Skill, type SkillSetting } from './skills.ts';

const TEMPERAMENTS = ['careful', 'steady', 'bold', 'erratic'] as const;

export type Temperament = (typeof TEMPERAMENTS)[number];

export interface BotProfile {
  readonly name: string;
  readonly skill: Skill;
  readonly temperament: Temperament;
}

const NAMES: Record<Temperament, readonly string[]> = {
  careful: ['Tiptoe', 'Teacosy', 'Bubblewrap', 'Slowcoach', 'Mudflap', 'Hubcap', 'Sunroof', 'Glovebox'],
  steady: ['Metronome', 'Flywheel', 'Clockwork', 'Camshaft', 'Tickover', 'Sprocket', 'Gasket', 'Dipstick'],
  bold: ['Divebomb', 'Redline', 'Leadfoot', 'Afterburn', 'Sparkplug', 'Wastegate', 'Kerbhopper', 'Overdrive'],
  erratic: ['Fishtail', 'Pinball', 'Backfire', 'Wingnut', 'Misfire', 'Gremlin', 'Wobbler', 'Loose Bolt'],
};

/** A field of bots. A name always has the same temperament, and a seed gives the same names whatever the count. */
export function botRoster(seed: string, count: number, skill: SkillSetting): BotProfile[] {
  const random = randomStream(seed, 'roster');
  const everyone = TEMPERAMENTS.flatMap((temperament) => NAMES[temperament].map((name) => ({ name, temperament })));
  if (count > everyone.length) throw new RangeError(`A roster holds at most ${everyone.length} bots.`);
  // A mixed field takes the skills in turn, so that even a small one has a spread.
  const firstSkill = SKILLS.indexOf(pick(random, SKILLS));
  return sample(everyone, count, random).map((bot, i) => ({
    ...bot,
    skill: skill === 'mixed' || skill === 'matched' ? SKILLS[(firstSkill + i) % SKILLS.length] : skill,
  }));
}
