import { bestLapTime } from '../../../../../shared/src/race/laps.ts';
import { lerp } from '../../../../../shared/src/geometry/scalar.ts';
import type { EntrantView } from '../../../net/room-view.ts';
import { lapStart, progressOf } from './timing.ts';

type Timed = Pick<EntrantView, 'splitsS' | 'lapTimesS'>;

const MARK_M = 10;
/** Over a longer gap between sightings, as in a hidden tab, the times in between are unknown. */
const LONGEST_GAP_S = 2;

/** When one car passed each point of a race, for a live comparison with its best lap. */
export class LapTrace {
  private readonly lapLengthM: number;
  private readonly passedS = new Map<number, number>();
  private last: { progressM: number; timeS: number } | undefined;

  constructor(lapLengthM: number) {
    this.lapLengthM = lapLengthM;
  }

  record({ splitsS }: Timed, distanceM: number, timeS: number): void {
    const progressM = progressOf(splitsS.length, distanceM, this.lapLengthM);
    const { last } = this;
    this.last = { progressM, timeS };
    if (!last || timeS - last.timeS > LONGEST_GAP_S) return;
    for (let mark = Math.floor(last.progressM / MARK_M) + 1; mark * MARK_M <= progressM; mark++) {
      const share = (mark * MARK_M - last.progressM) / (progressM - last.progressM);
      if (!this.passedS.has(mark)) this.passedS.set(mark, lerp(last.timeS, timeS, share));
    }
  }

  /** Seconds lost so far on this lap to the best one; undefined if this stretch of that lap was not seen. */
  deltaS(entrant: Timed): number | undefined {
    const bestS = bestLapTime(entrant);
    if (!this.last || bestS === undefined) return undefined;
    const lap = entrant.lapTimesS.length;
    const best = entrant.lapTimesS.indexOf(bestS);
    const thenS = this.timeAt(this.last.progressM - (lap - best) * this.lapLengthM);
    if (thenS === undefined) return undefined;
    return this.last.timeS - lapStart(entrant, lap) - (thenS - lapStart(entrant, best));
  }

  private timeAt(progressM: number): number | undefined {
    const mark = Math.floor(progressM / MARK_M);
    const [beforeS, afterS] = [this.passedS.get(mark), this.passedS.get(mark + 1)];
    return beforeS === undefined || afterS === undefined ? undefined : lerp(beforeS, afterS, progressM / MARK_M - mark);
  }
}
