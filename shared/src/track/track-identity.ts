import { quantisePoints, trackFields, type TrackData } from './track-data.ts';

/** 80 bits: too many to forge a second track with a given id. */
export const ID_DIGITS = 20;

/** A track's id is the start of this text's SHA-256: everything but the name. Links and records rest on it. */
export function trackIdentity(track: TrackData): string {
  const { points, spline, theme, origin = [0, 0], world, style, paving, location } = trackFields(track);
  const parts: unknown[] = [spline, theme, origin, quantisePoints(points)];
  // Only where they are given, so that a track without them keeps its id.
  if (world) parts.push(world);
  if (style || paving) parts.push([style ?? null, paving ?? null]);
  if (location) parts.push({ location });
  return JSON.stringify(parts, withSortedKeys);
}

function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
