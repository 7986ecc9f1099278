import { wrap } from '../geometry/scalar.ts';
import type { Bounds, Vector } from '../geometry/vector.ts';
import { poseAt } from '../track/locate.ts';
import type { Track } from '../track/track.ts';
import { px } from './markup.ts';

/** A track fitted into part of a picture, whose y axis points down. */
export interface TrackMap {
  readonly track: Track;
  readonly pixelsPerM: number;
  at(distanceM: number, offsetM?: number): Vector;
  /** The points of a polyline along part of the lap. The offset may change from sample to sample. */
  points(fromM: number, toM: number, offsetM?: (sample: number) => number): string;
}

const PIXELS_PER_POINT = 3;

export function fitTrack(track: Track, frame: Bounds): TrackMap {
  const { minX, minY, maxX, maxY } = track.bounds;
  const pixelsPerM = Math.min((frame.maxX - frame.minX) / (maxX - minX), (frame.maxY - frame.minY) / (maxY - minY));
  const at = (distanceM: number, offsetM = 0): Vector => {
    const { x, y } = poseAt(track, distanceM, offsetM);
    return {
      x: px((frame.minX + frame.maxX) / 2 + (x - (minX + maxX) / 2) * pixelsPerM),
      y: px((frame.minY + frame.maxY) / 2 - (y - (minY + maxY) / 2) * pixelsPerM),
    };
  };
  const points: TrackMap['points'] = (fromM, toM, offsetM = () => 0) => {
    const steps = Math.max(1, Math.ceil((Math.abs(toM - fromM) * pixelsPerM) / PIXELS_PER_POINT));
    return Array.from({ length: steps + 1 }, (_, step) => {
      const distanceM = fromM + ((toM - fromM) * step) / steps;
      const { x, y } = at(distanceM, offsetM(wrap(Math.round(distanceM / track.stepM), track.count)));
      return `${x},${y}`;
    }).join(' ');
  };
  return { track, pixelsPerM, at, points };
}
