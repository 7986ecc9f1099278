// Twelve bots race three laps of each track twice, with items and without.
import { BUILTIN_CARS } from '../../shared/src/cars/builtin-cars.ts';
import { HIT_TICKS, type ItemState } from '../../shared/src/physics/items.ts';
import { MAX_CARS } from '../../shared/src/race/grid.ts';
import { raceResults } from '../../shared/src/race/results.ts';
import { generatedTrack, withCar } from '../support/bot-races.ts';
import { costOf, raceOfBots } from '../support/party.ts';
import { percentile, report } from './report.ts';

const tracks = Array.from({ length: 40 }, (_, i) => generatedTrack(i));
const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;

for (const skill of ['matched', 'mixed'] as const) {
  const [plain, party] = (['race', 'party'] as const).map((mode) =>
    tracks.map((lined, i) => raceOfBots(lined, mode, skill, `party-${i}`)),
  );
  const [plainChanges, partyChanges] = [plain, party].map((races) => mean(races.map(({ leadChanges }) => leadChanges)));
  report(`${skill}: lead changes in a plain race`, plainChanges);
  report(`${skill}: lead changes in a party race`, partyChanges / plainChanges, 'x', { atLeast: 2 });
  const wins = Array.from(
    { length: MAX_CARS },
    (_, rank) => (100 * party.filter(({ winnerRank }) => winnerRank === rank).length) / party.length,
  );
  report(`${skill}: party wins by the next most successful bot`, Math.max(...wins.slice(1)), '%');
  report(`${skill}: party wins by the quickest`, wins[0], '%', { atLeast: Math.max(...wins.slice(1)) + 1 });
  report(`${skill}: hits on each car`, mean(party.map(({ hits }) => hits)) / MAX_CARS);
  const results = party.flatMap(({ race }) => raceResults(race));
  report(`${skill}: items used by each car`, mean(results.map(({ itemsUsed }) => itemsUsed)));
  report(
    `${skill}: cars that reset or did not finish`,
    results.filter(({ resets, finished }) => resets > 0 || !finished).length,
    '',
    { atMost: 0 },
  );
}

const PLACES = Array.from({ length: 10 }, (_, i) => i / 10);
for (const model of BUILTIN_CARS) {
  const lined = tracks.slice(0, 6).map((each) => withCar(each, model));
  const costs = (effect: Partial<ItemState>) =>
    lined.flatMap((each) => PLACES.map((share) => costOf(each, effect, share)));
  const lostS = costs({ hitTicks: HIT_TICKS });
  report(`${model.name}: a hit costs, median`, percentile(lostS, 0.5), 's', { atLeast: 0.75, atMost: 1.25 });
  report(`${model.name}: a hit costs, p95`, percentile(lostS, 0.95), 's', { atMost: 1.6 });
  report(`${model.name}: a boost gains, median`, -percentile(costs({ item: 'boost' }), 0.5), 's');
}
