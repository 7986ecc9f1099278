/** A point or direction in metres. The y axis points north, so angles grow to the left. */
export interface Vector {
  x: number;
  y: number;
}

export interface Pose extends Vector {
  heading: number;
}

export interface Bounds {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

const PARALLEL_SINE = 1e-9;

/** Several times faster than Math.hypot, whose guard against overflow no track needs. */
export function magnitude(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

export function distance(a: Vector, b: Vector): number {
  return magnitude(b.x - a.x, b.y - a.y);
}

/** How far along ab it crosses cd, from 0 to 1, or undefined if the segments miss each other. */
export function segmentCrossing(a: Vector, b: Vector, c: Vector, d: Vector): number | undefined {
  const determinant = (b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x);
  // Segments in line, as along a straight, leave only rounding error here, and dividing by it invents crossings.
  if (Math.abs(determinant) <= PARALLEL_SINE * distance(a, b) * distance(c, d)) return undefined;
  const alongAb = ((c.x - a.x) * (d.y - c.y) - (c.y - a.y) * (d.x - c.x)) / determinant;
  const alongCd = ((c.x - a.x) * (b.y - a.y) - (c.y - a.y) * (b.x - a.x)) / determinant;
  return alongAb >= 0 && alongAb <= 1 && alongCd >= 0 && alongCd <= 1 ? alongAb : undefined;
}
