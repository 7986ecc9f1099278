import { fromPose } from '../geometry/polygons.ts';
import { lerp, wrap, wrapAngle } from '../geometry/scalar.ts';
import type { Vector } from '../geometry/vector.ts';
import type { Corner } from './corners.ts';
import { poseAt, sampleAt } from './locate.ts';
import type { EscapeRoad, Layout } from './track.ts';

/** Only a corner of about a right angle has a street that goes straight on. */
const TURN_RAD = { least: 1.2, most: 1.95 };
/** With less straight than this before it, a corner is part of a chicane, and no street leads on from it. */
const LEAST_APPROACH_M = 12;
/** Beyond the far wall of the street that the lap turns into. */
const DEPTH_M = 15;
/** The barrier comes back to the road over this much of the lap: steeply, but not in a step. */
const RETURN_M = 4;
/** The corner is over this far before its smoothed curvature says so. */
const EASING_M = 4;

/**
 * Moves a corner's outer barrier back, so that it follows the street before the corner straight on to an end wall.
 * It does nothing where that would not fit.
 */
export function openEscapeRoad(
  layout: Layout,
  { startM, endM, turnRad }: Corner,
  barrierM: Float64Array,
  hasRoom: (sample: number, outM: number) => boolean,
): EscapeRoad | undefined {
  if (Math.abs(turnRad) < TURN_RAD.least || Math.abs(turnRad) > TURN_RAD.most) return undefined;
  if (layout.corners.some((other) => wrap(startM - other.endM, layout.lengthM) < LEAST_APPROACH_M)) return undefined;
  const side = -Math.sign(turnRad);
  const entry = poseAt(layout, startM);
  /** How far a point is along the street from the corner's start, and how far towards the outside. */
  const inStreet = ({ x, y }: Vector): [alongM: number, outM: number] => {
    const [cos, sin] = [Math.cos(entry.heading), Math.sin(entry.heading)];
    return [(x - entry.x) * cos + (y - entry.y) * sin, side * ((y - entry.y) * cos - (x - entry.x) * sin)];
  };
  const wallM = barrierM[sampleAt(layout, startM)];
  const lengthM = inStreet(poseAt(layout, endM - EASING_M))[0] + wallM + DEPTH_M;

  const first = Math.round(startM / layout.stepM);
  const wantedM: number[] = [];
  for (let i = first; i * layout.stepM < endM; i++) {
    const pose = poseAt(layout, i * layout.stepM);
    const [alongM, outM] = inStreet(pose);
    const turnedRad = Math.abs(wrapAngle(pose.heading - entry.heading));
    const toEndM = (lengthM - alongM) / Math.max(1e-6, Math.sin(turnedRad));
    const reachM = Math.min(toEndM, (wallM - outM) / Math.max(1e-6, Math.cos(turnedRad)));
    wantedM.push(reachM);
    if (outM + reachM * Math.cos(turnedRad) < 0) break;
  }
  const deepestM = wantedM[wantedM.length - 1];
  const returning = Math.round(RETURN_M / layout.stepM);
  for (let k = 1; k < returning; k++) wantedM.push(lerp(deepestM, wallM, k / returning));
  const samples = wantedM.map((_, k) => wrap(first + k, layout.count));
  if (!samples.every((i, k) => hasRoom(i, wantedM[k]))) return undefined;

  samples.forEach((i, k) => (barrierM[i] = Math.max(barrierM[i], wantedM[k])));
  const end = { ...fromPose(entry, lengthM, 0), heading: entry.heading };
  return { fromM: startM, toM: (first + wantedM.length) * layout.stepM, end };
}
