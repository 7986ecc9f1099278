import { sampleEvenly } from '../geometry/arc-length.ts';
import { wrap } from '../geometry/scalar.ts';
import { trackSpline } from './build-track.ts';
import { tidyPaving } from './paving.ts';
import {
  MAX_TRACK_NAME_LENGTH,
  trackFields,
  type ControlPoint,
  type PavingChange,
  type TrackData,
} from './track-data.ts';
import { trackName } from './track-name.ts';

export const FLIPS = ['reverse', 'mirror'] as const;
export type Flip = (typeof FLIPS)[number];

const SUFFIXES: Record<Flip, string> = { reverse: ' (reverse)', mirror: ' (mirror)' };

/** The same road driven the other way from the same start line, so that its right becomes its left. */
export function reversed(track: TrackData): TrackData {
  const [first, ...rest] = track.points;
  const points = [first, ...rest.reverse()].map(([x, y, rightM, leftM]): ControlPoint => [x, y, leftM, rightM]);
  const changes = track.paving?.map(([, paving], i, all): PavingChange => [1 - (all.at(i + 1)?.[0] ?? 1), paving]);
  return trackFields({ ...track, points, paving: changes && tidyPaving(changes.reverse()) });
}

/** East for west, so that every left turn is a right. It is then no real place. */
export function mirrored(track: TrackData): TrackData {
  const points = track.points.map(([x, y, rightM, leftM]): ControlPoint => [0 - x, y, leftM, rightM]);
  const drawn = track.world?.city?.drawn?.map((line) => line.map(([x, y]): [number, number] => [0 - x, y]));
  const world = drawn ? { ...track.world, city: { ...track.world?.city, drawn } } : track.world;
  return trackFields({ ...track, points, world, location: undefined });
}

/** The same road with the start line at another of its points. */
export function startingAt(track: TrackData, point: number): TrackData {
  const points = [...track.points.slice(point), ...track.points.slice(0, point)];
  if (!track.paving) return { ...track, points };
  const { parameter, count } = sampleEvenly(trackSpline(track), 1);
  const startShare = parameter.findLastIndex((value) => value <= point) / count;
  const moved = track.paving
    .map(([share, paving]): PavingChange => [wrap(share - startShare, 1), paving])
    .sort(([a], [b]) => a - b);
  return trackFields({ ...track, points, paving: tidyPaving([[0, moved[moved.length - 1][1]], ...moved]) });
}

/** Flipping twice gives the first name back. */
export function flippedName(name: string, flip: Flip): string {
  const suffixes = FLIPS.filter((each) => name.includes(SUFFIXES[each]) !== (each === flip))
    .map((each) => SUFFIXES[each])
    .join('');
  const stem = FLIPS.reduce((text, each) => text.replace(SUFFIXES[each], ''), name);
  return trackName([...stem].slice(0, MAX_TRACK_NAME_LENGTH - suffixes.length).join('') + suffixes);
}
