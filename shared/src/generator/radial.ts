import { sampleEvenly, splineLength } from '../geometry/arc-length.ts';
import type { Random } from '../geometry/random.ts';
import { TAU } from '../geometry/scalar.ts';
import { closedSpline } from '../geometry/spline.ts';
import type { Vector } from '../geometry/vector.ts';
import { GRID_LENGTH_M } from '../race/grid.ts';
import type { Difficulty } from '../styles/style.ts';
import type { ControlPoint } from '../track/track-data.ts';
import type { Settings } from './options.ts';

/** Within the ranges that give good tracks. */
const DEFAULTS: Record<Difficulty, { points: number; stability: number }> = {
  easy: { points: 8, stability: 1 },
  medium: { points: 11, stability: 1.1 },
  hard: { points: 15, stability: 1.2 },
};
const SPACING_M = 4;

/** Points at equal angles, anticlockwise, each at a distance of stability + u from the origin. */
export function radialPoints(random: Random, count: number, stability: number): Vector[] {
  return Array.from({ length: count }, (_, i) => {
    const radius = stability + random();
    return { x: radius * Math.cos((TAU * i) / count), y: radius * Math.sin((TAU * i) / count) };
  });
}

/** The control points of a uniform spline, scaled to the lap's length. */
export function radialCandidate(random: Random, settings: Settings, isClockwise: boolean): ControlPoint[] {
  const defaults = DEFAULTS[settings.difficulty];
  const ring = radialPoints(random, settings.points ?? defaults.points, settings.stability ?? defaults.stability);
  const scale = settings.length / splineLength(closedSpline(ring, 'uniform'));
  const points = ring.map(({ x, y }) => ({ x: x * scale, y: (isClockwise ? -y : y) * scale }));
  const start = straightestApproach(points);
  const halfM = settings.width / 2;
  return [...points.slice(start), ...points.slice(0, start)].map(({ x, y }) => [x, y, halfM, halfM]);
}

/** The control point round which the road turns least, over the grid and a little beyond the line. */
function straightestApproach(points: readonly Vector[]): number {
  const { parameter, curvature, count, stepM } = sampleEvenly(closedSpline(points, 'uniform'), SPACING_M);
  const gridSamples = Math.ceil(GRID_LENGTH_M / stepM);
  const turns = points.map((_, point) => {
    const line = parameter.findLastIndex((value) => value <= point);
    let turn = 0;
    for (let k = -gridSamples; k < gridSamples / 2; k++) turn += Math.abs(curvature[(line + k + count) % count]);
    return turn;
  });
  return turns.indexOf(Math.min(...turns));
}
