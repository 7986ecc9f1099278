import { runsOf } from '../../../../shared/src/geometry/loop.ts';
import type { Vector } from '../../../../shared/src/geometry/vector.ts';
import { PAVINGS } from '../../../../shared/src/styles/style.ts';
import { isOnBridge } from '../../../../shared/src/track/bridges.ts';
import { poseAt } from '../../../../shared/src/track/locate.ts';
import { PAVING_COLOURS } from '../../../../shared/src/track/paving.ts';
import { GRAVEL_SETBACK_M, KERB_WIDTH_M, type Track } from '../../../../shared/src/track/track.ts';
import type { Theme } from '../../../../shared/src/world/theme.ts';
import { filled, stroked } from './shapes.ts';

type Offset = (sample: number) => number;

const SAMPLES_PER_POINT = 2;

/** The road with its verges, gravel, kerbs and barriers, and then the decks of its bridges. */
export function trackLayer(track: Track, theme: Theme): string {
  const ground = Array.from(track.x, () => 1);
  const decks = ground.map((_, i) => Number(isOnBridge(track, i * track.stepM)));
  return stretches(track, theme, ground) + stretches(track, theme, decks);
}

function stretches(track: Track, { palette }: Theme, shown: readonly number[]): string {
  const lines = (where: readonly number[], offset: Offset): Vector[][] =>
    runsOf(where).map(({ start, length }) =>
      Array.from({ length: Math.ceil(length / SAMPLES_PER_POINT) + 1 }, (_, point) => {
        const sample = (start + Math.min(length, point * SAMPLES_PER_POINT)) % track.count;
        return poseAt(track, sample * track.stepM, offset(sample));
      }),
    );
  const band = (where: readonly number[], from: Offset, to: Offset, colour: string): string => {
    const backs = lines(where, to);
    return filled(
      lines(where, from).map((line, run) => [...line, ...backs[run].reverse()]),
      colour,
    );
  };
  const { left, right } = track;
  const sides = [left, right].map(({ edgeM, barrierM, kerb, gravel }, index) => {
    const sign = index === 0 ? 1 : -1;
    const beyondEdge =
      (beyondM: number): Offset =>
      (i) =>
        sign * (edgeM[i] + beyondM);
    const barrier: Offset = (i) => sign * barrierM[i];
    const kerbs = lines(
      shown.map((isShown, i) => isShown & kerb[i]),
      beyondEdge(KERB_WIDTH_M / 2),
    );
    return [
      band(
        shown.map((isShown, i) => isShown & gravel[i]),
        beyondEdge(GRAVEL_SETBACK_M),
        barrier,
        palette.runoff,
      ),
      stroked(kerbs, palette.kerb[0], KERB_WIDTH_M),
      stroked(kerbs, palette.kerb[1], KERB_WIDTH_M, 'stroke-dasharray="2.5"'),
      stroked(lines(shown, beyondEdge(-0.3)), palette.marking, 0.3),
      stroked(lines(shown, barrier), palette.barrier, 0.7),
    ].join('');
  });
  return [
    band(
      shown,
      (i) => left.barrierM[i],
      (i) => -right.barrierM[i],
      track.style.crossSection.isVergePaved ? palette.road : palette.verge,
    ),
    band(
      shown,
      (i) => left.edgeM[i],
      (i) => -right.edgeM[i],
      palette.road,
    ),
    ...Object.entries(PAVING_COLOURS).map(([paving, colour]) =>
      band(
        shown.map((isShown, i) => isShown & Number(PAVINGS[track.paving[i]] === paving)),
        (i) => left.edgeM[i],
        (i) => -right.edgeM[i],
        colour,
      ),
    ),
    ...sides,
  ].join('');
}
