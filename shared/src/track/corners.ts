import { runsOf } from '../geometry/loop.ts';

export interface Corner {
  /** Counted from 1 after the start line. */
  number: number;
  /** Distances along the lap. In a corner that spans the start line, the later ones exceed the lap's length. */
  startM: number;
  apexM: number;
  endM: number;
  /** The change of heading; positive to the left. */
  turnRad: number;
  radiusM: number;
}

const CORNER_RADIUS_M = 200;
const LEAST_TURN_RAD = (20 * Math.PI) / 180;

/** The bends that a driver would call corners, from the smoothed curvature of evenly spaced samples. */
export function findCorners(curvature: Float64Array, stepM: number): Corner[] {
  const directions = curvature.map((bend) => (Math.abs(bend) * CORNER_RADIUS_M > 1 ? Math.sign(bend) : 0));
  return runsOf(directions)
    .map(({ start, length }) => {
      let turn = 0;
      let tightest = 0;
      let weight = 0;
      let weightedPlace = 0;
      for (let i = start; i < start + length; i++) {
        const bend = curvature[i % curvature.length];
        turn += bend;
        tightest = Math.max(tightest, Math.abs(bend));
        // A weighted mean puts the apex mid-way round a constant radius, where the maximum is only noise.
        weight += bend ** 4;
        weightedPlace += i * bend ** 4;
      }
      return {
        startM: start * stepM,
        apexM: (weightedPlace / weight) * stepM,
        endM: (start + length) * stepM,
        turnRad: turn * stepM,
        radiusM: 1 / tightest,
      };
    })
    .filter((corner) => Math.abs(corner.turnRad) >= LEAST_TURN_RAD)
    .sort((a, b) => a.startM - b.startM)
    .map((corner, i) => ({ number: i + 1, ...corner }));
}
