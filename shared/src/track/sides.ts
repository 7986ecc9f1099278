import type { Roadside, Track } from './track.ts';

/** 1 is the left of the road and -1 the right. */
export type Side = 1 | -1;

export const SIDES: readonly Side[] = [1, -1];

export function otherSide(side: Side): Side {
  return side === 1 ? -1 : 1;
}

/** The left side for anything positive, such as a `Side`, an offset or a curvature, and otherwise the right. */
export function roadsideOf(track: Track, leftward: number): Roadside {
  return leftward > 0 ? track.left : track.right;
}

/** The side that faces a point, seen from a sample of the centre line. */
export function roadsideFacing(track: Track, sample: number, x: number, y: number): Roadside {
  const isLeft = (y - track.y[sample]) * track.tangentX[sample] > (x - track.x[sample]) * track.tangentY[sample];
  return isLeft ? track.left : track.right;
}

/** The offset of the road's middle, which is not the centre line where the two sides differ in width. */
export function middleOffset({ left, right }: Track, sample: number): number {
  return (left.edgeM[sample] - right.edgeM[sample]) / 2;
}
