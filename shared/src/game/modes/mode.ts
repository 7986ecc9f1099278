import type { RoomSettings } from '../../protocol/messages.ts';
import type { Race } from '../../race/race.ts';
import type { Track } from '../../track/track.ts';

/**
 * One way to race. It keeps all that it needs in its race, as plain data, since the end of a race is driven out on a
 * copy. Whatever changes how a car moves is a number in the car's state, so that prediction needs no knowledge of modes.
 */
export interface Mode<ModeRace extends Race = Race> {
  start(track: Track, carCount: number, settings: Readonly<RoomSettings>): ModeRace;
  /** One tick, by each car's `controls`. */
  step(race: ModeRace): void;
  isOver(race: ModeRace): boolean;
  /** The slots as they stand, best first. */
  standings(race: ModeRace): number[];
  /** What each slot scores, once it is over. */
  points(race: ModeRace): number[];
}
