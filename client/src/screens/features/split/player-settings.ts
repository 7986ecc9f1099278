import type { Signal } from '@preact/signals';
import type { Assists } from '../../../../../shared/src/assists/assists.ts';
import type { Profile } from '../../../../../shared/src/protocol/players.ts';
import type { ViewOptions } from '../../../frame/frame.ts';
import { isRemembered, remembered } from '../../../storage/remembered.ts';
import { assists, readAssists } from '../assists/assists.ts';
import { guide, orientation, readOrientation } from '../player/preferences.ts';
import { profile, readProfile } from '../player/profile.ts';

/** What each player of a split screen chooses for themselves. */
export interface PlayerSettings {
  profile: Signal<Profile>;
  assists: Signal<Assists>;
  orientation: Signal<ViewOptions['orientation']>;
  guide: Signal<boolean>;
}

const bySeat: PlayerSettings[] = [{ profile, assists, orientation, guide }];

export function isNewGuest(seat: number): boolean {
  return !bySeat[seat] && !isRemembered(`guest.${seat}.profile`);
}

/** Seat 0 is the browser's owner. A guest's settings stay with the seat, for their next visit. */
export function settingsOf(seat: number): PlayerSettings {
  return (bySeat[seat] ??= {
    profile: remembered(`guest.${seat}.profile`, readProfile),
    assists: remembered(`guest.${seat}.assists`, readAssists),
    orientation: remembered(`guest.${seat}.camera`, readOrientation),
    guide: remembered(`guest.${seat}.guide`, (stored) => stored !== false),
  });
}
