import type { Cue } from './cues.ts';
import { silentGain, startNoise, startTone } from './nodes.ts';

type Note = readonly [frequencyHz: number, afterS: number, lengthS: number];

const TUNES: Record<Cue, readonly Note[]> = {
  light: [[440, 0, 0.3]],
  go: [[880, 0, 0.8]],
  lap: [
    [784, 0, 0.2],
    [1175, 0.1, 0.45],
  ],
  pickup: [
    [1047, 0, 0.08],
    [1319, 0.06, 0.08],
    [1760, 0.12, 0.2],
  ],
  use: [
    [330, 0, 0.07],
    [494, 0.04, 0.07],
    [740, 0.08, 0.12],
  ],
  hit: [
    [392, 0, 0.14],
    [294, 0.12, 0.14],
    [208, 0.24, 0.14],
    [147, 0.36, 0.4],
  ],
  finish: [
    [523, 0.15, 0.25],
    [659, 0.28, 0.25],
    [784, 0.41, 1.1],
    [1047, 0.54, 1.3],
  ],
};
const NOTE_GAIN = 0.26;
const CLATTERS = 6;
const ATTACK_S = 0.004;

export function playCue(output: AudioNode, cue: Cue): void {
  for (const [frequency, afterS, lengthS] of TUNES[cue]) {
    const tone = startTone(output.context, { type: 'triangle', frequency });
    sound(tone, tone, output, { gain: NOTE_GAIN, afterS, holdS: 0.35 * lengthS, lengthS });
  }
}

/** A thud and a crunch, which is longer and brighter as `force` goes from 0 to 1. */
export function playImpact(output: AudioNode, force: number, gain: number, pan: number): void {
  const { context } = output;
  const panner = new StereoPannerNode(context, { pan });
  panner.connect(output);
  const envelope = { gain: gain * (0.2 + 0.4 * force), afterS: 0, holdS: 0.01, lengthS: 0.14 + 0.35 * force };

  const thud = startTone(context, { frequency: 120 + 40 * Math.random() });
  thud.frequency.setTargetAtTime(45, context.currentTime, 0.06);
  sound(thud, thud, panner, envelope);

  const crunch = startNoise(context);
  const filter = new BiquadFilterNode(context, { frequency: 1200 + 3500 * force, Q: 3 });
  filter.frequency.setTargetAtTime(400, context.currentTime, 0.12);
  sound(crunch, crunch.connect(filter), panner, envelope);
}

/** What follows the impact of a crash: a boom, then parts that clatter away, each fainter and later than the last. */
export function playWreckage(output: AudioNode, gain: number, pan: number): void {
  const { context } = output;
  const panner = new StereoPannerNode(context, { pan });
  panner.connect(output);
  const boom = startNoise(context);
  const rumble = new BiquadFilterNode(context, { frequency: 220 });
  sound(boom, boom.connect(rumble), panner, { gain: 1.6 * gain, afterS: 0, holdS: 0.08, lengthS: 0.9 });
  for (let part = 1; part <= CLATTERS; part++) {
    const clatter = startNoise(context);
    const ring = new BiquadFilterNode(context, { type: 'bandpass', frequency: 1200 + 3000 * Math.random(), Q: 14 });
    const afterS = 0.05 * (part + Math.random()) ** 1.4;
    sound(clatter, clatter.connect(ring), panner, { gain: (2.4 * gain) / part, afterS, holdS: 0.015, lengthS: 0.14 });
  }
}

/** Lets `from` be heard once, then stops its source, which frees the whole chain. */
function sound(
  source: AudioScheduledSourceNode,
  from: AudioNode,
  output: AudioNode,
  { gain, afterS, holdS, lengthS }: Record<'gain' | 'afterS' | 'holdS' | 'lengthS', number>,
): void {
  const startS = output.context.currentTime + afterS;
  const level = silentGain(output.context);
  level.gain.setTargetAtTime(gain, startS, ATTACK_S);
  level.gain.setTargetAtTime(0, startS + holdS, (lengthS - holdS) / 4);
  from.connect(level).connect(output);
  source.stop(startS + 1.5 * lengthS);
}
