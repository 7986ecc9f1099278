import { smoothstep } from '../../../shared/src/geometry/scalar.ts';
import { speedOf, type Car } from '../../../shared/src/physics/car.ts';
import { STOP_TICKS } from '../../../shared/src/physics/pit-stop.ts';
import type { Paving } from '../../../shared/src/styles/style.ts';
import { fade, silentGain, startNoise, startTone, tune } from './nodes.ts';

const LOUDEST = {
  wind: 0.2,
  squeal: 0.075,
  scrub: 0.3,
  kerb: 0.45,
  gravel: 0.3,
  verge: 0.7,
  spray: 0.22,
  rain: 0.09,
  wheelGun: 0.2,
};
const TOP_SPEED_MS = 60;
const KERB_RIDGE_M = 0.9;
const CRUNCH: Record<Paving, number> = { asphalt: 0, gravel: 0.45, snow: 0.2 };

/** The sounds of moving: wind, rain, tyres on each kind of ground, and the crew that changes them. */
export class Rolling {
  private readonly levels: Record<keyof typeof LOUDEST, GainNode>;
  private readonly windBand: BiquadFilterNode;
  private readonly squeal: OscillatorNode;
  private readonly ridges: OscillatorNode;

  constructor(output: AudioNode) {
    const { context } = output;
    const band = (frequency: number, Q: number): BiquadFilterNode =>
      new BiquadFilterNode(context, { type: 'bandpass', frequency, Q });
    const level = (source: AudioNode): GainNode => {
      const gain = silentGain(context);
      source.connect(gain).connect(output);
      return gain;
    };
    const noise = startNoise(context);

    this.windBand = band(400, 0.6);
    this.squeal = startTone(context, { type: 'triangle', frequency: 800 });
    // Rubber sticks and slips unevenly, so the note wavers.
    startNoise(context, 0.002)
      .connect(new GainNode(context, { gain: 130 }))
      .connect(this.squeal.detune);
    this.ridges = startTone(context, { type: 'sawtooth', frequency: 30 });
    const stones = silentGain(context);
    startNoise(context, 0.004).connect(stones.gain);

    this.levels = {
      wind: level(noise.connect(this.windBand)),
      squeal: level(this.squeal),
      scrub: level(noise.connect(band(1100, 3))),
      kerb: level(this.ridges.connect(band(280, 1.5))),
      gravel: level(noise.connect(stones).connect(band(1300, 0.6))),
      verge: level(noise.connect(band(170, 0.8))),
      spray: level(noise.connect(band(3200, 0.7))),
      rain: level(startNoise(context, 0.7).connect(band(5200, 0.4))),
      wheelGun: level(startTone(context, { type: 'sawtooth', frequency: 75 }).connect(band(1900, 2))),
    };
  }

  /** `rain` is how hard it falls, from 0 to 1. */
  play(car: Car, rain: number, paving: Paving): void {
    const speedMs = speedOf(car);
    const pace = speedMs / TOP_SPEED_MS;
    const moving = smoothstep(0, 18, speedMs);
    const slide = car.ground === 'road' || car.ground === 'kerb' ? car.slide : 0;
    // Loose road crunches, the more in a slide, and never squeals.
    const crunch = car.ground === 'road' ? CRUNCH[paving] * moving * (1 + slide) : 0;
    tune(this.windBand, 250 + 650 * pace * (1 - 0.5 * car.draft), 0.2);
    tune(this.squeal, 720 + 200 * slide + 120 * pace);
    tune(this.ridges, Math.max(12, speedMs / KERB_RIDGE_M));
    this.mix({
      wind: pace * pace * (1 - 0.6 * car.draft),
      squeal: Number(crunch === 0) * (1 - 0.8 * car.wetness) * smoothstep(0.12, 0.8, slide),
      scrub: smoothstep(0, 0.5, slide),
      kerb: car.ground === 'kerb' ? moving : 0,
      gravel: car.ground === 'runoff' ? moving : car.ground === 'terrain' ? 0.2 * moving : crunch,
      verge: car.ground === 'runoff' || car.ground === 'terrain' ? moving : 0,
      spray: car.wetness * Math.min(1, 1.5 * pace),
      rain,
      // Once for the old wheels, and once for the new.
      wheelGun: Number(car.pitStage === 'stopped' && car.pitTicks % (STOP_TICKS / 2) > STOP_TICKS / 4),
    });
  }

  hush(): void {
    for (const level of Object.values(this.levels)) fade(level, 0, 0.1);
  }

  private mix(shares: typeof LOUDEST): void {
    for (const name of Object.keys(LOUDEST) as (keyof typeof LOUDEST)[]) {
      fade(this.levels[name], LOUDEST[name] * shares[name]);
    }
  }
}
