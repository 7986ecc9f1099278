import type { CurveIndex } from '../../../geometry/curve-index.ts';
import { headingTo, partWay } from '../../../geometry/polygons.ts';
import { gapRound } from '../../../geometry/scalar.ts';
import { distance, segmentCrossing, type Vector } from '../../../geometry/vector.ts';
import { poseAt } from '../../../track/locate.ts';
import { barrierAt } from '../../barrier-line.ts';
import { suitsOpening } from '../../opening.ts';
import { MAIN_STREET_WIDTH_M, PAVEMENT_M } from '../city.ts';
import type { Town } from '../town.ts';
import { LEAST_JUNCTION_RAD, type Target } from './snap.ts';

/** From a street's centre line to a barrier or the paddock. */
const STREET_CLEAR_M = MAIN_STREET_WIDTH_M / 2 + PAVEMENT_M;
const PROBE_STEP_M = 3;
const LOOK_M = 30;

/** A street that would end this near the track carries on to it. */
const JUNCTION_REACH_M = 40;
const JUNCTION_SPACING_M = 40;

/** Keeps streets inside the town, off the paddock, and off the track but at a junction. */
export interface Obstacles {
  isOpen(point: Vector): boolean;
  isPassable(from: Target, to: Target): boolean;
  /** Where a street heading for `end` should end: there, or on the track if that is in its way. */
  stopAtTrack(from: Target, end: Vector): Target;
  /** Takes a place on the lap for a junction, if it suits one. */
  claim(lapM: number): boolean;
  /** Takes it whether it suits one or not. */
  reserve(lapM: number): void;
  /** Whether the way from the track to a point leaves the barriers once and for all, clear of the paddock. */
  isBeyondOneBarrier(from: Vector, to: Vector): boolean;
}

export function townObstacles(town: Town, index: CurveIndex): Obstacles {
  const { track } = town;
  const takenM = [(town.paddock.gate.fromM + town.paddock.gate.toM) / 2];
  const sample = (i: number): Vector => ({ x: track.x[i % track.count], y: track.y[i % track.count] });

  /** How far from this end the street is clear of the track, or undefined if it leaves at too shallow an angle. */
  const exitM = (end: Target, other: Vector): number | undefined => {
    if (end.lapM === undefined) return 0;
    const sine = Math.sin(headingTo(end, other) - poseAt(track, end.lapM).heading);
    if (Math.abs(sine) < Math.sin(LEAST_JUNCTION_RAD)) return undefined;
    return (
      (barrierAt(track, { distanceM: end.lapM, side: sine > 0 ? 1 : -1 }) + STREET_CLEAR_M + PROBE_STEP_M) /
      Math.abs(sine)
    );
  };
  const isOpen = ({ x, y }: Vector): boolean =>
    town.roadDistanceM(x, y) <= town.reachM &&
    Math.min(town.paddockDistanceM(x, y), town.clearance(x, y, STREET_CLEAR_M)) >= STREET_CLEAR_M;

  return {
    isOpen,
    isPassable(from, to) {
      const lengthM = distance(from, to);
      const firstM = exitM(from, to);
      const lastM = exitM(to, from);
      if (firstM === undefined || lastM === undefined || (to.lapM === undefined && !isOpen(to))) return false;
      for (let alongM = 0; alongM < lengthM;) {
        const { x, y } = partWay(from, to, alongM / lengthM);
        const isAtJunction = alongM < firstM || alongM > lengthM - lastM;
        const trackM = isAtJunction ? STREET_CLEAR_M : town.clearance(x, y, LOOK_M);
        const spareM = Math.min(trackM, town.paddockDistanceM(x, y)) - STREET_CLEAR_M;
        if (spareM < 0 || town.roadDistanceM(x, y) > town.reachM) return false;
        alongM += Math.max(PROBE_STEP_M, spareM);
      }
      return true;
    },
    stopAtTrack(from, end) {
      const lengthM = distance(from, end) + JUNCTION_REACH_M;
      const far = partWay(from, end, lengthM / distance(from, end));
      const middle = partWay(from, far, 0.5);
      let stop: Target = end;
      let stopShare = 1;
      const { x: fromX, y: fromY } = from;
      const { x: roadX, y: roadY } = track;
      const dx = far.x - from.x;
      const dy = far.y - from.y;
      index.near(middle.x, middle.y, lengthM / 2, (i) => {
        const asideM = Math.abs(dx * (roadY[i] - fromY) - dy * (roadX[i] - fromX)) / lengthM;
        if (asideM > 2 * track.stepM) return;
        const share = segmentCrossing(from, far, sample(i), sample(i + 1));
        // A street that starts on the track touches it there.
        if (share === undefined || share >= stopShare || share * lengthM < PROBE_STEP_M) return;
        const point = partWay(from, far, share);
        stop = { x: point.x, y: point.y, lapM: i * track.stepM + distance(sample(i), point) };
        stopShare = share;
      });
      return stop;
    },
    reserve: (lapM) => void takenM.push(lapM),

    isBeyondOneBarrier(from, to) {
      let isOutside = false;
      for (let alongM = 0; alongM < distance(from, to); alongM += PROBE_STEP_M) {
        const { x, y } = partWay(from, to, alongM / distance(from, to));
        const isClear = town.clearance(x, y, 1) > 0;
        if ((isOutside && !isClear) || town.paddockDistanceM(x, y) < STREET_CLEAR_M) return false;
        isOutside = isClear;
      }
      return true;
    },

    claim(lapM) {
      const isCrowded = takenM.some((otherM) => gapRound(lapM, otherM, track.lengthM) < JUNCTION_SPACING_M);
      if (isCrowded || !suitsOpening(track, lapM)) return false;
      takenM.push(lapM);
      return true;
    },
  };
}
