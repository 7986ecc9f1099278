import { effect, type ReadonlySignal } from '@preact/signals';
import type { Controls } from '../../../../../shared/src/physics/controls.ts';
import { Sound } from '../../../audio/sound.ts';
import { Pilot } from '../../../input/pilot.ts';
import { muted, volume } from '../player/preferences.ts';

/** The player's wheel and speakers, for as long as a stage runs. */
export class Rig {
  readonly sound = new Sound();
  private readonly effects: (() => void)[];
  private pilot: Pilot | undefined;

  constructor(isAtTheWheel: ReadonlySignal<boolean>) {
    this.effects = [
      effect(() => this.sound.setVolume(muted.value ? 0 : volume.value)),
      // A pilot takes the arrow keys, which the menus and spectators need at other times.
      effect(() => {
        const pilot = (this.pilot = isAtTheWheel.value ? new Pilot() : undefined);
        return () => pilot?.dispose();
      }),
    ];
  }

  /** Undefined while the player is not at the wheel. */
  readControls(): Controls | undefined {
    return this.pilot?.read();
  }

  dispose(): void {
    for (const dispose of this.effects) dispose();
    this.sound.dispose();
  }
}
