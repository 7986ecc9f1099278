import { fromPose } from '../../geometry/polygons.ts';
import type { Pose } from '../../geometry/vector.ts';

/** A part of the lap, between two distances along our centre line. */
export interface Stretch {
  fromM: number;
  toM: number;
}

/** The piece of a circle that stands for a stretch. A straight is one that does not turn. */
export interface Arc extends Stretch {
  lengthM: number;
  /** Positive to the left. */
  turnRad: number;
}

/** Infinite for a straight. */
export function radiusOf({ lengthM, turnRad }: Arc): number {
  return lengthM / Math.abs(turnRad);
}

/** An arc's chord over its length. */
export function chordShare(turnRad: number): number {
  return turnRad === 0 ? 1 : Math.sin(turnRad / 2) / (turnRad / 2);
}

/** Where an arc that leaves `start` has got to after a share of its length. */
export function poseOnArc(start: Pose, { lengthM, turnRad }: Arc, share = 1): Pose {
  const turnedRad = share * turnRad;
  const chord = { x: start.x, y: start.y, heading: start.heading + turnedRad / 2 };
  const { x, y } = fromPose(chord, share * lengthM * chordShare(turnedRad), 0);
  return { x, y, heading: start.heading + turnedRad };
}

/** Cuts the arc that holds a distance in two, unless one of its ends is within `nearM` already. */
export function cutAt(arcs: readonly Arc[], distanceM: number, nearM: number): Arc[] {
  return arcs.flatMap((arc) => {
    const { fromM, toM, lengthM, turnRad } = arc;
    if (distanceM <= fromM + nearM || distanceM >= toM - nearM) return arc;
    const share = (distanceM - fromM) / (toM - fromM);
    return [
      { fromM, toM: distanceM, lengthM: share * lengthM, turnRad: share * turnRad },
      { fromM: distanceM, toM, lengthM: (1 - share) * lengthM, turnRad: (1 - share) * turnRad },
    ];
  });
}
