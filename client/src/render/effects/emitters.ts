import { fromPose } from '../../../../shared/src/geometry/polygons.ts';
import { smoothstep } from '../../../../shared/src/geometry/scalar.ts';
import { distance, type Vector } from '../../../../shared/src/geometry/vector.ts';
import { speedOf, type Car } from '../../../../shared/src/physics/car.ts';
import { CRASH_MS, stumble } from '../../../../shared/src/physics/damage.ts';
import { spinShare } from '../../../../shared/src/physics/items.ts';
import { isOnTrack } from '../../../../shared/src/roam/grounds.ts';
import { poseAt } from '../../../../shared/src/track/locate.ts';
import type { Track } from '../../../../shared/src/track/track.ts';
import { depthUnderDeck } from '../cars/levels.ts';
import { groundUnderSide, rearWheel } from '../cars/wheels.ts';
import { rgb } from '../gpu/colour.ts';
import {
  CRASH_CLOUD,
  DEBRIS,
  ENGINE_SMOKE,
  FLAME,
  SLIPSTREAM,
  SMOKE,
  SPARK,
  WATER_SPRAY,
  type spraysOf,
} from './particle-kinds.ts';
import type { ParticleKind, Particles } from './particles.ts';
import { wheelspin } from './skid-marks.ts';

/** A faster car needs more puffs for an unbroken trail. */
const PUFFS = { perS: 20, perM: 1.2 };
const GRIT_PER_S = 26;
const STREAKS_PER_S = 22;
const SPARKS_FROM_MS = 0.6;
const SPARKS_PER_MS = 3;
const FEWEST_SPARKS = 2;
const MOST_SPARKS = 30;
const ENGINE_PUFFS_PER_S = 34;
const SMOKING_FROM_MS = 8;
const FLAMES_PER_S = 7;
const CRASH = { shardsPerMs: 0.7, mostShards: 28, puffs: 9 };
/** With reduced motion, this share of the smoke and dust remains, and nothing that darts or flashes. */
const CALM_SHARE = 0.4;

export interface Air {
  particles: Particles;
  track: Track;
  /** In free roam, track coordinates may not say what a car is on or beside. */
  isOpen?: boolean;
  sprays: ReturnType<typeof spraysOf>;
}

/** Adds what one car throws into the air in a frame. */
export function stirAir(
  air: Air,
  car: Car & { colour?: string },
  cars: readonly Car[],
  isCalm: boolean,
  dtS: number,
): void {
  const { particles, track, sprays } = air;
  // The air is drawn above every deck, so what is thrown up beneath one must not appear.
  if (depthUnderDeck(track, car.distanceM) > 0) return;
  const stream = (kind: ParticleKind, perS: number, strength: number, { x, y }: Vector): void => {
    if (strength < 0.05) return;
    const expected = perS * dtS * particles.room * (isCalm ? CALM_SHARE : 1);
    for (let left = Math.floor(expected + Math.random()); left > 0; left--) {
      // Spread back along the frame's travel, or a slow display would leave clumps.
      const agoS = dtS * Math.random();
      particles.emit(kind, { x: x - car.vx * agoS, y: y - car.vy * agoS }, car, strength);
    }
  };

  const puffsPerS = PUFFS.perS + PUFFS.perM * speedOf(car);
  const { lengthM, widthM, wheelbaseM } = car.model;
  const dryness = 1 - car.wetness;
  for (const side of [1, -1]) {
    const ground = groundUnderSide(car, side, air);
    const wheel = rearWheel(car, side);
    if (ground === 'road' || ground === 'kerb') {
      stream(SMOKE, puffsPerS, dryness * Math.max(smoothstep(0.15, 0.7, car.slide), 0.4 * wheelspin(car)), wheel);
      stream(WATER_SPRAY, puffsPerS, car.wetness * smoothstep(6, 32, speedOf(car)), wheel);
    } else {
      const strength = smoothstep(1, 14, speedOf(car));
      stream(sprays[ground].dust, puffsPerS, strength * (0.3 + 0.7 * dryness), wheel);
      if (!isCalm) stream(sprays[ground].grit, GRIT_PER_S, strength, wheel);
    }
  }
  stream(ENGINE_SMOKE, ENGINE_PUFFS_PER_S, stumble(car), fromPose(car, -wheelbaseM / 2, 0));
  stream(SMOKE, puffsPerS, Math.ceil(spinShare(car)), car);
  if (isCalm) return;
  stream(FLAME, FLAMES_PER_S, stumble(car), fromPose(car, -lengthM / 2, 0));
  const side = Math.random() < 0.5 ? -1 : 1;
  stream(
    SLIPSTREAM,
    STREAKS_PER_S,
    smoothstep(0.1, 0.7, car.draft),
    fromPose(car, lengthM, side * widthM * (0.55 + 0.25 * Math.random())),
  );

  if (car.impactMs < SPARKS_FROM_MS) return;
  const point = contactPoint(air, car, cars);
  const count = Math.min(MOST_SPARKS, FEWEST_SPARKS + SPARKS_PER_MS * car.impactMs);
  for (let i = 0; i < count; i++) particles.emit(SPARK, point, car);
  if (car.impactMs < CRASH_MS) return;
  for (let i = 0; i < CRASH.puffs; i++) particles.emit(CRASH_CLOUD, point, car);
  const shards = Math.min(CRASH.mostShards, CRASH.shardsPerMs * car.impactMs);
  const paint = car.colour ? { ...DEBRIS, colour: rgb(car.colour) } : DEBRIS;
  for (let i = 0; i < shards; i++) particles.emit(i % 2 === 0 ? paint : DEBRIS, point, car);
}

/** An eliminated car leaves only smoke, until it has rolled to a stop. */
export function smokeOut({ particles }: Air, car: Car, dtS: number): void {
  if (speedOf(car) > SMOKING_FROM_MS && Math.random() < PUFFS.perS * dtS) particles.emit(CRASH_CLOUD, car, car);
}

/** Half-way to a car that was knocked too, or else the side nearer the barrier. */
function contactPoint({ track, isOpen }: Air, car: Car, cars: readonly Car[]): Vector {
  const other = cars.find((each) => each !== car && each.impactMs > 0 && distance(each, car) < 1.2 * car.model.lengthM);
  if (other) return { x: (car.x + other.x) / 2, y: (car.y + other.y) / 2 };
  if (isOpen && !isOnTrack(track, car)) return car;
  return poseAt(track, car.distanceM, car.offsetM + (Math.sign(car.offsetM) * car.model.widthM) / 2);
}
