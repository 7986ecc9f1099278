import { TICK_RATE } from '../../../../shared/src/physics/car.ts';
import { TRIAL_LAPS } from '../../../../shared/src/protocol/trial.ts';
import { isRaceOver } from '../../../../shared/src/race/race.ts';
import { createTrialRun, startClockAtLine } from '../../../../shared/src/race/run-up.ts';
import { LapLog, type LogContext } from '../../records/lap-log.ts';
import { formGrid } from '../heat/field.ts';
import { Heat } from '../heat/heat.ts';
import type { InputsOf } from '../remote-pilot.ts';
import type { Timings } from '../services.ts';
import { publishStandings } from '../heat/timing-board.ts';
import type { LoadedTrack } from '../heat/venue.ts';

const RESTART_S = 1;
const SEED = 'trial';

/** One run of a time trial: a countdown, a run-up, and flying laps. The driver must have their seat. */
export class TrialRun {
  private readonly context: LogContext;
  private readonly course: LoadedTrack;
  private readonly heat: Heat;
  private readonly countdownTicks: number;
  private readonly gridS: number;
  /** Undefined until the car has crossed the line. */
  private laps: LapLog | undefined;

  constructor(context: LogContext, course: LoadedTrack, { countdownS, gridS }: Timings) {
    const { state } = context;
    this.context = context;
    this.course = course;
    state.raceNumber++;
    state.phase = 'countdown';
    this.heat = new Heat(
      state,
      course,
      formGrid(state, course, { seed: SEED, botPoints: new Map(), paceOf: () => undefined }),
      SEED,
      createTrialRun(course.track, course.line, TRIAL_LAPS),
    );
    const isFirst = state.raceNumber === 1;
    this.countdownTicks = Math.ceil(TICK_RATE * (isFirst ? countdownS : Math.min(countdownS, RESTART_S)));
    this.gridS = gridS;
    // Only the first run has to wait for the page to draw the track.
    state.startTick = isFirst ? 0 : state.tick + this.countdownTicks;
  }

  get isOver(): boolean {
    return isRaceOver(this.heat.race);
  }

  tick(inputsOf: InputsOf): void {
    const { heat, context } = this;
    heat.listen(inputsOf);
    if (context.state.phase === 'countdown') return this.tickCountdown();
    const beforeM = heat.race.entrants[0].progressM;
    heat.step();
    if (this.laps) return this.laps.record();
    if (!startClockAtLine(heat.race, beforeM)) return;
    context.state.startTick = context.state.tick;
    this.laps = new LapLog(context, this.course.bundle, heat.race);
  }

  publish(): void {
    this.heat.publishCars();
    publishStandings(this.context.state, this.heat.race, false);
  }

  private tickCountdown(): void {
    const { state } = this.context;
    if (state.startTick === 0 && this.heat.isGridReady(this.gridS)) state.startTick = state.tick + this.countdownTicks;
    if (state.tick === state.startTick) state.phase = 'race';
  }
}
