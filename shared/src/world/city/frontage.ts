import { fromPose, poseAlong, type Segment } from '../../geometry/polygons.ts';
import { promenadeWidth } from './blocks.ts';
import { PAVEMENT_M } from './city.ts';
import type { NearStreet, StreetFinder } from './streets/street-index.ts';
import type { Town } from './town.ts';

/** What an edge of a lot or building looks out on across the pavement, if anything. */
export type Frontage = (edge: Segment) => NearStreet | 'track' | undefined;

/** Far enough to cross a building's set-back and the pavement, and not so far as to cross the street. */
const PROBE_M = PAVEMENT_M + 4;

export function townFrontage(town: Town, findStreet: StreetFinder): Frontage {
  const walkM = Math.max(promenadeWidth(town.track), PROBE_M - PAVEMENT_M);
  return (edge) => {
    const outside = fromPose(poseAlong(edge, 0.5), 0, -PROBE_M);
    return findStreet(outside, 0) ?? (town.clearance(outside.x, outside.y, walkM) < walkM ? 'track' : undefined);
  };
}
