import { gapRound, smoothstep } from '../../../../shared/src/geometry/scalar.ts';
import { isOnBridge } from '../../../../shared/src/track/bridges.ts';
import type { Track } from '../../../../shared/src/track/track.ts';
import type { QuadBatch } from '../gpu/quad-batch.ts';

/** Where cars and their marks go: under any bridge, or on its deck. */
export type Levels = Record<'ground' | 'deck', QuadBatch>;

export function levelAt(track: Track, distanceM: number): keyof Levels {
  return isOnBridge(track, distanceM) ? 'deck' : 'ground';
}

/** How far in under a deck a place on the lap is: 0 in the open, and 1 in the middle. */
export function depthUnderDeck({ bridges, lengthM }: Track, distanceM: number): number {
  return bridges.reduce(
    (most, { underM, reachM }) =>
      Math.max(most, smoothstep(reachM / 2, reachM / 4, gapRound(distanceM, underM, lengthM))),
    0,
  );
}
