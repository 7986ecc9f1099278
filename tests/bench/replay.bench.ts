// What a replay of 12 cars and 3 laps weighs, and what recording it adds to the tick.
import { createBotRace, driveTick } from '../../shared/src/bots/bot-race.ts';
import { botRoster } from '../../shared/src/bots/roster.ts';
import { generateTrack } from '../../shared/src/generator/generate.ts';
import { MAX_CARS } from '../../shared/src/race/grid.ts';
import { Recorder } from '../../shared/src/replay/recorder.ts';
import { buildTrack } from '../../shared/src/track/build-track.ts';
import { withLine, type LinedTrack } from '../support/bot-races.ts';
import { recordRace } from '../support/records.ts';
import { cpuMs, report } from './report.ts';

const TICKS = 10_000;

const newRace = ({ track, line }: LinedTrack) =>
  createBotRace(track, line, botRoster('replay', MAX_CARS, 'mixed'), 3, 'replay');
const linedTracks = [2000, 7000].map((length) => withLine(buildTrack(generateTrack({ seed: 'replay', length }).track)));

for (const lined of linedTracks) {
  const { file } = await recordRace(newRace(lined));
  report(`12 cars, 3 laps of ${Math.round(lined.track.lengthM)} m`, file.length / 1000, 'kB', { atMost: 300 });
}

const driven = newRace(linedTracks[0]);
const recorder = new Recorder(driven.race.entrants, 0);
const microsecondsEach = (ticks: number, tick: () => void) =>
  (1000 * cpuMs(() => Array.from({ length: ticks }, tick))) / ticks;
const drivingUs = microsecondsEach(TICKS, () => driveTick(driven));
// More of these, or they take less than one step of the CPU clock.
const recordingUs = microsecondsEach(10 * TICKS, () => recorder.record(driven.race.entrants));
report('recording 12 cars', recordingUs, 'µs/tick');
report('recording, over driving them', recordingUs / drivingUs, 'x', { atMost: 0.1 });
