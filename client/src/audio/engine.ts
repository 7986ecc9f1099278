import type { CarModel } from '../../../shared/src/cars/car-model.ts';
import { forwardSpeed, speedOf, type Car } from '../../../shared/src/physics/car.ts';
import { stumble } from '../../../shared/src/physics/damage.ts';
import { createGearbox, runGearbox } from './gearbox.ts';
import { fade, glide, silentGain, startNoise, startTone, tune } from './nodes.ts';

/** Of the firing note. */
const OVERTONES = 12;
/** A slow random drift of pitch, without which a steady engine is an organ note. */
const WANDER_CENTS = 14;

/** A stumbling engine cuts in and out, for spells of up to this long, and drops this much in level and pitch. */
const MISFIRE = { longestS: 0.16, level: 0.85, pitch: 0.2 };

/** Where an engine is, for the listener. */
export interface Placing {
  gain: number;
  pan: number;
  /** The Doppler shift, and the difference between one engine and the next. */
  pitch: number;
}

/** One car's engine: an exhaust note, and intake noise that pulses with it, behind a filter that opens under load. */
export class Engine {
  private readonly box = createGearbox();
  private readonly exhaust: OscillatorNode;
  private readonly intake: BiquadFilterNode;
  private readonly silencer: BiquadFilterNode;
  private readonly level: GainNode;
  private readonly panner: StereoPannerNode;
  private model: CarModel | undefined;
  private readonly misfire = { isOut: false, leftS: 0 };

  constructor(output: AudioNode) {
    const { context } = output;
    this.exhaust = startTone(context, { frequency: 0 });
    this.intake = new BiquadFilterNode(context, { type: 'bandpass', Q: 0.9 });
    this.silencer = new BiquadFilterNode(context, { type: 'lowpass', Q: 1 });
    this.level = silentGain(context);
    this.panner = new StereoPannerNode(context);

    const pulses = silentGain(context);
    this.exhaust.connect(pulses.gain);
    startNoise(context).connect(this.intake).connect(pulses).connect(this.silencer);
    startNoise(context, 0.0004)
      .connect(new GainNode(context, { gain: WANDER_CENTS }))
      .connect(this.exhaust.detune);
    this.exhaust.connect(this.silencer).connect(this.level).connect(this.panner).connect(output);
  }

  play(car: Car, { gain, pan, pitch }: Placing, dtS: number): void {
    const { throttle, brake } = car.controls;
    const { model } = car;
    if (model !== this.model) this.exhaust.setPeriodicWave(exhaustWave(this.exhaust.context, (this.model = model)));
    runGearbox(this.box, model, speedOf(car), forwardSpeed(car) < -1 ? brake : throttle * (1 - brake), dtS);
    const { revs, load } = this.box;
    const missing = this.runMisfire(dtS) ? stumble(car) : 0;
    tune(this.exhaust, (model.engineHz / model.cylinders) * revs * pitch * (1 - MISFIRE.pitch * missing), 0.02);
    tune(this.intake, 300 + 900 * revs);
    tune(this.silencer, 260 + (0.5 + model.rasp) * revs * (600 + 1500 * load));
    fade(this.level, gain * (0.4 + 0.25 * revs + 0.35 * load) * (1 - MISFIRE.level * missing), 0.02);
    glide(this.panner, this.panner.pan, pan);
  }

  hush(): void {
    fade(this.level, 0, 0.12);
  }

  private runMisfire(dtS: number): boolean {
    const { misfire } = this;
    misfire.leftS -= dtS;
    if (misfire.leftS <= 0) {
      misfire.isOut = !misfire.isOut;
      misfire.leftS = MISFIRE.longestS * (0.3 + 0.7 * Math.random());
    }
    return misfire.isOut;
  }
}

/** One whole cycle. The firing note and its overtones lead; the harmonics between are uneven cylinders, and growl. */
function exhaustWave(context: BaseAudioContext, { cylinders, rasp }: CarModel): PeriodicWave {
  const real = new Float32Array(OVERTONES * cylinders + 1);
  const imag = new Float32Array(real.length);
  for (let n = 1; n < real.length; n++) {
    const weight = n % cylinders === 0 ? 1 : n % (cylinders / 2) === 0 ? 0.5 : 0.13 + 0.08 * Math.sin(n * 2.4);
    const strength = weight / Math.max(1, n / cylinders) ** (1.6 - 0.7 * rasp);
    // Scattered phases keep the harmonics from piling up into a buzz.
    real[n] = strength * Math.cos(n * n * 0.9);
    imag[n] = strength * Math.sin(n * n * 0.9);
  }
  return new PeriodicWave(context, { real, imag });
}
