import { smoothstep } from '../../../../shared/src/geometry/scalar.ts';
import { distance, type Vector } from '../../../../shared/src/geometry/vector.ts';
import { forwardSpeed, type Car } from '../../../../shared/src/physics/car.ts';
import { PAVING_COLOURS } from '../../../../shared/src/track/paving.ts';
import type { Scene } from '../../frame/frame.ts';
import { levelAt, type Levels } from '../cars/levels.ts';
import { groundUnderSide, rearWheel, type Underfoot } from '../cars/wheels.ts';
import { rgb, scaled, type Rgb } from '../gpu/colour.ts';
import { SHAPES } from './shape-sheet.ts';
import { isInAnySight, type Sight } from './sight.ts';

export const MAX_MARKS = 2400;
const SHORTEST_MARK_M = 1;
/** A wheel that has moved further than this since its last mark was reset, or the page stalled. */
const LONGEST_MARK_M = 12;
const MARK_WIDTH_M = 0.46;
const RUBBER: Rgb = [0.04, 0.04, 0.05];
const RUT_OPACITY = 0.5;
const FAINTEST = 0.04;
/** The oldest marks fade as newer ones push them out, over this many. */
const FADING_MARKS = 600;
const FURTHEST_PIXELS_PER_M = 1.5;

interface Mark {
  from: Vector;
  to: Vector;
  colour: Rgb;
  opacity: number;
  level: keyof Levels;
}

/** Rubber on the road and ruts off it, left by the rear wheels. */
export class SkidMarks {
  private readonly scene: Scene;
  private readonly colours: Record<Underfoot, Rgb>;
  private marks: Mark[] = [];
  private laid = 0;
  /** Where each wheel's trail ends, while it is leaving one. */
  private ends: (Vector | undefined)[] = [];

  constructor(scene: Scene) {
    this.scene = scene;
    const rut = (hex: string): Rgb => scaled(rgb(hex), 0.5);
    const { verge, runoff } = scene.theme.palette;
    this.colours = {
      road: RUBBER,
      kerb: RUBBER,
      terrain: rut(verge),
      runoff: rut(runoff),
      gravel: rut(PAVING_COLOURS.gravel),
      snow: rut(PAVING_COLOURS.snow),
    };
  }

  clear(): void {
    this.marks = [];
    this.ends = [];
    this.laid = 0;
  }

  follow(cars: readonly Car[]): void {
    cars.forEach((car, slot) => {
      this.followWheel(car, 2 * slot, 1);
      this.followWheel(car, 2 * slot + 1, -1);
    });
  }

  draw(levels: Levels, sights: readonly Sight[]): void {
    const near = sights.filter(({ pixelsPerM }) => pixelsPerM >= FURTHEST_PIXELS_PER_M);
    if (near.length === 0) return;
    for (let i = Math.max(0, this.laid - MAX_MARKS); i < this.laid; i++) {
      const { from, to, colour, opacity, level } = this.marks[i % MAX_MARKS];
      if (!isInAnySight(near, to, LONGEST_MARK_M)) continue;
      const left = Math.min(1, (i + MAX_MARKS - this.laid) / FADING_MARKS);
      levels[level].ink(colour, opacity * left).line(SHAPES.strip, from, to, MARK_WIDTH_M);
    }
  }

  private followWheel(car: Car, wheel: number, side: number): void {
    const ground = groundUnderSide(car, side, this.scene);
    // On a loose road only a slide leaves a mark, or one lap's would use up all that are kept.
    const offRoad = ground === 'gravel' || ground === 'snow' ? RUT_OPACITY * car.slide : RUT_OPACITY;
    const opacity = ground === 'road' || ground === 'kerb' ? (1 - car.wetness) * rubberLaid(car) : offRoad;
    if (opacity < FAINTEST) {
      this.ends[wheel] = undefined;
      return;
    }
    const to = rearWheel(car, side);
    const from = (this.ends[wheel] ??= to);
    const lengthM = distance(from, to);
    if (lengthM < SHORTEST_MARK_M) return;
    this.ends[wheel] = to;
    if (lengthM > LONGEST_MARK_M) return;
    const level = levelAt(this.scene.track, car.distanceM - car.model.wheelbaseM / 2);
    this.marks[this.laid++ % MAX_MARKS] = { from, to, colour: this.colours[ground], opacity, level };
  }
}

function rubberLaid(car: Car): number {
  const braking = smoothstep(0.85, 1, car.controls.brake) * smoothstep(8, 25, forwardSpeed(car));
  return Math.max(0.65 * smoothstep(0.05, 0.6, car.slide), 0.13 * braking, 0.3 * wheelspin(car));
}

/** From 0 to 1. The physics has none, but a standing start looks wrong without it. */
export function wheelspin(car: Car): number {
  const speedMs = forwardSpeed(car);
  return speedMs > 0.5 ? smoothstep(0.8, 1, car.controls.throttle) * (1 - smoothstep(4, 11, speedMs)) : 0;
}
