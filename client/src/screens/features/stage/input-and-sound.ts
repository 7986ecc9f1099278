import { effect, type ReadonlySignal } from '@preact/signals';
import type { Controls } from '../../../../../shared/src/physics/controls.ts';
import { Sound } from '../../../audio/sound.ts';
import { PlayerInput } from '../../../input/player-input.ts';
import { muted, volume } from '../player/preferences.ts';

/** The player's controls and sound, for as long as a stage runs. */
export class InputAndSound {
  readonly sound = new Sound();
  private readonly effects: (() => void)[];
  private input: PlayerInput | undefined;

  constructor(isAtTheWheel: ReadonlySignal<boolean>) {
    this.effects = [
      effect(() => this.sound.setVolume(muted.value ? 0 : volume.value)),
      // Driving takes the arrow keys, which the menus and spectators need at other times.
      effect(() => {
        const input = (this.input = isAtTheWheel.value ? new PlayerInput() : undefined);
        return () => input?.dispose();
      }),
    ];
  }

  /** Undefined while the player is not at the wheel. */
  readControls(): Controls | undefined {
    return this.input?.read();
  }

  dispose(): void {
    for (const dispose of this.effects) dispose();
    this.sound.dispose();
  }
}
