// Each car, dry and wet, on 50 generated tracks and the real circuits. CARS=kart,rally picks some.
import { BUILTIN_CARS } from '../../shared/src/cars/builtin-cars.ts';
import { BUILTIN_THEMES } from '../../shared/src/world/builtin-themes.ts';
import { rainfallOf } from '../../shared/src/world/rainfall.ts';
import * as bots from '../support/bot-races.ts';
import { career, DRIVERS } from '../support/closeness.ts';
import { bestNeverLift, driveAlone } from '../support/fair-play.ts';
import { realCircuits } from '../support/real-circuits.ts';
import { slowHands } from '../support/slow-hands.ts';
import { percentile, report } from './report.ts';

const generated = Array.from({ length: 50 }, (_, i) => bots.generatedTrack(i));
const real = realCircuits();
const wanted = process.env.CARS?.split(',');
const percentOf = (flags: boolean[]) => (100 * flags.filter(Boolean).length) / flags.length;
const canRain = ({ track }: bots.LinedTrack) =>
  rainfallOf(BUILTIN_THEMES.find(({ name }) => name === track.data.theme)!);

/** Its ideal lap has a corner that takes a third off the speed. */
function needsTheBrake({ line: { speedMs } }: bots.LinedTrack) {
  return Math.min(...speedMs) < (2 / 3) * Math.max(...speedMs);
}

for (const model of BUILTIN_CARS.filter(({ name }) => wanted?.includes(name) ?? true)) {
  for (const weather of ['dry', 'wet'] as const) {
    const all = [...generated, ...real].flatMap((lined, number) =>
      weather === 'dry' || canRain(lined) ? [{ ...bots.withCar(lined, model, weather), number }] : [],
    );
    const own = all.filter(({ number }) => number < generated.length);
    console.log(` ${model.name}, ${weather}, on ${all.length} tracks`);

    const totals = bots.tally(all.map((lined, i) => bots.mixedRace(lined, `mixed-${i}`)));
    report('cars that did not finish', totals.unfinished, '', { atMost: 0 });
    report('resets', totals.resetsPer100Laps, '/100 laps', { atMost: 1 });
    const overIdeal = all.map((lined, i) => 100 * (bots.paceOf(lined, 'expert', `pace-${i}`) - 1));
    report('expert over the ideal lap, worst', Math.max(...overIdeal), '%', { atMost: 4 });

    const byKeys = own
      .filter(({ number }) => bots.isEasyOrMedium(number))
      .map((lined) => bots.newcomerRun(lined, 'keys'));
    report('newcomer clean on easy and medium tracks', percentOf(byKeys.map(({ isClean }) => isClean)), '%', {
      atLeast: 100,
    });

    const duels = all.filter(needsTheBrake).map((lined) => {
      const options = bots.raceOptionsOn(lined);
      const flatOutS = bestNeverLift(lined.track, 2, 10, options).finishS ?? Infinity;
      return {
        toNewcomer: flatOutS > driveAlone(lined.track, slowHands(), 2, options).finishS!,
        toBraking: flatOutS > driveAlone(lined.track, DRIVERS['pro, blind to traffic'](lined, 1), 2, options).finishS!,
      };
    });
    report('tracks with a corner that needs the brake', duels.length);
    report('never lifting loses there to braking on the line', percentOf(duels.map((duel) => duel.toBraking)), '%', {
      atLeast: 95,
    });
    report('never lifting loses there to the newcomer', percentOf(duels.map((duel) => duel.toNewcomer)), '%', {
      atLeast: 95,
    });

    for (const name of ['keyboard newcomer', 'club, polite'] as const) {
      const races = career(own.slice(0, 32), DRIVERS[name], name).slice(2);
      const median = (of: (race: (typeof races)[number]) => number) => percentile(races.map(of), 0.5);
      report(`${name}: a rival within 40 m`, 100 * median((race) => race.nearShare), '%', { atLeast: 70 });
      report(
        `${name}: changes of place`,
        median((race) => race.placeChanges),
        '',
        { atLeast: 3 },
      );
      report(`${name}: wins`, percentOf(races.map(({ position }) => position === 1)), '%', { atLeast: 15, atMost: 45 });
      report(`${name}: podiums`, percentOf(races.map(({ position }) => position <= 3)), '%', {
        atLeast: 40,
        atMost: 80,
      });
    }
  }
}
