import { distanceToSegment, leftOf, type Segment } from '../geometry/polygons.ts';
import { gapRound, wrap } from '../geometry/scalar.ts';
import { valueAt } from '../track/locate.ts';
import type { Side } from '../track/sides.ts';
import type { Track } from '../track/track.ts';
import { poseBeside, type Station } from './barrier-line.ts';

/** A stretch of barrier that stands in a race and is gone in free roam. `from` and `to` are its ends. */
export interface Opening extends Segment {
  side: Side;
  /** Distances along the lap. */
  fromM: number;
  toM: number;
}

const SEARCH_M = 45;
const STEP_M = 0.25;
/** Room for the gantry's legs. */
const START_CLEAR_M = 24;
const BRIDGE_CLEAR_M = 25;
const LEAST_RADIUS_M = 35;

/** Whether a place on one side's barrier is in any of the openings, which may overlap. */
export function isInOpening(track: Track, openings: readonly Opening[], { distanceM, side }: Station): boolean {
  return openings.some((gap) => gap.side === side && wrap(distanceM - gap.fromM, track.lengthM) < gap.toM - gap.fromM);
}

/** Whether a street or lane can join the track here. */
export function suitsOpening(track: Track, distanceM: number): boolean {
  const isClearOf = (placeM: number, reachM: number): boolean => gapRound(distanceM, placeM, track.lengthM) > reachM;
  return (
    isClearOf(0, START_CLEAR_M) &&
    Math.abs(valueAt(track, track.smoothCurvature, distanceM)) < 1 / LEAST_RADIUS_M &&
    track.bridges.every(
      ({ underM, overM, reachM }) =>
        isClearOf(underM, reachM + BRIDGE_CLEAR_M) && isClearOf(overM, reachM + BRIDGE_CLEAR_M),
    )
  );
}

/** Where a way of this width, which leaves the centre line at the station, passes through the barrier. */
export function openingFor(track: Track, { distanceM, side }: Station, way: Segment, widthM: number): Opening {
  const barrier = (atM: number): Segment['from'] => poseBeside(track, { distanceM: atM, side }, 0);
  const isInWay = (atM: number): boolean => Math.abs(leftOf(way, barrier(atM))) <= widthM / 2;
  let fromM = distanceM;
  let nearestM = Infinity;
  // Outwards from the station, so that the first place on the way's line wins.
  for (let step = 0; step <= 2 * SEARCH_M && nearestM > 1; step++) {
    const atM = distanceM + (step % 2 === 0 ? step / 2 : -(step + 1) / 2);
    const awayM = distanceToSegment(way.from, way.to, barrier(atM));
    if (awayM < nearestM) [fromM, nearestM] = [atM, awayM];
  }
  let toM = fromM;
  while (fromM > distanceM - SEARCH_M && isInWay(fromM - STEP_M)) fromM -= STEP_M;
  while (toM < distanceM + SEARCH_M && isInWay(toM + STEP_M)) toM += STEP_M;
  const [from, to] = [fromM, toM].map(barrier).map(({ x, y }) => ({ x, y }));
  return { side, fromM, toM, from, to };
}
