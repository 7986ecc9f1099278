import { buildTrack, generateTrack } from '../../server/src/index.ts';
import { passingPlaces } from '../../shared/src/bots/passing-places.ts';
import { carOfStyle } from '../../shared/src/cars/builtin-cars.ts';
import { STYLE_NAMES } from '../../shared/src/styles/builtin-styles.ts';
import { DIFFICULTIES } from '../../shared/src/styles/style.ts';
import { withLine } from '../support/bot-races.ts';
import { passesByRun, rankCorrelation } from '../support/passes.ts';
import { report } from './report.ts';
// Whether the measure of a place to pass predicts where twelve equal bots pass each other.

const TRACKS_PER_STYLE = 6;
const RACES = 8;

const sum = <Item>(items: Item[], of: (item: Item) => number) => items.reduce((total, item) => total + of(item), 0);

for (const style of STYLE_NAMES) {
  const laps = Array.from({ length: TRACKS_PER_STYLE }, (_, i) => {
    const difficulty = DIFFICULTIES[i % DIFFICULTIES.length];
    const track = buildTrack(generateTrack({ seed: `passing-${i}`, style, difficulty, passingPlaces: 2 }).track);
    const seeds = Array.from({ length: RACES }, (_, race) => `${i}/${race}`);
    const { runs, passes } = passesByRun(withLine(track, carOfStyle(track.style)), seeds);
    const marked = new Set(passingPlaces(track).map(({ toM }) => toM));
    return { runs, passes, lengthM: track.lengthM, places: runs.filter(({ toM }) => marked.has(toM)) };
  });
  const [runs, places] = [laps.flatMap((lap) => lap.runs), laps.flatMap((lap) => lap.places)];
  const [passes, zonesM] = [sum(places, (run) => run.passes), sum(places, (run) => run.zoneM)];
  const elsewhere = (sum(laps, (lap) => lap.passes) - passes) / (sum(laps, (lap) => lap.lengthM) - zonesM);

  const correlation = rankCorrelation(
    runs.map((run) => run.gain),
    runs.map((run) => run.passes),
  );
  report(`${style}: rank correlation of gain and passes, ${runs.length} corners`, correlation, '', { atLeast: 0.4 });
  report(`${style}: passes a metre in marked places over elsewhere`, passes / zonesM / elsewhere, 'x', {
    atLeast: 1.3,
  });
  report(`${style}: marked places a lap`, places.length / laps.length);
}
