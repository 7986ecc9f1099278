import { TICK_RATE } from '../../physics/car.ts';
import { TRIAL_LAPS } from '../../protocol/trial.ts';
import { isRaceOver } from '../../race/race.ts';
import { createTrialRun, startClockAtLine } from '../../race/run-up.ts';
import type { Timings } from '../host.ts';
import type { InputsOf } from '../input-reader.ts';
import { formGrid } from '../live-race/grid.ts';
import { LiveRace } from '../live-race/live-race.ts';
import type { Pause } from '../live-race/pause.ts';
import { publishStandings } from '../live-race/timing-board.ts';
import { raceMode } from '../modes/race/race-mode.ts';
import { LapLog, type LogContext } from '../records/lap-log.ts';
import type { LoadedTrack } from '../track-loader.ts';

const RESTART_S = 1;
const SEED = 'trial';

/** One run of a time trial: a countdown, a run-up, and flying laps. The driver must have their seat. */
export class TrialRun {
  private readonly context: LogContext;
  private readonly loaded: LoadedTrack;
  private readonly live: LiveRace;
  private readonly countdownTicks: number;
  private readonly gridS: number;
  /** Undefined until the car has crossed the line. */
  private laps: LapLog | undefined;

  constructor(context: LogContext, loaded: LoadedTrack, { countdownS, gridS }: Timings) {
    const { state } = context;
    this.context = context;
    this.loaded = loaded;
    state.raceNumber++;
    state.phase = 'countdown';
    this.live = new LiveRace(
      state,
      loaded,
      formGrid(state, loaded, { seed: SEED, botPoints: new Map(), paceOf: () => undefined }),
      SEED,
      raceMode,
      createTrialRun(loaded.track, loaded.line, TRIAL_LAPS),
    );
    const isFirst = state.raceNumber === 1;
    this.countdownTicks = Math.ceil(TICK_RATE * (isFirst ? countdownS : Math.min(countdownS, RESTART_S)));
    this.gridS = gridS;
    // Only the first run has to wait for the page to draw the track.
    state.startTick = isFirst ? 0 : state.tick + this.countdownTicks;
  }

  get isOver(): boolean {
    return isRaceOver(this.live.race);
  }

  tick(inputsOf: InputsOf, pause: Pause): void {
    const { live, context } = this;
    live.listen(inputsOf);
    if (pause.holds(live)) return;
    if (context.state.phase === 'countdown') return this.tickCountdown();
    const beforeM = live.race.entrants[0].progressM;
    live.step();
    if (this.laps) return this.laps.record();
    if (!startClockAtLine(live.race, beforeM)) return;
    context.state.startTick = context.state.tick;
    this.laps = new LapLog(context, this.loaded.bundle, live.race);
  }

  publish(): void {
    this.live.publishCars();
    publishStandings(this.context.state, raceMode, this.live.race, false);
  }

  private tickCountdown(): void {
    const { state } = this.context;
    if (state.startTick === 0 && this.live.isGridReady(this.gridS)) state.startTick = state.tick + this.countdownTicks;
    if (state.tick === state.startTick) state.phase = 'race';
  }
}
