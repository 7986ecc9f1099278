// Scripted drivers race matched bots on generated tracks, each carrying its pace from one race to the next.
import { generatedTrack } from '../support/bot-races.ts';
import { career, contest, DRIVERS, QUICKEST_DRIVER, retimed, showcase, type Contest } from '../support/closeness.ts';
import { percentile, report } from './report.ts';

/** The first races find the driver's pace, and are not counted. */
const FIRST_COUNTED = 2;
const linedTracks = Array.from({ length: FIRST_COUNTED + 30 }, (_, i) => generatedTrack(i));
const median = (values: number[]) => percentile(values, 0.5);
const percentWithin = (races: Contest[], place: number) =>
  (100 * races.filter(({ position }) => position <= place).length) / races.length;

for (const [name, make] of Object.entries(DRIVERS)) {
  const all = career(linedTracks, make, name);
  const races = all.slice(FIRST_COUNTED);
  console.log(` ${name}: level ${all.at(-1)!.pace!.level}`);
  report('a rival within 40 m, median', 100 * median(races.map((race) => race.nearShare)), '%', { atLeast: 70 });
  report('changes of place, median', median(races.map((race) => race.placeChanges)), '', { atLeast: 3 });
  report('wins', percentWithin(races, 1), '%', { atLeast: 15, atMost: 45 });
  report('podiums', percentWithin(races, 3), '%', { atLeast: 40, atMost: 80 });

  // The same races again, against the same bots.
  const winsAt = (factor: number) => {
    const again = linedTracks.slice(FIRST_COUNTED).map((lined, i) => {
      const seed = `${name}-${i + FIRST_COUNTED}`;
      return contest(lined, retimed(make, factor)(lined, 1, seed), all[i + FIRST_COUNTED - 1].pace, seed);
    });
    return percentWithin(again, 1);
  };
  if (name !== QUICKEST_DRIVER) report('wins when 3% faster', winsAt(0.97), '%', { atLeast: 65 });
  report('wins when 3% slower', winsAt(1.03), '%', { atMost: 10 });
}

console.log(' The showcase');
const shows = linedTracks.map((lined, i) => showcase(lined, `showcase-${i}`));
report('changes of lead, median', median(shows.map((show) => show.leadChanges)), '', { atLeast: 2 });
report('first to last at the flag, median', median(shows.map((show) => show.spreadS)), 's', { atMost: 15 });
report('first to last at the flag, worst', Math.max(...shows.map((show) => show.spreadS)), 's');
