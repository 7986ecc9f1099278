import type { Vector } from '../../../../shared/src/geometry/vector.ts';
import { isOnBridge } from '../../../../shared/src/track/bridges.ts';
import type { Track } from '../../../../shared/src/track/track.ts';
import type { QuadBatch } from './quad-batch.ts';

/** The circle of the world that can be on screen. */
export interface View extends Vector {
  radiusM: number;
  pixelsPerM: number;
}

export function isInView(view: View, { x, y }: Vector, marginM: number): boolean {
  return (x - view.x) ** 2 + (y - view.y) ** 2 < (view.radiusM + marginM) ** 2;
}

/** Where marks on the road go: under any bridge, or on its deck. */
export type Levels = Record<'ground' | 'deck', QuadBatch>;

export function levelAt(track: Track, distanceM: number): keyof Levels {
  return isOnBridge(track, distanceM) ? 'deck' : 'ground';
}
