import { clamp, lerp } from '../geometry/scalar.ts';
import type { Car } from '../physics/car.ts';
import { roadMargin, valueAt } from '../track/locate.ts';
import { roadsideOf, type Side } from '../track/sides.ts';
import type { Track } from '../track/track.ts';

// Following the two edges from the car, until one of them crosses the ray, keeps the ray on its level at a bridge.

/** One edge of the road at each sample. */
interface Edge {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** How far the road reaches from the car's centre along a unit vector. */
export type RangeFinder = (rayX: number, rayY: number) => number;

const laid = new WeakMap<Track, readonly [left: Edge, right: Edge]>();

/** For the car as it stands now. Every range is 0 off the road, and none is over `reachM`. */
export function rangeFinderOf(track: Track, car: Readonly<Car>, reachM: number): RangeFinder {
  if (roadMargin(track, car) <= 0) return () => 0;
  const [left, right] = edgesOf(track);
  const { count } = track;
  const { x, y, distanceM, offsetM } = car;
  const tangentX = valueAt(track, track.tangentX, distanceM);
  const tangentY = valueAt(track, track.tangentY, distanceM);
  const toLeftM = Math.max(0, valueAt(track, track.left.edgeM, distanceM) - offsetM);
  const toRightM = Math.max(0, valueAt(track, track.right.edgeM, distanceM) + offsetM);
  const sampleBehind = Math.floor(distanceM / track.stepM) % count;

  return (rayX, rayY) => {
    const forward = rayX * tangentX + rayY * tangentY;
    const leftward = rayY * tangentX - rayX * tangentY;
    const way = forward >= 0 ? 1 : -1;
    // For each edge: how far along the ray its last point was, and how far clear of it.
    let leftAlongM = leftward * toLeftM;
    let leftClearM = way * forward * toLeftM;
    let rightAlongM = -leftward * toRightM;
    let rightClearM = way * forward * toRightM;
    let sample = way > 0 ? sampleBehind : sampleBehind + 1;
    for (let steps = 0; steps < count && (leftAlongM < reachM || rightAlongM < reachM); steps++) {
      // Samples are about a metre apart, so an edge that is so many metres clear cannot cross in fewer.
      sample += way * Math.max(1, Math.min(leftClearM, rightClearM) | 0);
      if (sample >= count) sample -= count;
      else if (sample < 0) sample += count;

      const leftX = left.x[sample] - x;
      const leftY = left.y[sample] - y;
      const nextLeftAlongM = leftX * rayX + leftY * rayY;
      const nextLeftClearM = way * (leftY * rayX - leftX * rayY);
      if (nextLeftClearM <= 0 && nextLeftAlongM > 0) {
        return clamp(lerp(leftAlongM, nextLeftAlongM, shareToZero(leftClearM, nextLeftClearM)), 0, reachM);
      }
      const rightX = right.x[sample] - x;
      const rightY = right.y[sample] - y;
      const nextRightAlongM = rightX * rayX + rightY * rayY;
      const nextRightClearM = way * (rightX * rayY - rightY * rayX);
      if (nextRightClearM <= 0 && nextRightAlongM > 0) {
        return clamp(lerp(rightAlongM, nextRightAlongM, shareToZero(rightClearM, nextRightClearM)), 0, reachM);
      }
      leftAlongM = nextLeftAlongM;
      leftClearM = nextLeftClearM;
      rightAlongM = nextRightAlongM;
      rightClearM = nextRightClearM;
    }
    return reachM;
  };
}

function shareToZero(from: number, to: number): number {
  return from > 0 ? from / (from - to) : 0;
}

function edgesOf(track: Track): readonly [left: Edge, right: Edge] {
  let edges = laid.get(track);
  if (!edges) laid.set(track, (edges = [layEdge(track, 1), layEdge(track, -1)]));
  return edges;
}

function layEdge(track: Track, side: Side): Edge {
  const { edgeM } = roadsideOf(track, side);
  return {
    x: track.x.map((x, i) => x - side * edgeM[i] * track.tangentY[i]),
    y: track.y.map((y, i) => y + side * edgeM[i] * track.tangentX[i]),
  };
}
