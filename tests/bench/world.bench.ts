import type { Track } from '../../shared/src/track/track.ts';
import { BUILTIN_THEMES } from '../../shared/src/world/builtin-themes.ts';
import { barrierClearance } from '../../shared/src/world/clearance.ts';
import { generateWorld } from '../../shared/src/world/generate-world.ts';
import { paddockOptions, type WorldOptions } from '../../shared/src/track/world-options.ts';
import { generatePaddock } from '../../shared/src/world/paddock/generate-paddock.ts';
import type { World } from '../../shared/src/world/world.ts';
import { lobedTrack } from '../support/worlds.ts';
import { checkOutRelease } from './release.ts';
import { cpuMs, percentile, report } from './report.ts';

const [hill] = BUILTIN_THEMES;
const city = BUILTIN_THEMES.find(({ name }) => name === 'city')!;
const lap = lobedTrack(2000);

/** The median over several seeds. */
function measure<Result>(runs: number, make: (seed: string) => Result): { ms: number; result: Result } {
  let result!: Result;
  const times = Array.from({ length: runs }, (_, seed) => cpuMs(() => (result = make(String(seed)))));
  return { ms: percentile(times, 0.5), result };
}

const areaOf = ({ terrain }: World) => (terrain.maxX - terrain.minX) * (terrain.maxY - terrain.minY);

report('2 km lap, first run in a process', measure(1, (seed) => generateWorld(lap, hill, seed)).ms, 'ms', {
  atMost: 300,
});
for (const theme of BUILTIN_THEMES.filter(({ landform }) => landform !== 'city')) {
  report(`2 km lap, ${theme.name}`, measure(5, (seed) => generateWorld(lap, theme, seed)).ms, 'ms', { atMost: 300 });
}

const msPerArea = (track: Track, seed: string) => {
  const { ms, result } = measure(1, () => generateWorld(track, hill, seed));
  return ms / areaOf(result);
};
for (const lengthKm of [4, 7, 30]) {
  const track = lobedTrack(lengthKm * 1000);
  report(`${lengthKm} km lap`, measure(3, (seed) => generateWorld(track, hill, seed)).ms, 'ms');
  // In pairs, so that a change in the machine's load touches both sides alike.
  const ratios = Array.from({ length: 9 }, (_, seed) => msPerArea(track, String(seed)) / msPerArea(lap, String(seed)));
  report(`${lengthKm} km lap, time per area against 2 km`, percentile(ratios, 0.5), 'x', { atMost: 1 });
}

const longest = lobedTrack(30_000);
for (const theme of [hill, city]) {
  const heldBytes = () => (globalThis.gc?.(), process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
  const before = heldBytes();
  const { ms, result } = measure(1, (seed) => generateWorld(longest, theme, seed));
  report(
    `30 km lap, ${theme.name}, memory held by ${result.props.length} props and the rest`,
    (heldBytes() - before) / 1e6,
    'MB',
    { atMost: 64 },
  );
  if (result.city) report('30 km lap, city', ms, 'ms');
}

const release = checkOutRelease();
const { generateWorld: releasedWorld } = await import(`${release}/shared/src/world/generate-world.ts`);
const releasedLap = (await import(`${release}/tests/support/worlds.ts`)).lobedTrack(2000);
const { BUILTIN_THEMES: releasedThemes } = await import(`${release}/shared/src/world/builtin-themes.ts`);
const releasedCity = releasedThemes.find(({ name }) => name === 'city');
// In turns, and without the first few, in which V8 is still optimising.
const cities = Array.from({ length: 20 }, (_, seed) => [
  cpuMs(() => generateWorld(lap, city, String(seed))),
  cpuMs(() => releasedWorld(releasedLap, releasedCity, String(seed))),
]).slice(5);
const [cityMs, releasedMs] = [0, 1].map((side) =>
  percentile(
    cities.map((pair) => pair[side]),
    0.5,
  ),
);
report('default city, whole world of a 2 km lap', cityMs, 'ms', { atMost: 500 });
report('the same in the last release', releasedMs, 'ms');
report('over the last release', cityMs / releasedMs, 'x', { atMost: 0.5 });

const [village, metropolis] = [
  [1200, 170],
  [4000, 460],
].map(([lengthM, sizeM]) => {
  const track = lobedTrack(lengthM);
  const options: WorldOptions = { city: { sizeM, complexity: 1, pattern: 'cross' } };
  const { ms, result } = measure(5, (seed) => generateWorld(track, city, seed, options));
  return { ms, streets: result.city!.streets.length };
});
const growth = Math.log(metropolis.ms / village.ms) / Math.log(metropolis.streets / village.streets);
report(`whole world, ten times the streets (from ${village.streets} and ${metropolis.streets})`, 10 ** growth, 'x', {
  atMost: 15,
});

const clearance = barrierClearance(lap);
const paddockMs = (count: number) =>
  measure(7, () => {
    for (let seed = 0; seed < 10; seed++)
      generatePaddock(lap, clearance, paddockOptions({ paddock: { count } }), String(seed));
  }).ms;
// The first pair only warms up.
const [, , forty, four] = [40, 4, 40, 4].map(paddockMs);
report('time for ten times the rooms (4 and 40)', forty / four, 'x', { atMost: 15 });
