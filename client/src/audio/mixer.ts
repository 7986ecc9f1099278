import { clamp } from '../../../shared/src/geometry/scalar.ts';
import type { Car } from '../../../shared/src/physics/car.ts';
import { CRASH_MS } from '../../../shared/src/physics/damage.ts';
import { DRY, rainAt } from '../../../shared/src/physics/weather.ts';
import { pavingAt } from '../../../shared/src/track/paving.ts';
import type { Track } from '../../../shared/src/track/track.ts';
import type { Frame } from '../frame/frame.ts';
import { CueDetector } from './cues.ts';
import { Engine } from './engine.ts';
import { fade, silentGain } from './nodes.ts';
import { playCue, playImpact, playWreckage } from './one-shots.ts';
import { placing, Rivals } from './rivals.ts';
import { Rolling } from './rolling.ts';

const OWN_ENGINE = { gain: 0.34, pan: 0, pitch: 1 };
const RIVALS_GAIN = 0.3;
const FAINTEST_IMPACT_MS = 0.8;
const HARDEST_IMPACT_MS = 18;
/** A car leaning on a barrier is knocked every tick. Within this time only a much harder knock sounds. */
const IMPACT_REST_S = 0.14;
/** The mix may reach this many times full scale before the limiter's curve runs out. */
const HEADROOM = 4;
const CEILING = 0.95;
/** The ear needs no more updates than this, however fast the display. */
const UPDATE_S = 0.014;

/** The whole sound of a race, on any audio context, live or offline. */
export class Mixer {
  private readonly bus: GainNode;
  private readonly master: GainNode;
  private readonly engine: Engine;
  private readonly rivals: Rivals;
  private readonly rolling: Rolling;
  private cues = new CueDetector();
  private lastImpact = { atS: -Infinity, loudness: 0 };
  private owedS = 0;

  constructor(context: BaseAudioContext) {
    this.bus = new GainNode(context, { gain: 1 / HEADROOM });
    this.master = silentGain(context);
    const curve = Float32Array.from({ length: 1025 }, (_, i) => CEILING * Math.tanh(HEADROOM * (i / 512 - 1)));
    this.bus.connect(new WaveShaperNode(context, { curve })).connect(this.master).connect(context.destination);
    const rivals = new GainNode(context, { gain: RIVALS_GAIN });
    rivals.connect(this.bus);
    this.engine = new Engine(this.bus);
    this.rivals = new Rivals(rivals);
    this.rolling = new Rolling(this.bus);
  }

  /** Loudness goes roughly with the square, which makes a slider feel even. */
  setVolume(volume: number): void {
    fade(this.master, clamp(volume, 0, 1) ** 2, 0.02);
  }

  celebrate(): void {
    playCue(this.bus, 'finish');
  }

  update(frame: Frame, slot: number | undefined, dtS: number, upHeading?: number, track?: Track): void {
    const cue = this.cues.detect(frame, slot);
    if (cue) playCue(this.bus, cue);
    const car = slot === undefined ? undefined : frame.cars.at(slot);
    if (car) this.knock(frame.cars, car, upHeading ?? car.heading);

    this.owedS += dtS;
    if (this.owedS < UPDATE_S) return;
    if (car) {
      this.engine.play(car, OWN_ENGINE, this.owedS);
      this.rivals.play(
        frame.cars.filter(({ isOut }) => !isOut),
        car,
        upHeading ?? car.heading,
        this.owedS,
      );
      this.rolling.play(
        car,
        rainAt(frame.weather ?? DRY, Math.max(0, frame.raceTimeS)),
        track ? pavingAt(track, car.distanceM) : 'asphalt',
      );
    } else {
      this.hush();
    }
    this.owedS = 0;
  }

  /** Stops all sound, and resets for the next race. */
  rest(): void {
    this.hush();
    this.cues = new CueDetector();
  }

  private hush(): void {
    for (const part of [this.engine, this.rivals, this.rolling]) part.hush();
  }

  private knock(cars: readonly Car[], listener: Car, upHeading: number): void {
    const atS = this.bus.context.currentTime;
    for (const car of cars) {
      if (car.impactMs < FAINTEST_IMPACT_MS) continue;
      const { gain, pan } = placing(car, listener, upHeading);
      const force = Math.min(1, car.impactMs / HARDEST_IMPACT_MS);
      const loudness = gain * force;
      if (loudness <= (atS - this.lastImpact.atS < IMPACT_REST_S ? 1.5 * this.lastImpact.loudness : 0)) continue;
      this.lastImpact = { atS, loudness };
      playImpact(this.bus, force, gain, pan);
      if (car.impactMs >= CRASH_MS) playWreckage(this.bus, gain, pan);
    }
  }
}
