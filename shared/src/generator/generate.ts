import { randomStream } from '../geometry/random.ts';
import type { Generated, RejectedCandidate, SeededOptions } from '../protocol/generator.ts';
import { styleNamed } from '../styles/builtin-styles.ts';
import { buildTrack } from '../track/build-track.ts';
import type { Surfaces } from '../track/surfaces.ts';
import { quantisePoints, trackFields } from '../track/track-data.ts';
import { choosePaving } from './choose-paving.ts';
import { circuitCandidate } from './circuit/search.ts';
import { GenerationError } from './errors.ts';
import { GENERATED_TRACK, isPlainlyFolded } from './geometry-checks.ts';
import { inventName } from './names.ts';
import { settle, type Settings } from './options.ts';
import { radialCandidate } from './radial.ts';
import { judge } from './validate.ts';

const METHODS = {
  circuit: { propose: circuitCandidate, spline: 'centripetal', attempts: 20 },
  radial: { propose: radialCandidate, spline: 'uniform', attempts: 150 },
} as const;
const MOST_REJECTED_KEPT = 8;
/** On a short, tight lap most candidates have too few places to pass, so that asks for this many times the attempts. */
const ATTEMPTS_FOR_PASSING = 3;

/**
 * Proposes tracks until one passes the geometry checks and both bots. The same options and seed give the same track.
 * Throws a `GenerationError`, which says what to change, if the options are wrong or no attempt succeeds.
 */
export function generateTrack(options: SeededOptions, surfaces?: Surfaces): Generated {
  const settings = settle(options);
  const { seed, style, theme, direction } = settings;
  const { propose, spline } = METHODS[settings.method];
  const attempts = METHODS[settings.method].attempts * (settings.passingPlaces ? ATTEMPTS_FOR_PASSING : 1);
  const name = inventName(randomStream(seed, 'name'), styleNamed(style));
  const isClockwise = direction ? direction === 'clockwise' : randomStream(seed, 'direction')() < 0.5;
  const random = randomStream(seed, 'shape');
  const rejected: RejectedCandidate[] = [];
  const rejectionCounts: Record<string, number> = {};
  const count = (code: string): number => (rejectionCounts[code] = (rejectionCounts[code] ?? 0) + 1);

  for (let attempt = 0; attempt < attempts; attempt++) {
    const points = quantisePoints(propose(random, settings, isClockwise));
    const shape = trackFields({ name, theme, spline, style, points });
    const track = trackFields({ ...shape, paving: choosePaving(shape, randomStream(seed, 'paving')) });
    const isKept = rejected.length < MOST_REJECTED_KEPT;
    if (!isKept && isPlainlyFolded(track)) {
      count('fold');
      continue;
    }
    const verdict = judge(
      buildTrack(track, surfaces),
      { ...GENERATED_TRACK, bridges: Number(settings.bridge) },
      settings.passingPlaces,
    );
    if (verdict.valid) return { track, seed, verdict, rejected, rejectionCounts };
    count(verdict.reasons[0].code);
    if (isKept) rejected.push({ track, reasons: verdict.reasons });
  }
  const [[commonest]] = Object.entries(rejectionCounts).sort((a, b) => b[1] - a[1]);
  const message = `No drivable track in ${attempts} attempts: ${advice(commonest, settings)}.`;
  throw new GenerationError(message, { rejected, rejectionCounts });
}

function advice(code: string, { method }: Settings): string {
  if (code === 'off_road' || code === 'stuck') {
    return 'the bots could not stay on the road. Raise the width or the length, or choose a theme with more grip';
  }
  if (code === 'no_passing') return 'too few places to pass. Raise the length or the width, or ask for fewer';
  const radialCure = method === 'radial' ? 'use fewer points, raise the stability, ' : '';
  if (code === 'no_start_straight')
    return `no straight holds the grid. To make one, ${radialCure}${radialCure && 'or '}raise the length`;
  return `the road is too tight for its width. To ease it, ${radialCure}raise the length or lower the width`;
}
