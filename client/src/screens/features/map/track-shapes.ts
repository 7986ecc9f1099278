import { runsOf } from '../../../../../shared/src/geometry/loop.ts';
import { wrap } from '../../../../../shared/src/geometry/scalar.ts';
import type { Vector } from '../../../../../shared/src/geometry/vector.ts';
import { looseStretches, type LoosePaving } from '../../../../../shared/src/track/paving.ts';
import { GRAVEL_SETBACK_M, KERB_WIDTH_M, type Track } from '../../../../../shared/src/track/track.ts';
import { lineThrough } from './pen.ts';

/** A track's outlines in metres, made once and drawn at any zoom. */
export interface TrackShapes {
  verge: Path2D;
  gravel: Path2D;
  barriers: Path2D;
  road: Path2D;
  loose: Record<LoosePaving, Path2D>;
  edges: Path2D;
  kerbs: Path2D;
  decks: Path2D;
  parapets: Path2D;
}

/** From the centre line at a sample; positive to the left. */
type Offset = (sample: number) => number;

const STRIDE_SAMPLES = 2;

export function trackShapes(track: Track): TrackShapes {
  const { count, stepM, left, right } = track;
  const along = (offset: Offset, start: number, length: number): Vector[] =>
    Array.from({ length: Math.ceil(length / STRIDE_SAMPLES) + 1 }, (_, k) => {
      const i = wrap(start + Math.min(length, k * STRIDE_SAMPLES), count);
      return { x: track.x[i] - track.tangentY[i] * offset(i), y: track.y[i] + track.tangentX[i] * offset(i) };
    });
  const lines = (path: Path2D, offsets: Offset[], start = 0, length = count): void => {
    for (const offset of offsets) lineThrough(along(offset, start, length), path);
  };
  const band = (path: Path2D, [from, to]: Offset[], start = 0, length = count): void => {
    lineThrough([...along(from, start, length), ...along(to, start, length).reverse()], path);
  };

  const edges: Offset[] = [(i) => left.edgeM[i], (i) => -right.edgeM[i]];
  const barriers: Offset[] = [(i) => left.barrierM[i], (i) => -right.barrierM[i]];
  const shapes: TrackShapes = {
    verge: new Path2D(),
    gravel: new Path2D(),
    barriers: new Path2D(),
    road: new Path2D(),
    loose: { gravel: new Path2D(), snow: new Path2D() },
    edges: new Path2D(),
    kerbs: new Path2D(),
    decks: new Path2D(),
    parapets: new Path2D(),
  };
  band(shapes.verge, barriers);
  lines(shapes.barriers, barriers);
  band(shapes.road, edges);
  lines(shapes.edges, edges);
  for (const { paving, fromM, toM } of looseStretches(track))
    band(shapes.loose[paving], edges, Math.round(fromM / stepM), Math.round((toM - fromM) / stepM));
  for (const side of [left, right]) {
    const sign = side === left ? 1 : -1;
    const trap: Offset[] = [(i) => sign * (side.edgeM[i] + GRAVEL_SETBACK_M), (i) => sign * side.barrierM[i]];
    const kerb: Offset = (i) => sign * (side.edgeM[i] + KERB_WIDTH_M / 2);
    for (const { start, length } of runsOf(side.gravel)) band(shapes.gravel, trap, start, length);
    for (const { start, length } of runsOf(side.kerb)) lines(shapes.kerbs, [kerb], start, length);
  }
  for (const { overM, reachM } of track.bridges) {
    const span = [Math.round((overM - reachM) / stepM), Math.round((2 * reachM) / stepM)] as const;
    band(shapes.decks, barriers, ...span);
    lines(shapes.parapets, barriers, ...span);
  }
  return shapes;
}
