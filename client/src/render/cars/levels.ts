import { isOnBridge } from '../../../../shared/src/track/bridges.ts';
import type { Track } from '../../../../shared/src/track/track.ts';
import type { QuadBatch } from '../gpu/quad-batch.ts';

/** Where cars and their marks go: under any bridge, or on its deck. */
export type Levels = Record<'ground' | 'deck', QuadBatch>;

export function levelAt(track: Track, distanceM: number): keyof Levels {
  return isOnBridge(track, distanceM) ? 'deck' : 'ground';
}
