import type { Track } from '../../../shared/src/track/track.ts';
import type { Frame } from '../frame/frame.ts';
import { Mixer } from './mixer.ts';
import { holdAudio, runningContext } from './page-audio.ts';

const DEFAULT_VOLUME = 0.7;

/** Its sources play for as long as the page's context does, so every stage shares it. */
let pageMixer: Mixer | undefined;

/** A stage's sound. It starts once the browser allows, and is silent in a hidden tab or without Web Audio. */
export class Sound {
  private readonly release = holdAudio();
  private mixer: Mixer | undefined;
  private volume = DEFAULT_VOLUME;

  /** With the camera's `upHeading`, rivals are panned as they lie on the screen, and otherwise as the driver sits. */
  update(frame: Frame, followedSlot: number | undefined, dtS: number, upHeading?: number, track?: Track): void {
    this.runningMixer()?.update(frame, followedSlot, dtS, upHeading, track);
  }

  celebrate(): void {
    this.runningMixer()?.celebrate();
  }

  /** From 0, which mutes, to 1. */
  setVolume(volume: number): void {
    this.volume = volume;
    this.mixer?.setVolume(volume);
  }

  dispose(): void {
    this.mixer?.rest();
    this.mixer = undefined;
    this.volume = 0;
    this.release();
  }

  private runningMixer(): Mixer | undefined {
    const context = runningContext();
    if (context && !this.mixer && this.volume > 0) {
      this.mixer = pageMixer ??= new Mixer(context);
      this.mixer.setVolume(this.volume);
    }
    return context && this.mixer;
  }
}
