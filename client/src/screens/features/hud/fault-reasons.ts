import type { LapFault } from '../../../../../shared/src/race/lap-faults.ts';

/** Why a lap does not count for the leaderboard. */
export const FAULT_REASONS: Record<Exclude<LapFault, ''>, string> = {
  cut: 'you cut the track',
  reset: 'your car was reset',
  'stand-in': 'a bot drove part of it',
  bot: 'a bot drove it',
  'run-up': 'it began before the line',
};
