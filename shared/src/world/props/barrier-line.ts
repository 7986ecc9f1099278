import type { Pose } from '../../geometry/vector.ts';
import { poseAt, valueAt } from '../../track/locate.ts';
import type { Track } from '../../track/track.ts';
import { BARRIER_GAP_M, type Site } from './site.ts';
import type { Body } from './sizes.ts';

/** 1 is the left of the road and -1 the right. */
export type Side = 1 | -1;

/** A place at the barrier. */
export interface Station {
  distanceM: number;
  side: Side;
}

/** Further and further back, for where the barrier bulges or bends round the prop. */
const SETBACKS_M = [0.1, 0.7, 1.8];
const SEARCH_STEP_M = 0.75;

export function otherSide(side: Side): Side {
  return side === 1 ? -1 : 1;
}

export function barrierAt(track: Track, { distanceM, side }: Station): number {
  return valueAt(track, (side === 1 ? track.left : track.right).barrierM, distanceM);
}

/** A place `beyondM` outside the barrier, on the road's normal, with the road to its left. */
export function poseBeside(track: Track, station: Station, beyondM: number): Pose {
  const pose = poseAt(track, station.distanceM, station.side * (barrierAt(track, station) + beyondM));
  if (station.side === 1) pose.heading += Math.PI;
  return pose;
}

/** Stands a prop as close to the barrier as it fits, facing the road or turned from it by `turnRad`. */
export function placeBeside(site: Site, track: Track, body: Body, station: Station, turnRad = 0): boolean {
  return SETBACKS_M.some((setbackM) => {
    const pose = poseBeside(track, station, BARRIER_GAP_M + body.radiusM + setbackM);
    pose.heading += turnRad;
    return site.place(body, pose);
  });
}

/** Lines up to `count` of a prop along the barrier, centred near the station. Returns how many found room. */
export function placeRow(site: Site, track: Track, body: Body, { distanceM, side }: Station, count: number): number {
  const reachM = body.radiusM * (count + 2);
  let placed = 0;
  // Working outwards in small steps packs the row tightly, however the barrier bends.
  for (let step = 0; step * SEARCH_STEP_M < 2 * reachM && placed < count; step++) {
    const alongM = (step % 2 === 0 ? 1 : -1) * Math.ceil(step / 2) * SEARCH_STEP_M;
    if (placeBeside(site, track, body, { distanceM: distanceM + alongM, side })) placed++;
  }
  return placed;
}

/** Distances round the lap, one in each of the equal stretches that `perKm` divides it into. */
export function spacedRound(track: Track, perKm: number, placeInStretch: () => number): number[] {
  const count = Math.round((perKm * track.lengthM) / 1000);
  return Array.from({ length: count }, (_, stretch) => ((stretch + placeInStretch()) / count) * track.lengthM);
}
