// Searches for a way round a track that beats driving it, on medium and hard tracks of every theme.
import { randomStream } from '../../shared/src/geometry/random.ts';
import { BUILTIN_THEMES } from '../../shared/src/world/builtin-themes.ts';
import { withLine } from '../support/bot-races.ts';
import { barrierCostS, bestNeverLift, cutRun, demandingTrack, driveAlone, spoilerRun } from '../support/fair-play.ts';
import { searchCorner, TRICKS } from '../support/line-search.ts';
import { slowHands } from '../support/slow-hands.ts';
import { percentile, report } from './report.ts';

const LAPS = 3;
const tracks = Array.from({ length: 6 * BUILTIN_THEMES.length }, (_, i) => demandingTrack(i));
const linedTracks = tracks.slice(0, 2 * BUILTIN_THEMES.length).map((track) => withLine(track));
const percentOf = (flags: boolean[]) => (100 * flags.filter(Boolean).length) / flags.length;

console.log(` The best driver that never lifts, against the scripted newcomer, on ${tracks.length} tracks`);
const duels = tracks.map((track) => [bestNeverLift(track, LAPS, 40), driveAlone(track, slowHands(), LAPS)]);
const slower = duels.map(([flatOut, newcomer]) => 100 * (flatOut.finishS! / newcomer.finishS! - 1));
report('races that it loses', percentOf(slower.map((percent) => percent > 0)), '%', { atLeast: 95 });
report('slower over three laps, median', percentile(slower, 0.5), '%');
report('slower over three laps, least', Math.min(...slower), '%');
const hasBetterRecord = duels.map(([{ lapTimesS, lapFaults }, newcomer]) =>
  lapTimesS.some((lapS, lap) => !lapFaults[lap] && lapS < Math.min(...newcomer.lapTimesS)),
);
report("tracks with a lap that counts and beats the newcomer's best", percentOf(hasBetterRecord), '%');

console.log(` Lines hill-climbed through the tightest and a middling corner of ${linedTracks.length} tracks`);
const searches = linedTracks.flatMap((lined, i) => {
  const corners = lined.track.corners.toSorted((a, b) => a.radiusM - b.radiusM);
  const random = randomStream(String(i), 'line search');
  return [corners[0], corners[corners.length >> 1]].map(({ apexM }) => searchCorner(lined, apexM, random, 400));
});
for (const trick of TRICKS) {
  const lostS = searches.map((best) => best[trick] - best.road);
  report(`best line by the ${trick}, behind the road's: median`, percentile(lostS, 0.5), 's', { atLeast: 0 });
  report(`best line by the ${trick}, behind the road's: least`, Math.min(...lostS), 's');
}

console.log(' Barriers, at 20 to 60 m/s');
const speedsMs = [20, 30, 40, 50, 60];
const brushesS = speedsMs.flatMap((speedMs) => [2, 4, 6, 8, 10].map((degrees) => barrierCostS(speedMs, degrees)));
report('a brush of up to 10°, worst', Math.max(...brushesS), 's', { atMost: 0.3 });
report('a hit at 45° and 30 m/s', barrierCostS(30, 45), 's', { atLeast: 2 });
report('a hit at 45° and 50 m/s', barrierCostS(50, 45), 's', { atLeast: 2 });
report('a hit at 90° and 60 m/s', barrierCostS(60, 90), 's');

console.log(` Cuts 2 to 8 m over the edge, at five paces, on ${tracks.length} tracks`);
const paces = [
  ...[9, 14, 20].map((mostMs) => ({ share: 0.9, mostMs })),
  ...[0.6, 1].map((share) => ({ share, mostMs: 60 })),
];
const styles = paces.flatMap((pace) => [2, 3, 5, 8].map((beyondEdgeM) => ({ ...pace, beyondEdgeM })));
const cuts = tracks
  .flatMap((track) => styles.map((style, i) => cutRun(track, track.corners[i % track.corners.length], style)))
  .filter(({ entrant }) => entrant.lapFaults.includes('cut'))
  .map(({ lostS }) => lostS);
report('laps with a cut', cuts.length);
report('behind the same driver on the road, least', Math.min(...cuts), 's', { atLeast: 0 });
report('behind the same driver on the road, median', percentile(cuts, 0.5), 's');

console.log(` A driver who turns round, spins round or reverses among eleven bots, on ${linedTracks.length} tracks`);
const spoilers = linedTracks.flatMap((lined, i) =>
  (['turns', 'spins', 'reverses'] as const).map((way) => spoilerRun(lined, `spoiler-${i}`, way)),
);
const total = (counts: number[]) => counts.reduce((sum, count) => sum + count);
report('cars met', total(spoilers.map(({ met }) => met)));
report('hits', total(spoilers.map(({ hits }) => hits)), '', { atMost: 0 });
