import { TAU } from '../geometry/scalar.ts';
import { distance, type Vector } from '../geometry/vector.ts';
import type { TrackMap } from './track-map.ts';

export const BADGE_RADIUS = 13;

const BEARINGS = 16;
const OBSTACLES = 600;
const BADGE_GAP = 7;

/** A place for each corner's number: outside its apex if that is clear of the road and of other numbers. */
export function placeBadges(map: TrackMap, roadHalfWidth: number): Vector[] {
  const { track } = map;
  const road = Array.from({ length: OBSTACLES }, (_, i) => map.at((i * track.lengthM) / OBSTACLES));
  const reach = roadHalfWidth + BADGE_GAP + BADGE_RADIUS;
  const badges: Vector[] = [];
  const overlap = (place: Vector, others: readonly Vector[], needed: number): number =>
    others.reduce((most, other) => Math.max(most, needed - distance(place, other)), 0);

  for (const { apexM, turnRad } of track.corners) {
    const apex = map.at(apexM);
    const outside = map.at(apexM, (-Math.sign(turnRad) * reach) / map.pixelsPerM);
    const choices = [outside];
    for (const radius of [reach, 1.4 * reach]) {
      for (let rad = 0; rad < TAU; rad += TAU / BEARINGS) {
        choices.push({ x: apex.x + radius * Math.cos(rad), y: apex.y + radius * Math.sin(rad) });
      }
    }
    const faults = choices.map(
      (place) =>
        overlap(place, road, reach - 2) +
        overlap(place, badges, 2 * BADGE_RADIUS + 3) +
        0.03 * distance(place, outside),
    );
    badges.push(choices[faults.indexOf(Math.min(...faults))]);
  }
  return badges;
}
