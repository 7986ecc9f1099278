import { clamp, gapRound } from '../geometry/scalar.ts';
import type { Car } from '../physics/car.ts';
import { sampleAt } from '../track/locate.ts';
import type { Track } from '../track/track.ts';

/** Boxes side by side across the road. */
export interface BoxRow {
  readonly distanceM: number;
  readonly offsetsM: readonly number[];
}

export const BOX_SIZE_M = 1.6;
const ROW_EVERY_M = 420;
const BOX_EVERY_M = 4.4;
/** A row moves up to this share of the way to the next to find straight road. */
const SLACK = 0.25;
const STEP_M = 10;

const laid = new WeakMap<Track, readonly BoxRow[]>();

/** Where a party race has its boxes, in the order of the lap. */
export function boxRowsOf(track: Track): readonly BoxRow[] {
  const rows = laid.get(track) ?? layRows(track);
  laid.set(track, rows);
  return rows;
}

/** Whether a car that is crossing a row takes the box at this offset. */
export function isOnBox(car: Pick<Car, 'offsetM' | 'model'>, offsetM: number): boolean {
  return Math.abs(car.offsetM - offsetM) < car.model.widthM / 2 + BOX_SIZE_M;
}

function layRows(track: Track): BoxRow[] {
  const count = Math.max(1, Math.round(track.lengthM / (track.style.boxesEveryM ?? ROW_EVERY_M)));
  const gapM = track.lengthM / count;
  return Array.from({ length: count }, (_, row) => {
    const distanceM = straightestNear(track, (row + 0.5) * gapM, SLACK * gapM);
    const sample = sampleAt(track, distanceM);
    const widthM = track.left.edgeM[sample] + track.right.edgeM[sample];
    const boxes = clamp(Math.round(widthM / BOX_EVERY_M), 2, 6);
    const offsetOf = (box: number): number => (widthM * (box + 0.5)) / boxes - track.right.edgeM[sample];
    return { distanceM, offsetsM: Array.from({ length: boxes }, (_, box) => offsetOf(box)) };
  });
}

/** Never under a bridge, where the boxes would be hidden. */
function straightestNear(track: Track, middleM: number, reachM: number): number {
  let best = { distanceM: middleM, bend: Infinity };
  for (let distanceM = middleM - reachM; distanceM <= middleM + reachM; distanceM += STEP_M) {
    const bend = Math.abs(track.smoothCurvature[sampleAt(track, distanceM)]);
    const isCovered = track.bridges.some(({ underM, reachM }) => gapRound(distanceM, underM, track.lengthM) < reachM);
    if (!isCovered && bend < best.bend) best = { distanceM, bend };
  }
  return best.distanceM;
}
