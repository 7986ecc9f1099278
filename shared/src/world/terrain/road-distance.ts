import { magnitude } from '../../geometry/vector.ts';
import { roadsideFacing } from '../../track/sides.ts';
import type { Track } from '../../track/track.ts';
import { distanceTransform } from './distance-transform.ts';
import { visitDisc, type Grid } from './grid.ts';

/** How far each grid point is from the nearest that lies between the barriers. */
export function mapRoadDistance(track: Track, grid: Grid): Float32Array {
  const inside = new Uint8Array(grid.columns * grid.rows);
  // A coarse grid could otherwise have no point on the road.
  const leastReachM = 0.75 * grid.cellM;
  const stride = Math.max(1, Math.floor(grid.cellM / 2 / track.stepM));
  for (let i = 0; i < track.count; i += stride) {
    const centre = { x: track.x[i], y: track.y[i] };
    const leftM = Math.max(leastReachM, track.left.barrierM[i]);
    const rightM = Math.max(leastReachM, track.right.barrierM[i]);
    visitDisc(grid, centre, Math.max(leftM, rightM), (index, x, y) => {
      if (inside[index]) return;
      const isLeft = roadsideFacing(track, i, x, y) === track.left;
      if (magnitude(x - centre.x, y - centre.y) <= (isLeft ? leftM : rightM)) inside[index] = 1;
    });
  }
  const distances = distanceTransform(inside, grid.columns);
  for (let i = 0; i < distances.length; i++) distances[i] *= grid.cellM;
  return distances;
}
