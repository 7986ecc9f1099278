import Delaunator from 'delaunator';
import Flatbush from 'flatbush';
import type { Vector } from '../../geometry/vector.ts';

/**
 * The pairs of points that have no third point nearer to both than they are to each other. Every such pair is an edge
 * of the Delaunay triangulation, so only those few are tested, each against the points near it.
 */
export function relativeNeighbours(points: readonly Vector[]): [number, number][] {
  if (points.length < 2) return [];
  const index = new Flatbush(points.length);
  for (const { x, y } of points) index.add(x, y);
  index.finish();
  const squared = (a: number, b: number): number => (points[a].x - points[b].x) ** 2 + (points[a].y - points[b].y) ** 2;
  return delaunayEdges(points)
    .filter(([a, b]) => {
      const { x, y } = points[a];
      const reach = Math.sqrt(squared(a, b));
      return !index
        .search(x - reach, y - reach, x + reach, y + reach)
        .some((c) => Math.max(squared(a, c), squared(b, c)) < squared(a, b));
    })
    .sort((first, second) => first[0] - second[0] || first[1] - second[1]);
}

function delaunayEdges(points: readonly Vector[]): [number, number][] {
  const { triangles, halfedges, hull } = new Delaunator(Float64Array.from(points.flatMap(({ x, y }) => [x, y])));
  const edge = (a: number, b: number): [number, number] => [Math.min(a, b), Math.max(a, b)];
  // Points on one line have no triangles, and their hull lists them in order.
  if (triangles.length === 0) return Array.from(hull.subarray(1), (point, i) => edge(hull[i], point));
  return Array.from(triangles).flatMap((point, half) =>
    half > halfedges[half] ? [edge(point, triangles[half % 3 === 2 ? half - 2 : half + 1])] : [],
  );
}
