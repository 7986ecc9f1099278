// How the time to import a GPS log grows with its size.
import { gpx, imported, LAP, logOf, type LogOptions } from '../support/map-files.ts';
import { cpuMs, percentile, report } from './report.ts';

function importMs(options: LogOptions): number {
  const file = gpx(logOf(LAP, options));
  return percentile(
    Array.from({ length: 7 }, () => cpuMs(() => imported(file))),
    0.5,
  );
}

const USUAL = { laps: 10, hertz: 1 };
importMs(USUAL);
const usualMs = importMs(USUAL);
report('a log of 10 laps at 1 Hz', usualMs, 'ms');
report('ten times the laps, against that', importMs({ ...USUAL, laps: 100 }) / usualMs, 'x', { atMost: 10 });
report('ten times the rate, against that', importMs({ ...USUAL, hertz: 10 }) / usualMs, 'x', { atMost: 10 });
