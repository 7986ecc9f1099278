import type { Vector } from '../geometry/vector.ts';
import type { ControlPoint } from '../track/track-data.ts';

/** A point of a line, with the road's width to each side. The widths are NaN where the file gives none. */
export interface RoadPoint extends Vector {
  rightM: number;
  leftM: number;
}

export interface Line {
  /** May be empty. */
  name: string;
  /** A line that the file calls closed repeats its first point. */
  points: RoadPoint[];
  /** Recorded on the move, so that it has noise, and may have laps and a way in. */
  isLog?: boolean;
  isPitLane?: boolean;
}

/** What any format comes down to. */
export interface Source {
  name?: string;
  /** In degrees, x is the longitude. In all three, y points north or up. */
  units: 'degrees' | 'metres' | 'drawing';
  lines: Line[];
  /** Whether the file says that its two lines are the road's edges. */
  areEdges?: boolean;
  /** Where the file marks the start line. */
  start?: Vector;
}

export const START_NAME = /(?<![a-z])(start|finish|s\/f|ziel|d[ée]part|partenza|traguardo|salida|meta)(?![a-z])/i;

export function roadPoint(x: number, y: number, widthM = NaN): RoadPoint {
  return { x, y, rightM: widthM / 2, leftM: widthM / 2 };
}

export function fromControlPoint([x, y, rightM, leftM]: ControlPoint): RoadPoint {
  return { x, y, rightM, leftM };
}

export function toControlPoint({ x, y, rightM, leftM }: RoadPoint): ControlPoint {
  return [x, y, rightM, leftM];
}
