import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { generateTrack } from '../../shared/src/generator/generate.ts';
import { buildTrack } from '../../shared/src/track/build-track.ts';
import { readTrack } from '../../shared/src/track/files/read-track.ts';
import { measureTrack } from '../../shared/src/track/measures.ts';
import type { Track } from '../../shared/src/track/track.ts';
import { percentile } from '../bench/report.ts';

if (!process.env.CIRCUITS_DIR) throw new Error('Set CIRCUITS_DIR to the folder that holds tracks/.');
const folder = join(process.env.CIRCUITS_DIR, 'tracks');

function measures(track: Track) {
  const { corners, lengthM } = track;
  const { cornersPerKm, straightShare, longestStraightM, foldShare, roundness, elongation, sprawl, meanSpeedMs } =
    measureTrack(track);
  const anglesRad = corners.map(({ turnRad }) => Math.abs(turnRad));
  return {
    cornersPerKm,
    turningPerKm: (1000 * anglesRad.reduce((sum, angleRad) => sum + angleRad, 0)) / lengthM,
    medianCornerRad: percentile(anglesRad, 0.5),
    medianCornerM: percentile(
      corners.map(({ startM, endM }) => endM - startM),
      0.5,
    ),
    straightShare,
    longestStraightShare: longestStraightM / lengthM,
    foldShare,
    roundness,
    elongation,
    sprawl,
    meanSpeedMs,
  };
}

// An oval is no grand-prix circuit, and would stretch every range.
const real = readdirSync(folder)
  .filter((name) => name.endsWith('.csv'))
  .map((name) => buildTrack(readTrack(readFileSync(join(folder, name)), name)))
  .filter((track) => measureTrack(track).foldShare > 0);
const realMeasures = real.map(measures);
const names = Object.keys(realMeasures[0]) as (keyof ReturnType<typeof measures>)[];

describe.each(['medium', 'hard'] as const)('%s circuits of the real lengths', (difficulty) => {
  const made = [...real, ...real].map(({ lengthM }, i) => {
    const length = Math.min(7000, Math.round(lengthM));
    return measures(buildTrack(generateTrack({ seed: `real-${i}`, length, difficulty }).track));
  });

  test.each(names)('keep the middle half of their %s within the real range', (name) => {
    const [ours, theirs] = [made, realMeasures].map((set) => set.map((lap) => lap[name]));
    expect(percentile(ours, 0.25)).toBeGreaterThanOrEqual(Math.min(...theirs));
    expect(percentile(ours, 0.75)).toBeLessThanOrEqual(Math.max(...theirs));
  });

  test.each(names)('are not given away by their %s alone', (name) => {
    const pairs = made.flatMap((ours) => realMeasures.map((theirs) => ours[name] > theirs[name]));
    expect(Math.abs(pairs.filter(Boolean).length / pairs.length - 0.5)).toBeLessThan(0.3);
  });
});
