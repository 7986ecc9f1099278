import { sampleAt, valueAt } from '../../track/locate.ts';
import { roadsideOf, type Side } from '../../track/sides.ts';
import type { Track } from '../../track/track.ts';
import type { Ribs } from './path.ts';

/** The offsets that a path may take on each rib. */
export interface Corridor {
  readonly rightM: Float64Array;
  readonly leftM: Float64Array;
}

/** Ribs meet at a corner's centre, so a path keeps this share of the radius away from it. */
const HUB_SHARE = 0.05;
/** Other tools draw the road as straight pieces about this long, which cut inside a corner's outer edge. */
const CHORD_M = 5;
/** A barrier forgives less than a verge does, so it gets a wider berth. */
const BARRIER_MARGINS = 1.5;
const LEAST_WIDTH_M = 0.02;

/** The road less a margin at each edge. Where that leaves nothing, it is the middle of the road. */
export function roadCorridor(track: Track, { count, stepM }: Ribs, marginM: number): Corridor {
  const reach = (side: Side, i: number): number => {
    const { edgeM, barrierM } = roadsideOf(track, side);
    let reachM = valueAt(track, edgeM, i * stepM) - marginM;
    for (let atM = (i - 0.5) * stepM; atM <= (i + 0.5) * stepM; atM += track.stepM) {
      const sample = sampleAt(track, atM);
      const inward = side * track.curvature[sample];
      const clearM = Math.min(edgeM[sample] - marginM, barrierM[sample] - BARRIER_MARGINS * marginM);
      if (inward > 0) reachM = Math.min(reachM, clearM, (1 - HUB_SHARE) / inward);
      else reachM = Math.min(reachM, clearM + (inward * CHORD_M ** 2) / 8);
    }
    return reachM;
  };
  const rightM = new Float64Array(count);
  const leftM = new Float64Array(count);
  for (let i = 0; i < count; i++) {
    const [right, left] = [-reach(-1, i), reach(1, i)];
    const lackM = Math.max(0, LEAST_WIDTH_M - (left - right));
    rightM[i] = right - lackM / 2;
    leftM[i] = left + lackM / 2;
  }
  return { rightM, leftM };
}
