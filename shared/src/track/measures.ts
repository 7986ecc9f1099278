import { runsOf } from '../geometry/loop.ts';
import { magnitude } from '../geometry/vector.ts';
import { profileLapTime } from './speed-profile.ts';
import type { Layout } from './track.ts';

/** How a lap lies on the ground, whatever its size. */
export interface Outline {
  centreX: number;
  centreY: number;
  /** The direction in which it spreads furthest. */
  axisRad: number;
  /** Its spread along that direction over its spread across: 1 for a circle. */
  elongation: number;
  /** The share of the lap that runs backwards as seen from its centre: 0 for a blob or a star. */
  foldShare: number;
  /** The area enclosed, as a share of what a circle of the same length encloses. */
  roundness: number;
  /** The root mean square distance from the centre, as a share of such a circle's radius. */
  sprawl: number;
  isClockwise: boolean;
}

export interface TrackMeasures extends Outline {
  cornersPerKm: number;
  straightShare: number;
  longestStraightM: number;
  tightestRadiusM: number;
  /** Of the nominal car on the centre line. */
  meanSpeedMs: number;
}

/** A bend gentler than this is driven as a straight. */
const STRAIGHT_RADIUS_M = 400;

export function measureTrack(track: Layout): TrackMeasures {
  const { smoothCurvature, stepM, lengthM } = track;
  const straightsM = runsOf(smoothCurvature.map((bend) => Number(Math.abs(bend) * STRAIGHT_RADIUS_M <= 1))).map(
    (run) => run.length * stepM,
  );
  return {
    ...measureOutline(track.x, track.y),
    cornersPerKm: (1000 * track.corners.length) / lengthM,
    straightShare: straightsM.reduce((sum, straightM) => sum + straightM, 0) / lengthM,
    longestStraightM: Math.max(0, ...straightsM),
    tightestRadiusM: 1 / smoothCurvature.reduce((most, bend) => Math.max(most, Math.abs(bend)), 0),
    meanSpeedMs: lengthM / profileLapTime(track.speedMs, stepM),
  };
}

/** Measures a closed polyline, taken as a wire: its sides may be of any lengths. */
export function measureOutline(x: ArrayLike<number>, y: ArrayLike<number>): Outline {
  const count = x.length;
  let length = 0;
  let centreX = 0;
  let centreY = 0;
  for (let i = count - 1, j = 0; j < count; i = j++) {
    const side = magnitude(x[j] - x[i], y[j] - y[i]);
    length += side;
    centreX += (side * (x[i] + x[j])) / 2;
    centreY += (side * (y[i] + y[j])) / 2;
  }
  centreX /= length;
  centreY /= length;

  let xx = 0;
  let yy = 0;
  let xy = 0;
  let area = 0;
  let clockwiseShare = 0;
  for (let i = count - 1, j = 0; j < count; i = j++) {
    const dx = x[j] - x[i];
    const dy = y[j] - y[i];
    const midX = x[i] + dx / 2 - centreX;
    const midY = y[i] + dy / 2 - centreY;
    const share = magnitude(dx, dy) / length;
    // A side's second moments are those of its middle, plus a twelfth of its extent squared.
    xx += share * (midX * midX + (dx * dx) / 12);
    yy += share * (midY * midY + (dy * dy) / 12);
    xy += share * (midX * midY + (dx * dy) / 12);
    const swept = (midX * dy - midY * dx) / 2;
    area += swept;
    if (swept < 0) clockwiseShare += share;
  }
  const lopsided = magnitude(xx - yy, 2 * xy);
  return {
    centreX,
    centreY,
    axisRad: Math.atan2(2 * xy, xx - yy) / 2,
    elongation: Math.sqrt((xx + yy + lopsided) / Math.max(1e-9, xx + yy - lopsided)),
    foldShare: Math.max(0, Math.min(clockwiseShare, 1 - clockwiseShare)),
    roundness: (4 * Math.PI * Math.abs(area)) / length ** 2,
    sprawl: (2 * Math.PI * Math.sqrt(xx + yy)) / length,
    isClockwise: area < 0,
  };
}
