import type { Track } from '../../track/track.ts';
import { poseBeside, type Station } from '../barrier-line.ts';
import { BARRIER_GAP_M, type Site } from './site.ts';
import type { Body } from './sizes.ts';

/** Further and further back, for where the barrier bulges or bends round the prop. */
const SETBACKS_M = [0.1, 0.7, 1.8];
const SEARCH_STEP_M = 0.75;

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
