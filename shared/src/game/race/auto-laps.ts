import { lineIn } from '../../bots/racing-line.ts';
import { clamp } from '../../geometry/scalar.ts';
import { DRY, WET } from '../../physics/weather.ts';
import { modeInfo } from '../../protocol/modes.ts';
import type { RoomState } from '../../protocol/state.ts';
import { MAX_LAPS } from '../../race/race.ts';
import { modeNamed } from '../modes/modes.ts';
import { raceMode } from '../modes/race/race-mode.ts';
import type { LoadedTrack } from '../track-loader.ts';

const RACE_S = 150;
/** A cup's races are shorter, so that the whole of it fits in the time that friends give it. */
const CUP_SHARE = 0.8;
/** That of the middle of a usual field, with its standing start and its traffic. */
const USUAL_PACE = 1.22;
/** In fewer, there is no choice of when to stop. */
const LEAST_WITH_STOPS = 4;

/** Sets the laps by the line's lap time, unless the host has chosen them. */
export function fitLaps({ settings }: RoomState, { track, line }: LoadedTrack): void {
  if (!settings.autoLaps) return;
  const modeShare = modeNamed(settings.mode).usualLaps / raceMode.usualLaps;
  const raceS = RACE_S * modeShare * (settings.cup > 0 ? CUP_SHARE : 1);
  const { lapTimeS } = lineIn(settings.weather === 'wet' ? WET : DRY, track, line);
  const least = modeInfo(settings.mode).hasStops ? LEAST_WITH_STOPS : 1;
  settings.laps = clamp(Math.round(raceS / (USUAL_PACE * lapTimeS)), least, MAX_LAPS);
}
