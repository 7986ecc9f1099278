import type { Track } from '../track/track.ts';
import { createBotRace, driveToFinish } from './bot-race.ts';
import type { RacingLine } from './racing-line.ts';
import type { Skill } from './skills.ts';

/** One from the grid, and two flying, so that a single mistake does not set the time. */
const LAPS = 3;

/** A bot's best lap alone, rounded up to a tenth. The same every time, and too slow for a thread that runs a room. */
export function medalTime(track: Track, line: RacingLine, skill: Skill): number {
  const bot = { name: skill, skill, temperament: 'careful' } as const;
  const race = driveToFinish(createBotRace(track, line, [bot], LAPS, 'medals'));
  return Math.ceil(10 * Math.min(race.deadlineS / LAPS, ...race.entrants[0].lapTimesS)) / 10;
}
