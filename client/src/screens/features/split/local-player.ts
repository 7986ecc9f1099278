import { computed, signal, type Signal } from '@preact/signals';
import type { Controller } from '../../../input/controller.ts';
import type { Session } from '../../../net/session.ts';
import { Readouts } from '../hud/readouts.ts';
import { isStillRacing } from '../race/race-viewer.ts';
import { settingsOf, type PlayerSettings } from './player-settings.ts';

/** One of the people at a split screen. To the room, they are a driver like any other. */
export class LocalPlayer {
  /** 0 for the browser's owner. */
  readonly seat: number;
  readonly label: string;
  readonly session: Session;
  readonly settings: PlayerSettings;
  /** Undefined until they have pressed something. */
  readonly controller: Signal<Controller | undefined>;
  readonly isUnplugged = signal(false);
  readonly hasControls = computed(() => this.controller.value !== undefined && !this.isUnplugged.value);
  readonly isRacing = computed(() => isStillRacing(this.session.room.value));
  readonly readouts = new Readouts();

  constructor(seat: number, session: Session, controller: Controller | undefined) {
    this.seat = seat;
    this.label = seatLabel(seat);
    this.session = session;
    this.settings = settingsOf(seat);
    this.controller = signal(controller);
  }
}

export function seatLabel(seat: number): string {
  return `Player ${seat + 1}`;
}
