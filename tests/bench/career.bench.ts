// Scripted drivers attempt every cup of the career, on the tracks and against the bots that a room would give them.
import { LADDER } from '../../shared/src/career/ladder.ts';
import { attemptCup, type CAREER_DRIVERS } from '../support/career.ts';
import { percentile, report } from './report.ts';

const ATTEMPTS = { ends: 20, between: 3 };
const [first, last] = [LADDER[0].id, LADDER[LADDER.length - 1].id];

const placesOf = (cupId: string, who: keyof typeof CAREER_DRIVERS, attempts: number) =>
  Array.from({ length: attempts }, (_, attempt) => attemptCup(cupId, who, attempt));
const winShare = (cupId: string, who: keyof typeof CAREER_DRIVERS) =>
  (100 * placesOf(cupId, who, ATTEMPTS.ends).filter((place) => place === 1).length) / ATTEMPTS.ends;

report('the newcomer wins the first cup', winShare(first, 'newcomer'), '%', { atLeast: 90 });
report('the newcomer wins the last cup', winShare(last, 'newcomer'), '%', { atMost: 0 });
report('an expert wins the last cup', winShare(last, 'expert'), '%', { atLeast: 15, atMost: 85 });

for (const { id } of LADDER) {
  for (const who of ['newcomer', 'club', 'pro'] as const) {
    report(`${id}: ${who}, median place`, percentile(placesOf(id, who, ATTEMPTS.between), 0.5));
  }
}
