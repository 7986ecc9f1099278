import type { Entrant } from '../../race/race.ts';
import type { Poses } from '../../replay/poses.ts';
import { Recorder } from '../../replay/recorder.ts';
import { SECTOR_COUNT } from '../../track/track.ts';

/** Times are from the start of the lap. */
export interface CleanLap {
  splitsS: number[];
  poses: Poses;
}

/** Follows one car from the start of its first lap, and gives each lap that counts with the poses for its ghost. */
export class LapRecorder {
  private readonly entrants: [Entrant];
  private recorder: Recorder;
  private lap = 0;

  constructor(entrant: Entrant, timeS: number) {
    this.entrants = [entrant];
    this.recorder = new Recorder(this.entrants, timeS);
  }

  /** Call after every step. */
  record(timeS: number): CleanLap | undefined {
    const { entrants, recorder, lap } = this;
    const [{ lapFault, lapFaults, splitsS, finishS }] = entrants;
    if (lapFaults.length === lap) {
      if (!lapFault && finishS === undefined) recorder.record(entrants);
      return undefined;
    }
    this.lap++;
    this.recorder = new Recorder(entrants, timeS - splitsS[splitsS.length - 1]);
    if (lapFaults[lap]) return undefined;
    recorder.record(entrants);
    const startS = splitsS[lap * SECTOR_COUNT - 1] ?? 0;
    return { splitsS: splitsS.slice(-SECTOR_COUNT).map((splitS) => splitS - startS), poses: recorder.finish(entrants) };
  }
}
