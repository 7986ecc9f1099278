import type { StyleName } from '../styles/builtin-styles.ts';
import type { TrackData } from '../track/track-data.ts';
import type { Verdict } from './generator.ts';
import type { Paged } from './paging.ts';

/** A stored track as the API gives it, which is also a JSON track file. */
export interface TrackAnswer extends TrackData {
  id: string;
  lengthM: number;
  /** When it went into the gallery under this name, in ISO 8601; null if it is not there. */
  savedAt: string | null;
}

/** The answer of `POST /api/tracks/check`. */
export interface CheckedTrack {
  track: TrackData;
  verdict: Verdict;
}

export interface GalleryEntry {
  id: string;
  name: string;
  /** False if the track was saved under another name first. Its address then needs `?name=` to show this one. */
  defaultName: boolean;
  theme: string;
  style: StyleName;
  lengthM: number;
  savedAt: string;
  likes: number;
  /** Races with a person in them. */
  races: number;
  /** The centre line, coarsely, for a thumbnail. */
  outline: [x: number, y: number][];
}

export const GALLERY_SORTS = ['new', 'liked', 'raced'] as const;

export type GallerySort = (typeof GALLERY_SORTS)[number];

/** The answer of `GET /api/tracks`, in the order that `?sort=` names; newest first without it. */
export type GalleryPage = Paged<GalleryEntry>;
