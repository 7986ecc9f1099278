import { runsOf } from '../../geometry/loop.ts';
import { lerp, wrap } from '../../geometry/scalar.ts';
import { valueAt } from '../../track/locate.ts';
import type { Track } from '../../track/track.ts';
import { cutAt, type Arc } from './arc.ts';
import type { Ramp } from './heights.ts';
import type { Pits } from './pits.ts';

/** A change moves up to this far to fall on a joint that is there already, as a cut would leave a sliver. */
const NEAR_M = { paving: 2, pitBoxes: 2, ramp: 5, pitLane: 10, kerb: 12, gravel: 20, width: 6 };
/** How far a line may be put outside and inside of ours. Further out, a barrier could meet that of the next stretch. */
const SLACK_M = { barrier: { outward: 0.8, inward: 2.5 }, edge: { outward: 1, inward: 1 } };

/** A segment has one surface and one cross-section, so arcs are cut where those change. */
export function cutArcs(track: Track, arcs: readonly Arc[], ramps: readonly Ramp[], pits: Pits | undefined): Arc[] {
  const sides = [track.left, track.right];
  const endsOf = (labels: Uint8Array): number[] =>
    runsOf(labels).flatMap(({ start, length }) => [start * track.stepM, (start + length) * track.stepM]);
  const changes: [distancesM: number[], nearM: number][] = [
    [endsOf(track.paving), NEAR_M.paving],
    [pits ? [pits.startM, pits.endM] : [], NEAR_M.pitBoxes],
    [ramps.flatMap(({ fromM, lengthM }) => [fromM, fromM + lengthM]), NEAR_M.ramp],
    [pits ? [pits.entryM, pits.exitM] : [], NEAR_M.pitLane],
    [sides.flatMap(({ kerb }) => endsOf(kerb)), NEAR_M.kerb],
    [sides.flatMap(({ gravel }) => endsOf(gravel)), NEAR_M.gravel],
  ];
  let cut = [...arcs];
  for (const [distancesM, nearM] of changes) {
    for (const distanceM of distancesM) cut = cutAt(cut, wrap(distanceM, track.lengthM), nearM);
  }
  return cut.flatMap((arc) => cutForWidths(track, arc));
}

/** Cuts where a barrier or an edge is furthest from changing steadily along the arc, until none is far. */
function cutForWidths(track: Track, arc: Arc): Arc[] {
  const { fromM, toM } = arc;
  let worst = { atM: fromM, excessM: 0 };
  for (const { barrierM, edgeM } of [track.left, track.right]) {
    for (const [column, { outward, inward }] of [
      [barrierM, SLACK_M.barrier],
      [edgeM, SLACK_M.edge],
    ] as const) {
      const [firstM, lastM] = [valueAt(track, column, fromM), valueAt(track, column, toM)];
      for (let atM = fromM + NEAR_M.width; atM < toM - NEAR_M.width; atM += track.stepM) {
        const outM = lerp(firstM, lastM, (atM - fromM) / (toM - fromM)) - valueAt(track, column, atM);
        const excessM = Math.max(outM - outward, -outM - inward);
        if (excessM > worst.excessM) worst = { atM, excessM };
      }
    }
  }
  return worst.excessM > 0 ? cutAt([arc], worst.atM, 0).flatMap((part) => cutForWidths(track, part)) : [arc];
}
