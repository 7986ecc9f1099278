import type { RoomSettings } from '../../protocol/messages.ts';
import type { RoomState } from '../../protocol/state.ts';
import type { Cup } from '../cup/cup.ts';
import type { TrackSupply } from '../host.ts';
import { modeNamed } from '../modes/modes.ts';
import { RefusalError } from '../refusal.ts';

/** All or nothing. The car is only checked: it is the loader's to change, as it needs a racing line. */
export function applySettings({ settings }: RoomState, tracks: TrackSupply, wanted: Partial<RoomSettings>): void {
  if (wanted.car !== undefined) tracks.car(wanted.car);
  settings.theme = wanted.theme ? tracks.theme(wanted.theme).name : (wanted.theme ?? settings.theme);
  settings.cup = wanted.cup ?? settings.cup;
  settings.cupSeed = wanted.cupSeed ?? settings.cupSeed;
  settings.cupMixed = wanted.cupMixed ?? settings.cupMixed;
  const mode = wanted.mode ?? settings.mode;
  // A length that the host has chosen outlasts a change of mode.
  const isUsualLength = settings.laps === modeNamed(settings.mode).usualLaps;
  settings.laps = wanted.laps ?? (isUsualLength ? modeNamed(mode).usualLaps : settings.laps);
  settings.mode = mode;
  settings.weather = wanted.weather ?? settings.weather;
  settings.bots = wanted.bots ?? settings.bots;
  settings.skill = wanted.skill ?? settings.skill;
  settings.difficulty = wanted.difficulty ?? settings.difficulty;
  settings.grid = wanted.grid ?? settings.grid;
  settings.contact = wanted.contact ?? settings.contact;
  settings.chat = wanted.chat ?? settings.chat;
  settings.style = wanted.style ?? settings.style;
  settings.length = wanted.length ?? settings.length;
  settings.bridge = wanted.bridge ?? settings.bridge;
  settings.autoLaps = wanted.autoLaps ?? (settings.autoLaps && wanted.laps === undefined);
}

/** A cup keeps the rules that it began with. The host can only end it, and not even that in a career. */
export function refuseIfCupForbids(cup: Cup | undefined, wanted: Partial<RoomSettings>): void {
  if (cup?.owner) throw new RefusalError('in_cup', 'A career’s cups have their own settings.');
  if (cup?.hasBegun && wanted.cup !== 0) throw new RefusalError('in_cup', 'End the cup to change the settings.');
}

/** The car that a change of settings leaves the room with; undefined for the one that suits each track. */
export function chosenCar({ car, autoCar }: Partial<RoomSettings>, present: string): string | undefined {
  return (autoCar ?? car === undefined) ? undefined : (car ?? present);
}
