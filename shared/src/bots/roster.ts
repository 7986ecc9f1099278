import { pick, randomStream } from '../geometry/random.ts';
import { SKILLS, type Skill } from './skills.ts';
import { TEMPERAMENTS, type Temperament } from './style.ts';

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
export function botRoster(seed: string, count: number, skill: Skill | 'mixed'): BotProfile[] {
  const random = randomStream(seed, 'roster');
  const waiting = TEMPERAMENTS.flatMap((temperament) => NAMES[temperament].map((name) => ({ name, temperament })));
  if (count > waiting.length) throw new RangeError(`A roster holds at most ${waiting.length} bots.`);
  // A mixed field takes the skills in turn, so that even a small one has a spread.
  const firstSkill = SKILLS.indexOf(pick(random, SKILLS));
  return Array.from({ length: count }, (_, i) => ({
    ...waiting.splice(Math.floor(random() * waiting.length), 1)[0],
    skill: skill === 'mixed' ? SKILLS[(firstSkill + i) % SKILLS.length] : skill,
  }));
}
