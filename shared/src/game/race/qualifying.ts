import { TICK_RATE } from '../../physics/car.ts';
import type { Weather } from '../../physics/weather.ts';
import { EntrantState } from '../../protocol/state.ts';
import { isRaceOver, type Race } from '../../race/race.ts';
import { createQualifying, leadingM, startClockAtLine } from '../../race/run-up.ts';
import { standings } from '../../race/standings.ts';
import { FastForward } from '../live-race/fast-forward.ts';
import type { RoomEntrant } from '../live-race/grid.ts';
import { LiveRace } from '../live-race/live-race.ts';
import { publishStandings } from '../live-race/timing-board.ts';
import { raceMode } from '../modes/race/race-mode.ts';
import { LapLog, type LogContext } from '../records/lap-log.ts';
import type { LoadedTrack } from '../track-loader.ts';

/** The order stays on screen this long before the grid forms. */
const ORDER_SHOWN_S = 3;

/** The one flying lap that sets a race's grid. */
export class Qualifying {
  readonly live: LiveRace;
  private readonly context: LogContext;
  private readonly loaded: LoadedTrack;
  private readonly grid: readonly RoomEntrant[];
  /** Undefined until the cars have reached the line. */
  private laps: LapLog | undefined;
  private fastForward: FastForward | undefined;
  private endTick = Infinity;

  constructor(context: LogContext, loaded: LoadedTrack, grid: readonly RoomEntrant[], seed: string, weather: Weather) {
    this.context = context;
    this.loaded = loaded;
    this.grid = grid;
    const race = createQualifying(loaded.track, loaded.line, grid.length, weather);
    this.live = new LiveRace(context.state, loaded, grid, seed, raceMode, race);
  }

  get isOver(): boolean {
    return this.context.state.tick >= this.endTick;
  }

  /** The lap as far as it has been driven, which is ahead of the cars on screen once the people are done. */
  private get race(): Race {
    return this.fastForward?.race ?? this.live.race;
  }

  step(): void {
    const { live, context } = this;
    const { state } = context;
    const beforeM = leadingM(live.race);
    live.step();
    if (this.laps) {
      this.laps.record();
    } else if (startClockAtLine(live.race, beforeM)) {
      state.startTick = state.tick;
      this.laps = new LapLog(context, this.loaded.bundle, live.race);
    }
    if (isRaceOver(this.race)) this.endTick = Math.min(this.endTick, state.tick + ORDER_SHOWN_S * TICK_RATE);
    else if (this.fastForward) this.fastForward.advance();
    else if (this.laps && live.arePeopleDone) this.fastForward = new FastForward(live);
  }

  publish(withGaps: boolean): void {
    publishStandings(this.context.state, raceMode, this.race, withGaps);
  }

  /** Quickest first, and without anyone who has left. */
  order(): RoomEntrant[] {
    const { race, grid, context } = this;
    return standings(race).flatMap((slot) => {
      const { name, colour, pattern, number, sessionId, skill, points, rivalOf } = grid[slot].synced;
      const qualifyingS = race.entrants[slot].finishS ?? 0;
      const synced = new EntrantState({
        name,
        colour,
        pattern,
        number,
        sessionId,
        skill,
        points,
        rivalOf,
        qualifyingS,
      });
      return sessionId && !context.state.players.has(sessionId) ? [] : [{ ...grid[slot], synced }];
    });
  }
}
