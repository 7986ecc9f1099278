import { sampleEvenly } from '../geometry/arc-length.ts';
import type { GalleryEntry, TrackAnswer } from '../protocol/tracks.ts';
import { trackSpline } from '../track/build-track.ts';
import type { TrackData } from '../track/track-data.ts';

const OUTLINE_POINTS = 160;

export interface StoredTrack {
  id: string;
  track: TrackData;
  lengthM: number;
  /** When it went into the gallery under `track.name`, or null. */
  savedAt: string | null;
}

export function answerOf({ track, ...about }: StoredTrack): TrackAnswer {
  return { ...about, ...track };
}

export function outlineOf({ track, lengthM }: Pick<StoredTrack, 'track' | 'lengthM'>): GalleryEntry['outline'] {
  const { x, y } = sampleEvenly(trackSpline(track), lengthM / OUTLINE_POINTS);
  return Array.from(x, (_, i) => [Math.round(x[i]), Math.round(y[i])]);
}
