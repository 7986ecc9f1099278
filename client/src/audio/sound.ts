import type { Track } from '../../../shared/src/track/track.ts';
import type { Frame } from '../frame/frame.ts';
import { Mixer } from './mixer.ts';

const DEFAULT_VOLUME = 0.7;
const GESTURES = ['keydown', 'pointerup', 'touchend'];

/** The game's sound. It starts once the browser allows, and is silent in a hidden tab or without Web Audio. */
export class Sound {
  private readonly lifetime = new AbortController();
  private audio: { context: AudioContext; mixer: Mixer } | undefined;
  private volume = DEFAULT_VOLUME;

  constructor() {
    if (typeof AudioContext === 'undefined') return;
    const options = { signal: this.lifetime.signal, capture: true };
    for (const gesture of GESTURES) window.addEventListener(gesture, () => this.wake(), options);
    document.addEventListener('visibilitychange', () => this.audio && this.wake(), options);
  }

  /** With the camera's `upHeading`, rivals are panned as they lie on the screen, and otherwise as the driver sits. */
  update(frame: Frame, followedSlot: number | undefined, dtS: number, upHeading?: number, track?: Track): void {
    // The click that led here counts as the gesture, and so does a gamepad's button, which sends no event.
    if (!this.audio && 'userActivation' in navigator && navigator.userActivation.hasBeenActive) this.wake();
    if (this.audio?.context.state === 'running') this.audio.mixer.update(frame, followedSlot, dtS, upHeading, track);
  }

  celebrate(): void {
    if (this.audio?.context.state === 'running') this.audio.mixer.celebrate();
  }

  /** From 0, which mutes, to 1. */
  setVolume(volume: number): void {
    this.volume = volume;
    this.audio?.mixer.setVolume(volume);
  }

  dispose(): void {
    this.lifetime.abort();
    void this.audio?.context.close();
    this.audio = undefined;
  }

  private wake(): void {
    if (!this.audio) {
      if (this.volume === 0 || this.lifetime.signal.aborted || typeof AudioContext === 'undefined') return;
      const context = new AudioContext();
      this.audio = { context, mixer: new Mixer(context) };
      this.audio.mixer.setVolume(this.volume);
    }
    const { context } = this.audio;
    // A refusal means no device or no permission yet. The next gesture tries again.
    (document.hidden ? context.suspend() : context.resume()).catch(() => undefined);
  }
}
