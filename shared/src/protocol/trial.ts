import type { Profile } from './players.ts';

/**
 * One driver against the clock, in a room of their own: `create` it with `TrialOptions`. It syncs `RoomState`, with one
 * entrant, and goes from `countdown` to `race` and never to a lobby or results.
 *
 * Every lap is a flying one. The car starts at racing speed short of the line, with `lapFault` at `run-up`. As it
 * crosses the line, `startTick` moves up to that tick and `lapFault` clears, so that race time and `splitsS` count from
 * the line. Laps follow one another, and each that counts is saved at once: see `Player.save`. After `TRIAL_LAPS` it
 * starts again.
 */
export const TRIAL_ROOM = 'trial';

export const TRIAL_LAPS = 99;

export interface TrialOptions extends Partial<Profile> {
  /** A stored track. */
  trackId: string;
  /** The default car unless given. */
  car?: string;
  /** Without it, no lap is kept. */
  token?: string;
  /** Says that the driver is a page, whose silence pauses the trial. */
  page?: string;
}

/** What a client may send. As a request, each is answered, or refused with a `Refusal`. */
export interface TrialMessages {
  /** Answered with the room's `TrackBundle`. */
  circuit: undefined;
  /** Back to the run-up, as a new `raceNumber` with a countdown of a second. */
  restart: undefined;
  pause: { paused: boolean };
}
