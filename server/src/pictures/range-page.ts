import type { Settings } from '../../../shared/src/generator/options.ts';
import type { TrackMeasures } from '../../../shared/src/track/measures.ts';
import type { Track } from '../../../shared/src/track/track.ts';
import { histogramSvg, type Axis } from './histogram.ts';
import { escapeMarkup } from '../../../shared/src/pictures/markup.ts';
import { fitTrack } from '../../../shared/src/pictures/track-map.ts';

/** What one run of the generator made. */
export interface RangeSurvey {
  settings: Settings;
  measures: TrackMeasures[];
  /** From `sheetEntry`. */
  sheet: string[];
  rejectionCounts: Record<string, number>;
  /** Seeds for which no attempt succeeded. */
  failures: number;
}

type Measure = [label: string, of: (measures: TrackMeasures) => number];

const PLOTS: [across: Measure, up: Measure][] = [
  [
    ['Straights (% of lap)', (m) => 100 * m.straightShare],
    ['Folded back (% of lap)', (m) => 100 * m.foldShare],
  ],
  [
    ['Corners per km', (m) => m.cornersPerKm],
    ['Mean speed (km/h)', (m) => 3.6 * m.meanSpeedMs],
  ],
  [
    ['Elongation (1 is round)', (m) => m.elongation],
    ['Area enclosed (% of a circle)', (m) => 100 * m.roundness],
  ],
  [
    ['Longest straight (m)', (m) => m.longestStraightM],
    ['Tightest radius (m)', (m) => m.tightestRadiusM],
  ],
];

const REASONS: Partial<Record<string, string>> = {
  crossing: 'The road crosses itself',
  fold: 'An inner edge folds over',
  too_close: 'Two stretches are too close',
  no_start_straight: 'No straight holds the grid',
  off_road: 'A bot left the road',
  stuck: 'A bot got stuck',
  no_passing: 'Too few places to pass',
};

const STYLE = `
:root { color-scheme: dark }
body { max-width: 78rem; margin: 0 auto; padding: 2rem 1.5rem; font: 1rem/1.5 system-ui, sans-serif; background: #0f131d; color: #f5f6f8 }
h1 { margin: 0 } h2 { margin: 2.5rem 0 1rem } p, small { color: #a9b3c6 } small { display: block; overflow-wrap: anywhere }
section { display: grid; gap: 1rem; grid-template-columns: repeat(auto-fill, minmax(17rem, 1fr)) }
section.sheet { gap: .6rem; grid-template-columns: repeat(auto-fill, minmax(11rem, 1fr)) }
figure { margin: 0; padding: .7rem; border-radius: 6px; background: #181e2d; font-size: .85rem }
svg { display: block; width: 100% } text { fill: #a9b3c6; font-size: 12px }
polygon { fill: none; stroke: #f5f6f8; stroke-width: 3; stroke-linejoin: round } circle { fill: #ff5230 }
th { font-weight: normal; text-align: left } th, td { padding: .2rem 1.5rem .2rem 0 } meter { width: 30vw }`;

export function sheetEntry(track: Track, seed: string): string {
  const map = fitTrack(track, { minX: 0, minY: 0, maxX: 200, maxY: 150 });
  const start = map.at(0);
  return (
    `<figure><svg viewBox="0 0 200 150" aria-hidden="true"><polygon points="${map.points(0, track.lengthM)}"/>` +
    `<circle cx="${start.x}" cy="${start.y}" r="4.5"/></svg>` +
    `<figcaption>${escapeMarkup(track.data.name)}<small>seed ${escapeMarkup(seed)}</small></figcaption></figure>`
  );
}

/** One HTML page that needs no script and no other file. */
export function rangePage(survey: RangeSurvey): string {
  const { settings, measures, sheet } = survey;
  const axis = ([label, of]: Measure): Axis => ({ label, values: measures.map(of) });
  const options = Object.entries(settings).flatMap(([name, value]) => (value === undefined ? [] : `${name} ${value}`));
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Hairpin: the generator's range</title>
<style>${STYLE}</style>
<h1>What the generator makes</h1>
<p>${measures.length} validated ${measures.length === 1 ? 'track' : 'tracks'}: ${escapeMarkup(options.join(', '))}.</p>
<h2>Measures</h2>
<p>Two-dimensional histograms of measures that no option sets. The brighter a cell, the more tracks it holds.</p>
<section>${PLOTS.map(([across, up]) => `<figure>${histogramSvg(axis(across), axis(up))}</figure>`).join('\n')}</section>
<h2>Rejection reasons</h2>
${rejections(survey)}
<h2>Contact sheet</h2>
<p>${sheet.length < measures.length ? `The first ${sheet.length} tracks. ` : ''}The dot marks the start line.</p>
<section class="sheet">${sheet.join('\n')}</section>
</html>
`;
}

function rejections({ rejectionCounts, measures, failures }: RangeSurvey): string {
  const counts = Object.entries(rejectionCounts).sort((a, b) => b[1] - a[1]);
  const total = counts.reduce((sum, [, count]) => sum + count, 0);
  const rows = counts.map(
    ([code, count]) =>
      `<tr><th scope="row">${REASONS[code] ?? code}</th><td>${count}</td><td><meter max="${total}" value="${count}"></meter></td></tr>`,
  );
  const failed = failures > 0 ? ` Seeds that gave no track: ${failures}.` : '';
  return `<p>Candidates rejected: ${total} of ${total + measures.length}.${failed}</p><table>${rows.join('')}</table>`;
}
