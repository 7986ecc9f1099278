// Whether every style gives valid tracks, what each costs on one core, and how many kinds of grand-prix lap there are.
// STYLE_SEEDS sets how many seeds each style gets at each difficulty, and STYLES=kart,rally picks some.
import { GenerationError } from '../../shared/src/generator/errors.ts';
import { generateTrack } from '../../shared/src/generator/generate.ts';
import type { Generated, SeededOptions } from '../../shared/src/protocol/generator.ts';
import { STYLE_NAMES } from '../../shared/src/styles/builtin-styles.ts';
import { DIFFICULTIES } from '../../shared/src/styles/style.ts';
import { buildTrack } from '../../shared/src/track/build-track.ts';
import { measureTrack } from '../../shared/src/track/measures.ts';
import { cpuMs, percentile, report } from './report.ts';

const SEEDS = Number(process.env.STYLE_SEEDS ?? 30);
const KIND_SEEDS = 200;
const KIND_STEP = 0.04;

function tryToGenerate(options: SeededOptions): Generated | undefined {
  try {
    return generateTrack(options);
  } catch (error) {
    if (error instanceof GenerationError) return undefined;
    throw error;
  }
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

for (const style of STYLE_NAMES.filter((name) => process.env.STYLES?.split(',').includes(name) ?? true)) {
  const timesMs: number[] = [];
  let mostAttempts = 0;
  for (const difficulty of DIFFICULTIES) {
    const lapsS: number[] = [];
    for (let seed = 1; seed <= SEEDS; seed++) {
      let made: Generated | undefined;
      timesMs.push(cpuMs(() => (made = tryToGenerate({ seed: String(seed), style, difficulty }))));
      if (!made) continue;
      lapsS.push(made.verdict.laps[0].timeS!);
      mostAttempts = Math.max(mostAttempts, 1 + sum(Object.values(made.rejectionCounts)));
    }
    report(`${style}, ${difficulty}: valid tracks of ${SEEDS} seeds`, lapsS.length, '', { atLeast: SEEDS });
    report(`${style}, ${difficulty}: the waypoint bot's mean lap`, sum(lapsS) / lapsS.length, 's');
  }
  report(`${style}: most attempts for one track`, mostAttempts);
  report(`${style}: median`, percentile(timesMs, 0.5), 'ms');
  report(`${style}: p99`, percentile(timesMs, 0.99), 'ms', { atMost: 1000 });
}

const kinds = new Set<string>();
for (let seed = 1; seed <= KIND_SEEDS; seed++) {
  const track = buildTrack(generateTrack({ seed: String(seed) }).track);
  const { foldShare, straightShare, longestStraightM } = measureTrack(track);
  kinds.add(
    [foldShare, straightShare, longestStraightM / track.lengthM].map((share) => Math.floor(share / KIND_STEP)).join(),
  );
}
report(`kinds among ${KIND_SEEDS} grand-prix tracks`, kinds.size, '', { atLeast: 70 });
