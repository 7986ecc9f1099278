import { describe, expect, test } from '@jest/globals';
import { generateTrack } from '../../../../../shared/src/generator/generate.ts';
import { STYLE_NAMES, styleNamed } from '../../../../../shared/src/styles/builtin-styles.ts';
import { CORNER_KINDS, type CornerKind } from '../../../../../shared/src/styles/style.ts';
import { buildTrack } from '../../../../../shared/src/track/build-track.ts';
import { kindsOfCorners } from '../../../../../shared/src/track/corner-kinds.ts';

describe.each(STYLE_NAMES.filter((name) => styleNamed(name).hasFreeCorners))('a %s track', (style) => {
  const kindsOf = (seeds: string, richIn?: CornerKind) =>
    [...seeds].map((seed) => kindsOfCorners(buildTrack(generateTrack({ seed, style, richIn }).track)));
  const usual = kindsOf('abcdef');

  test.each(CORNER_KINDS)('can be rich in the %s', (kind) => {
    const counts = (laps: CornerKind[][]) => laps.map((kinds) => kinds.filter((other) => other === kind).length);
    const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;
    const rich = counts(kindsOf('ab', kind));
    expect(Math.min(...rich)).toBeGreaterThanOrEqual(3);
    expect(mean(rich)).toBeGreaterThan(1.6 * mean(counts(usual)));
  });
});
