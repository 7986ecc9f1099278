import { gapRound } from '../../geometry/scalar.ts';
import { distance } from '../../geometry/vector.ts';
import { NARROWEST_ROAD_M } from '../../generator/geometry-checks.ts';
import type { Reason } from '../../protocol/generator.ts';
import { buildTrack } from '../../track/build-track.ts';
import { MAX_SIDE_M } from '../../track/files/limits.ts';
import { quantisePoints } from '../../track/track-data.ts';
import type { Track } from '../../track/track.ts';
import { nearestIndex, turnAt } from '../laps/polyline.ts';
import { fromControlPoint, toControlPoint, type RoadPoint } from '../source.ts';
import { easeCorners } from './ease-corners.ts';
import { narrowBetweenStretches, narrowInsideCorners, widen } from './fit-widths.ts';
import { partStretches } from './part-stretches.ts';

const LEAST_WIDTH_M = NARROWEST_ROAD_M + 0.1;
/** A folded corner opens up to this radius. Beyond it, drawing in the inner edge changes the lap less. */
const EASED_RADIUS_M = 8;
const FOLD_REACH_M = 25;
/** Round a place where a bot leaves the road, a tight corner opens by a step. If there is none, the road widens. */
const MISHAP = { reachM: 35, radiusStepM: 1.5, mostRadiusM: 14, widthStepM: 1 };
const PARTED_M = 0.02;

/** A lap of closely spaced points under repair. The points keep their indices, and remember what they were found to need. */
export class Repair {
  track: Track;
  /** 1 for each point that has moved away from another stretch. */
  readonly parted: Uint8Array;
  readonly #radiiM: Float64Array;
  readonly #widthsM: Float64Array;

  constructor(track: Track) {
    const { length } = track.data.points;
    this.track = track;
    this.parted = new Uint8Array(length);
    this.#radiiM = new Float64Array(length);
    this.#widthsM = new Float64Array(length).fill(LEAST_WIDTH_M);
  }

  get loop(): RoadPoint[] {
    return this.track.data.points.map(fromControlPoint);
  }

  get #spacingM(): number {
    return this.track.lengthM / this.track.data.points.length;
  }

  get #sidesM(): Float64Array {
    return this.#widthsM.map((widthM) => widthM / 2);
  }

  widen(): void {
    this.#rebuild(widen(this.loop, this.#widthsM, this.#spacingM));
  }

  unfold(folds: readonly Reason[]): void {
    const { loop } = this;
    const marked = new Set(folds.flatMap((fold) => this.#pointsNear(fold, FOLD_REACH_M)));
    for (const i of marked) {
      const innerM = turnAt(loop, i) > 0 ? loop[i].leftM : loop[i].rightM;
      this.#radiiM[i] = Math.max(this.#radiiM[i], Math.min(innerM + 0.5, EASED_RADIUS_M));
    }
    this.#rebuild(easeCorners(loop, this.#radiiM));
    this.#rebuild(narrowInsideCorners(this.loop, this.track, this.#sidesM, marked));
  }

  part(): void {
    const { loop } = this;
    const parted = partStretches(loop, this.track, this.#sidesM);
    const moved = [...loop.keys()].filter((i) => distance(loop[i], parted[i]) > PARTED_M);
    for (const i of moved) this.parted[i] = 1;
    if (moved.length > 0) this.#rebuild(parted);
    this.#rebuild(narrowBetweenStretches(this.loop, this.track, this.#sidesM));
  }

  makeRoom(mishaps: readonly Reason[]): void {
    const { loop } = this;
    const [radiiM, widthsM] = [this.#radiiM.slice(), this.#widthsM.slice()];
    for (const mishap of mishaps) {
      const near = this.#pointsNear(mishap, MISHAP.reachM);
      const tightestM = Math.min(...near.map((i) => Math.max(radiiM[i], this.#spacingM / Math.abs(turnAt(loop, i)))));
      const narrowestM = Math.min(...near.map((i) => loop[i].rightM + loop[i].leftM));
      const isTight = tightestM < Math.min(MISHAP.mostRadiusM, 1.5 * narrowestM);
      for (const i of near) {
        if (isTight) this.#radiiM[i] = Math.max(radiiM[i], tightestM + MISHAP.radiusStepM);
        else this.#widthsM[i] = Math.max(widthsM[i], Math.min(narrowestM + MISHAP.widthStepM, MAX_SIDE_M));
      }
    }
    this.#rebuild(widen(easeCorners(loop, this.#radiiM), this.#widthsM, this.#spacingM));
  }

  #pointsNear(place: Reason, reachM: number): number[] {
    const { loop } = this;
    const middle = nearestIndex(loop, place);
    return [...loop.keys()].filter((i) => gapRound(i, middle, loop.length) * this.#spacingM <= reachM);
  }

  #rebuild(loop: readonly RoadPoint[]): void {
    const { data, surfaces } = this.track;
    this.track = buildTrack({ ...data, points: quantisePoints(loop.map(toControlPoint)) }, surfaces);
  }
}
