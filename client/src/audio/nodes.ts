const NOISE_S = 3;

const noises = new WeakMap<BaseAudioContext, AudioBuffer>();

/** Endless white noise, from a random place so that two sources never sound as one. */
export function startNoise(context: BaseAudioContext, playbackRate = 1): AudioBufferSourceNode {
  let buffer = noises.get(context);
  if (!buffer) {
    buffer = context.createBuffer(1, NOISE_S * context.sampleRate, context.sampleRate);
    const samples = buffer.getChannelData(0);
    for (let i = 0; i < samples.length; i++) samples[i] = 2 * Math.random() - 1;
    noises.set(context, buffer);
  }
  const source = new AudioBufferSourceNode(context, { buffer, loop: true, playbackRate });
  source.start(0, Math.random() * NOISE_S);
  return source;
}

export function startTone(context: BaseAudioContext, options: OscillatorOptions): OscillatorNode {
  const tone = new OscillatorNode(context, options);
  tone.start();
  return tone;
}

export function silentGain(context: BaseAudioContext): GainNode {
  return new GainNode(context, { gain: 0 });
}

/** Moves a node's parameter smoothly, as a step would click. */
export function glide(node: AudioNode, parameter: AudioParam, value: number, lagS = 0.04): void {
  if (Number.isFinite(value)) parameter.setTargetAtTime(value, node.context.currentTime, lagS);
}

export function fade(node: GainNode, gain: number, lagS?: number): void {
  glide(node, node.gain, gain, lagS);
}

export function tune(node: OscillatorNode | BiquadFilterNode, frequencyHz: number, lagS?: number): void {
  glide(node, node.frequency, frequencyHz, lagS);
}
