// The page that controls.test.ts drives: the real input, controls and sound, with no race behind them.
import { h, render } from 'preact';
import { Mixer } from '../../client/src/audio/mixer.ts';
import { unlockAudioOnGestures } from '../../client/src/audio/page-audio.ts';
import { Sound } from '../../client/src/audio/sound.ts';
import type { Frame } from '../../client/src/frame/frame.ts';
import { followDevice } from '../../client/src/input/device.ts';
import { PlayerInput } from '../../client/src/input/player-input.ts';
import { ControlsHint } from '../../client/src/screens/features/controls/controls-hint.tsx';
import { KeyBindings } from '../../client/src/screens/features/controls/key-bindings.tsx';
import { TouchControls } from '../../client/src/screens/features/controls/touch-controls.tsx';
import '../../client/src/screens/blocks/ui/base.css';

const SAMPLE_RATE = 24_000;
const FRAME_S = 1 / 30;

/** Plays each frame in turn through the mixer, offline, and returns the left and right channels. */
async function record(frames: Frame[], volume: number) {
  const context = new OfflineAudioContext(2, frames.length * FRAME_S * SAMPLE_RATE, SAMPLE_RATE);
  const mixer = new Mixer(context);
  mixer.setVolume(volume);
  frames.forEach((frame, i) =>
    context.suspend(i * FRAME_S).then(() => {
      mixer.update(frame, frame.ownSlot, FRAME_S);
      return context.resume();
    }),
  );
  const buffer = await context.startRendering();
  return [buffer.getChannelData(0), buffer.getChannelData(1)];
}

const contexts: AudioContext[] = [];
window.AudioContext = class extends AudioContext {
  constructor() {
    super();
    contexts.push(this);
  }
};

export const harness = { input: new PlayerInput(), sound: new Sound(), Sound, contexts, record };
Object.assign(window, { harness });

followDevice();
unlockAudioOnGestures();
const parts = [h('input', { 'aria-label': 'Name' }), h(KeyBindings, {}), h(ControlsHint, {}), h(TouchControls, {})];
render(parts, document.body);
