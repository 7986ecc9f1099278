import Flatbush from 'flatbush';
import type { Curve } from './arc-length.ts';
import { magnitude, segmentCrossing, type Vector } from './vector.ts';

/** Finds the parts of a curve that are near a place, however far apart they are along it. */
export interface CurveIndex {
  /** Calls `visit` with every sample within `reachM` of the place, and some just beyond. */
  near(x: number, y: number, reachM: number, visit: (sample: number) => void): void;
}

/** Where a curve crosses itself, with the distance along it of each pass. */
export interface Crossing extends Vector {
  firstM: number;
  secondM: number;
}

const SAMPLES_PER_BOX = 8;

export function indexCurve({ count, x, y }: Curve): CurveIndex {
  const boxes = new Flatbush(Math.ceil(count / SAMPLES_PER_BOX));
  for (let first = 0; first < count; first += SAMPLES_PER_BOX) {
    let [minX, minY, maxX, maxY] = [x[first], y[first], x[first], y[first]];
    for (let i = first + 1; i < Math.min(count, first + SAMPLES_PER_BOX); i++) {
      minX = Math.min(minX, x[i]);
      minY = Math.min(minY, y[i]);
      maxX = Math.max(maxX, x[i]);
      maxY = Math.max(maxY, y[i]);
    }
    boxes.add(minX, minY, maxX, maxY);
  }
  boxes.finish();
  return {
    near(atX, atY, reachM, visit) {
      for (const box of boxes.search(atX - reachM, atY - reachM, atX + reachM, atY + reachM)) {
        const end = Math.min(count, (box + 1) * SAMPLES_PER_BOX);
        for (let sample = box * SAMPLES_PER_BOX; sample < end; sample++) visit(sample);
      }
    },
  };
}

export function findCrossings(curve: Curve, index: CurveIndex = indexCurve(curve)): Crossing[] {
  const { count, stepM } = curve;
  const at = (i: number): Vector => ({ x: curve.x[i % count], y: curve.y[i % count] });
  const crossings: Crossing[] = [];
  for (let first = 0; first < count; first += SAMPLES_PER_BOX) {
    index.near(curve.x[first], curve.y[first], (SAMPLES_PER_BOX + 1) * stepM, (j) => {
      for (let i = first; i < Math.min(first + SAMPLES_PER_BOX, j - 1); i++) {
        if (i === 0 && j === count - 1) continue;
        // Segments a step long cannot meet from this far, and most pairs are spared the full test.
        if (magnitude(curve.x[j] - curve.x[i], curve.y[j] - curve.y[i]) > 3 * stepM) continue;
        if (segmentCrossing(at(i), at(i + 1), at(j), at(j + 1)) === undefined) continue;
        const crossing = { ...at(i), firstM: i * stepM, secondM: j * stepM };
        // A crossing exactly on a sample is met by both segments that share it.
        if (!crossings.some((known) => isSameCrossing(known, crossing, 2 * stepM))) crossings.push(crossing);
      }
    });
  }
  return crossings;
}

function isSameCrossing(a: Crossing, b: Crossing, withinM: number): boolean {
  return Math.abs(a.firstM - b.firstM) <= withinM && Math.abs(a.secondM - b.secondM) <= withinM;
}
