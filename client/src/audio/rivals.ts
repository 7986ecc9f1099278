import { clamp } from '../../../shared/src/geometry/scalar.ts';
import { distance } from '../../../shared/src/geometry/vector.ts';
import type { Car } from '../../../shared/src/physics/car.ts';
import { alongScreen } from '../frame/viewport.ts';
import { Engine, type Placing } from './engine.ts';

const VOICES = 3;
const EARSHOT_M = 90;
const HALF_GAIN_M = 12;
const FULL_PAN_M = 14;
const SPEED_OF_SOUND_MS = 343;

/** How a car sounds from another, with `upHeading` the direction that is up the screen. */
export function placing(car: Car, listener: Car, upHeading: number): Placing {
  const [dx, dy] = [car.x - listener.x, car.y - listener.y];
  const apartM = distance(car, listener);
  const partingMs = ((car.vx - listener.vx) * dx + (car.vy - listener.vy) * dy) / Math.max(apartM, 1);
  return {
    gain: Math.max(0, 1 - apartM / EARSHOT_M) / (1 + apartM / HALF_GAIN_M),
    pan: 0.85 * clamp(alongScreen(upHeading, dx, dy).x / Math.max(FULL_PAN_M, apartM), -1, 1),
    pitch: SPEED_OF_SOUND_MS / (SPEED_OF_SOUND_MS + partingMs),
  };
}

/** The engines of the few nearest cars. */
export class Rivals {
  private readonly voices: { engine: Engine; slot: number | undefined }[];

  constructor(output: AudioNode) {
    this.voices = Array.from({ length: VOICES }, () => ({ engine: new Engine(output), slot: undefined }));
  }

  play(cars: readonly Car[], listener: Car, upHeading: number, dtS: number): void {
    const nearest = cars
      .map((car, slot) => ({ slot, apartM: car === listener ? Infinity : distance(car, listener) }))
      .filter(({ apartM }) => apartM < EARSHOT_M)
      .sort((a, b) => a.apartM - b.apartM)
      .slice(0, VOICES)
      .map(({ slot }) => slot);
    // A car keeps its voice for as long as it has one, or the notes would swap whenever the order did.
    const unvoiced = nearest.filter((slot) => !this.voices.some((voice) => voice.slot === slot));
    for (const voice of this.voices) {
      if (voice.slot === undefined || !nearest.includes(voice.slot)) voice.slot = unvoiced.pop();
      if (voice.slot === undefined) {
        voice.engine.hush();
        continue;
      }
      const place = placing(cars[voice.slot], listener, upHeading);
      place.pitch *= 1 + 0.07 * Math.sin(2.4 * voice.slot + 1);
      voice.engine.play(cars[voice.slot], place, dtS);
    }
  }

  hush(): void {
    for (const { engine } of this.voices) engine.hush();
  }
}
