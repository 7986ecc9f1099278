import type { TrackData } from '../track/track-data.ts';
import starters from './starter-tracks.json' with { type: 'json' };

interface Gallery {
  put(track: TrackData): Promise<string>;
  save(id: string, name: string): Promise<unknown>;
}

/** Stored as points, so that a better generator never changes them. */
export const STARTER_TRACKS = starters as TrackData[];

/** For a store that has never had a track. Any number of processes may do it at once. */
export async function fillGallery(gallery: Gallery): Promise<void> {
  // The gallery shows the newest first.
  for (const track of STARTER_TRACKS.toReversed()) await gallery.save(await gallery.put(track), track.name);
}
