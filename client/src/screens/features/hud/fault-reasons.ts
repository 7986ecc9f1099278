import type { GhostReason } from '../../../../../shared/src/race/ghosting.ts';
import type { LapFault } from '../../../../../shared/src/race/lap-faults.ts';

/** Why a lap does not count for the leaderboard. */
export const FAULT_REASONS: Record<Exclude<LapFault, ''>, string> = {
  cut: 'you cut the track',
  reset: 'your car was reset',
  'stand-in': 'a bot drove part of it',
  paused: 'the game paused',
  wet: 'the track was wet',
  party: 'it was a party race',
  bot: 'a bot drove it',
  'run-up': 'it began before the line',
};

/** Whether a driver needs telling. Nobody expects a record from a run-up, a party, the rain or a bot. */
export function isMishap(fault: LapFault): boolean {
  return !['', 'run-up', 'party', 'wet', 'bot'].includes(fault);
}

/** Why a car is a ghost, as what ends it. A pit stop has notes of its own, and a hit needs none. */
export const GHOST_REASONS: Record<Exclude<GhostReason, '' | 'pit' | 'hit'>, string> = {
  reset: 'You’re a ghost until you speed up',
  'wrong-way': 'You’re a ghost until you’re racing the right way',
  stopped: 'You’re a ghost until you speed up',
};
