import type { RacingLine } from '../../bots/racing-line.ts';
import type { Tyres } from '../../physics/compounds.ts';
import type { Weather } from '../../physics/weather.ts';
import type { Race } from '../../race/race.ts';
import type { Track } from '../../track/track.ts';

interface RaceSetup {
  track: Track;
  /** It also says which car is raced. */
  line: RacingLine;
  carCount: number;
  laps: number;
  contact: boolean;
  weather: Weather;
  seed: string;
}

/**
 * One way to race. It keeps all that it needs in its race, as plain data, since the end of a race is driven out on a
 * copy. Whatever changes how a car moves is a number in the car's state, so that prediction needs no knowledge of modes.
 */
export interface Mode<ModeRace extends Race = Race> {
  /** The length of a race for which none is given. */
  readonly usualLaps: number;
  start(setup: RaceSetup): ModeRace;
  /** One tick, by each car's `controls`. */
  step(race: ModeRace): void;
  isOver(race: ModeRace): boolean;
  /** The slots as they stand, best first. */
  standings(race: ModeRace): number[];
  /** What each slot scores, once it is over. */
  points(race: ModeRace): number[];
  /** In a mode with a choice of tyres: those that a driver wants next, or empty to leave it to their crew. */
  chooseTyres?(race: ModeRace, slot: number, tyres: Tyres): void;
}
