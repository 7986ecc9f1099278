import type { Pose } from '../geometry/vector.ts';
import { poseAt, valueAt } from '../track/locate.ts';
import { roadsideOf, type Side } from '../track/sides.ts';
import type { Track } from '../track/track.ts';

/** A place at the barrier. */
export interface Station {
  distanceM: number;
  side: Side;
}

export function barrierAt(track: Track, { distanceM, side }: Station): number {
  return valueAt(track, roadsideOf(track, side).barrierM, distanceM);
}

/** A place `beyondM` outside the barrier, on the road's normal, with the road to its left. */
export function poseBeside(track: Track, station: Station, beyondM: number): Pose {
  const pose = poseAt(track, station.distanceM, station.side * (barrierAt(track, station) + beyondM));
  if (station.side === 1) pose.heading += Math.PI;
  return pose;
}

/** Distances round the lap, one in each of the equal stretches that `perKm` divides it into. */
export function spacedRound(track: Track, perKm: number, placeInStretch: () => number): number[] {
  const count = Math.round((perKm * track.lengthM) / 1000);
  return Array.from({ length: count }, (_, stretch) => ((stretch + placeInStretch()) / count) * track.lengthM);
}
