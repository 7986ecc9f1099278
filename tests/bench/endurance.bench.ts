// Five-lap endurance races: one bot alone on each strategy, and twelve in changing weather.
import { BUILTIN_CARS } from '../../shared/src/cars/builtin-cars.ts';
import { generatedTrack, withCar, type LinedTrack } from '../support/bot-races.ts';
import { realCircuits } from '../support/real-circuits.ts';
import { placeInRain, raceAlone, stopLossS, STRATEGIES } from '../support/strategies.ts';
import { percentile, report } from './report.ts';

const generated = Array.from({ length: 50 }, (_, i) => generatedTrack(i));
const all = [...generated, ...realCircuits()];
const mean = (values: number[]) => values.reduce((total, value) => total + value) / values.length;

function bestStrategy(lined: LinedTrack) {
  const timed = Object.entries(STRATEGIES).map(([name, strategy]) => ({
    name,
    timeS: raceAlone(lined, strategy).finishS!,
  }));
  return timed.reduce((best, each) => (each.timeS < best.timeS ? each : best)).name;
}

for (const model of BUILTIN_CARS) {
  console.log(` ${model.name}, on ${all.length} tracks`);
  const own = all.map((lined) => withCar(lined, model));
  const winners = own.map(bestStrategy);
  for (const name of new Set(winners)) {
    report(`tracks won by ${name}`, 100 * mean(winners.map((winner) => Number(winner === name))), '%', { atMost: 70 });
  }
  const lossesS = own.map((lined) => stopLossS(lined, 'novice'));
  report('a novice loses in the lane, least', Math.min(...lossesS), 's', { atLeast: 1 });
  report('a novice loses in the lane, median', percentile(lossesS, 0.5), 's');
}

console.log(` Twelve bots of one pace in changing weather, on ${generated.length} tracks`);
const called = generated.map((lined, i) => placeInRain(lined, `rain-${i}`));
const stubborn = generated.map((lined, i) => placeInRain(lined, `rain-${i}`, ['hard']));
const entrants = called.flatMap(({ race }) => race.entrants);
report('cars that did not finish', entrants.filter(({ finishS }) => finishS === undefined).length, '', { atMost: 0 });
report('resets', 20 * mean(entrants.map(({ resets }) => resets)), '/100 laps', { atMost: 1 });
report('stops for each car', mean(entrants.map(({ stints }) => stints.length - 1)));
const gained = stubborn.map(({ place }, i) => place - called[i].place);
report("places that the crew's calls win over staying out on hards", mean(gained), '', { atLeast: 1 });
