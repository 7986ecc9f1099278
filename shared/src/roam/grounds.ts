import { boundsOf, distanceToSegment, encloses, type Polygon } from '../geometry/polygons.ts';
import { gapRound } from '../geometry/scalar.ts';
import { boxRound, SpatialHash } from '../geometry/spatial-hash.ts';
import { distance } from '../geometry/vector.ts';
import type { Car } from '../physics/car.ts';
import { Solids } from '../physics/solids.ts';
import { groundAt, locate, valueAt, type Place } from '../track/locate.ts';
import { roadsideOf } from '../track/sides.ts';
import type { Ground } from '../track/surfaces.ts';
import type { Track } from '../track/track.ts';
import { unpackOutline, type RoamPlan } from './plan.ts';

/** A plan, built for driving. */
export interface Grounds {
  track: Track;
  plan: RoamPlan;
  solids: Solids;
  lawns: SpatialHash<Polygon>;
}

const LAWN_CELL_M = 48;
/** A car's centre stays a metre from a barrier, on either side, so this far inside it there is no doubt. */
const INSIDE_M = 0.5;
/** A gate's posts are within a car's reach from this far along the lap. */
const GATE_MARGIN_M = 8;
/** Further than any verge is wide. */
const GATE_REACH_M = 70;

export function buildGrounds(track: Track, plan: RoamPlan): Grounds {
  const lawns = new SpatialHash<Polygon>(LAWN_CELL_M);
  for (const lawn of plan.lawns.map(unpackOutline)) lawns.add(lawn, boundsOf(lawn));
  return { track, plan, solids: new Solids(plan.solids.map(unpackOutline)), lawns };
}

/** Only here do track coordinates say where a car is. */
export function isOnTrack(track: Track, { distanceM, offsetM }: Place): boolean {
  return Math.abs(offsetM) < valueAt(track, roadsideOf(track, offsetM).barrierM, distanceM) - INSIDE_M;
}

/** Whether the barriers hold the car as they do in a race, which also keeps a bridge's two levels apart. */
export function isPenned({ track, plan }: Grounds, car: Car): boolean {
  const isBeside = ({ side, fromM, toM }: RoamPlan['gates'][number]): boolean =>
    side * car.offsetM > 0 &&
    gapRound(car.distanceM, (fromM + toM) / 2, track.lengthM) < (toM - fromM) / 2 + GATE_MARGIN_M;
  return isOnTrack(track, car) && !plan.gates.some(isBeside);
}

/** Updates a car's track coordinates. One that is away may come back by any gate, so the search starts again there. */
export function relocate({ track, plan }: Grounds, car: Car): void {
  locate(track, car.x, car.y, car);
  if (isOnTrack(track, car)) return;
  for (const { fromM, way } of plan.gates) {
    if (distance(car, way.to) > GATE_REACH_M) continue;
    const place = { distanceM: fromM, offsetM: 0 };
    locate(track, car.x, car.y, place);
    if (isOnTrack(track, place)) return void Object.assign(car, place);
  }
}

/** What is under the car, `leftM` from its centre. */
export function groundUnder({ track, plan, lawns }: Grounds, car: Car, leftM: number): Ground {
  if (!isOnTrack(track, car)) {
    return lawns.some(boxRound(car.x, car.y, 0), (lawn) => encloses(lawn, car)) ? 'terrain' : 'road';
  }
  const ground = groundAt(track, car.distanceM, car.offsetM + leftM);
  if (ground === 'road' || ground === 'kerb') return ground;
  return plan.gates.some(({ way, widthM }) => distanceToSegment(way.from, way.to, car) < widthM / 2) ? 'road' : ground;
}
