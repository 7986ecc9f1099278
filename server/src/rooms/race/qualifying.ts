import { TICK_RATE } from '../../../../shared/src/physics/car.ts';
import { EntrantState } from '../../../../shared/src/protocol/state.ts';
import { isRaceOver, type Race } from '../../../../shared/src/race/race.ts';
import { createQualifying, leadingM, startClockAtLine } from '../../../../shared/src/race/run-up.ts';
import { standings } from '../../../../shared/src/race/standings.ts';
import { LapLog, type LogContext } from '../../records/lap-log.ts';
import type { RoomEntrant } from '../heat/field.ts';
import { Heat } from '../heat/heat.ts';
import { publishStandings } from '../heat/timing-board.ts';
import type { LoadedTrack } from '../heat/venue.ts';
import { RunOut } from './run-out.ts';

/** The order stays on screen this long before the grid forms. */
const ORDER_SHOWN_S = 3;

/** The one flying lap that sets a race's grid. */
export class Qualifying {
  readonly heat: Heat;
  private readonly context: LogContext;
  private readonly course: LoadedTrack;
  private readonly starters: readonly RoomEntrant[];
  /** Undefined until the cars have reached the line. */
  private laps: LapLog | undefined;
  private runOut: RunOut | undefined;
  private endTick = Infinity;

  constructor(context: LogContext, course: LoadedTrack, starters: readonly RoomEntrant[], seed: string) {
    this.context = context;
    this.course = course;
    this.starters = starters;
    const race = createQualifying(course.track, course.line, starters.length);
    this.heat = new Heat(context.state, course, starters, seed, race);
  }

  get isOver(): boolean {
    return this.context.state.tick >= this.endTick;
  }

  /** The lap as far as it has been driven, which is ahead of the cars on screen once the people are done. */
  private get race(): Race {
    return this.runOut?.race ?? this.heat.race;
  }

  step(): void {
    const { heat, context } = this;
    const { state } = context;
    const beforeM = leadingM(heat.race);
    heat.step();
    if (this.laps) {
      this.laps.record();
    } else if (startClockAtLine(heat.race, beforeM)) {
      state.startTick = state.tick;
      this.laps = new LapLog(context, this.course.bundle, heat.race);
    }
    if (isRaceOver(this.race)) this.endTick = Math.min(this.endTick, state.tick + ORDER_SHOWN_S * TICK_RATE);
    else if (this.runOut) this.runOut.advance();
    else if (this.laps && heat.arePeopleDone) this.runOut = new RunOut(heat);
  }

  publish(withGaps: boolean): void {
    publishStandings(this.context.state, this.race, withGaps);
  }

  /** Quickest first, and without anyone who has left. */
  grid(): RoomEntrant[] {
    const { race, starters, context } = this;
    return standings(race).flatMap((slot) => {
      const { name, colour, number, sessionId, skill, points, rivalOf } = starters[slot].synced;
      const qualifyingS = race.entrants[slot].finishS ?? 0;
      const entrant = new EntrantState({ name, colour, number, sessionId, skill, points, rivalOf, qualifyingS });
      return sessionId && !context.state.players.has(sessionId) ? [] : [{ ...starters[slot], entrant }];
    });
  }
}
