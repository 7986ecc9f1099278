// A validated track on one core, by each method, and how the cost grows with the lap's length.
import { generateTrack } from '../../shared/src/generator/generate.ts';
import type { GenerateOptions } from '../../shared/src/protocol/generator.ts';
import { checkOutRelease } from './release.ts';
import { cpuMs, percentile, report } from './report.ts';

const SEEDS = 200;
const SEEDS_PER_LENGTH = 15;
const LENGTHS_M = [1200, 2000, 4000, 7000];

const release = await import(`${checkOutRelease()}/server/src/generator/generate.ts`);

type Variant = GenerateOptions & { generate?: typeof generateTrack };

/** Takes the variants in turn for each seed, so that a change in the machine's load falls on all alike. */
function time(variants: Variant[], seeds: number): number[][] {
  const timesMs = variants.map((): number[] => []);
  for (let seed = 1; seed <= seeds; seed++) {
    variants.forEach(({ generate = generateTrack, ...options }, i) =>
      timesMs[i].push(cpuMs(() => generate({ ...options, seed: String(seed) }))),
    );
  }
  return timesMs;
}

const methods: Variant[] = [{ method: 'circuit' }, { method: 'radial' }, { generate: release.generateTrack }];
time(methods, 3);
const [circuit, radial, released] = time(methods, SEEDS);
report('circuit, median', percentile(circuit, 0.5), 'ms', { atMost: 200 });
report('circuit, p99', percentile(circuit, 0.99), 'ms', { atMost: 1000 });
report('the last release, median', percentile(released, 0.5), 'ms');
report('circuit over the last release, medians', percentile(circuit, 0.5) / percentile(released, 0.5), 'x', {
  atMost: 0.5,
});
report('radial, median', percentile(radial, 0.5), 'ms');
report('radial, p99', percentile(radial, 0.99), 'ms');
report('circuit over radial, medians', percentile(circuit, 0.5) / percentile(radial, 0.5), 'x');

const perKm = time(
  LENGTHS_M.map((length) => ({ length })),
  SEEDS_PER_LENGTH,
).map((timesMs, i) => (1000 * percentile(timesMs, 0.5)) / LENGTHS_M[i]);
LENGTHS_M.forEach((lengthM, i) => report(`circuit of ${lengthM} m, median`, perKm[i], 'ms/km'));
report('cost per km at 7 km over that at 2 km', perKm[3] / perKm[1], 'x', { atMost: 1.25 });
