import type { Container } from 'pixi.js';
import { fromPose } from '../../../../shared/src/geometry/polygons.ts';
import { lerp } from '../../../../shared/src/geometry/scalar.ts';
import type { Vector } from '../../../../shared/src/geometry/vector.ts';
import { isOnBridge } from '../../../../shared/src/track/bridges.ts';
import type { Track } from '../../../../shared/src/track/track.ts';
import type { CarView, Scene } from '../../frame/frame.ts';
import type { Rgb } from '../gpu/colour.ts';
import { QuadBatch } from '../gpu/quad-batch.ts';
import type { Sheet } from '../gpu/sheet.ts';
import { sunOf } from '../light/sun.ts';
import { bodyworkOf } from './bodies/bodies.ts';
import type { Bodywork } from './bodies/bodywork.ts';
import { CAR_SHADER, carResources } from './car-shader.ts';
import {
  BODIES,
  BRAKE_LIGHTS,
  createCarSheet,
  drawNormals,
  paintCarSheet,
  SHADOW,
  WHEEL,
  type Picture,
} from './car-sheet.ts';
import { depthUnderDeck, type Levels } from './levels.ts';

const UNLIT: Rgb = [0, 0, 0];
const GHOST_FADE_S = 0.15;
const BRAKE_FADE_S = 0.05;
const SHADOW_OPACITY = 0.3;
/** The deck fades round a car beneath it, which without this shade would seem to be on top. */
const UNDER_DECK_SHADE = 0.35;
const SHADOW_HEIGHT_M = 0.55;
const LONGEST_SHADOW_M = 0.9;
/** At speed the true angle is a degree or two, which nobody would see, so some of the steering wheel's is added. */
const SHOWN_LOCK_RAD = 0.28;
/** In a drift the front wheels point down the road, against the body. */
const COUNTER_STEER = 1.6;
const WIDEST_LOCK_RAD = 0.62;

/** Draws the cars, in one call for each level of road. */
export class Fleet {
  private readonly paint = createCarSheet();
  private readonly normals: Sheet;
  private readonly body: Bodywork;
  /** From the size that the body is drawn for to the car's own. */
  private readonly stretch: Vector;
  private readonly levels: Levels;
  private readonly track: Track;
  private readonly shadowM: Vector;
  private looks: { opacity: number | undefined; braking: number }[] = [];

  constructor({ track, theme, line: { model } }: Scene, layers: Record<keyof Levels, Container>, origin: Vector) {
    this.body = bodyworkOf(model);
    this.stretch = { x: model.lengthM / this.body.lengthM, y: model.widthM / this.body.widthM };
    this.normals = drawNormals(this.body);
    const resources = carResources(theme, this.paint, this.normals);
    const batch = (layer: Container): QuadBatch => new QuadBatch(layer, CAR_SHADER, resources, origin);
    this.levels = { ground: batch(layers.ground), deck: batch(layers.deck) };
    this.track = track;
    const sun = sunOf(theme.light);
    const reachM = Math.min(LONGEST_SHADOW_M, SHADOW_HEIGHT_M / sun.z);
    this.shadowM = { x: -sun.x * reachM, y: -sun.y * reachM };
  }

  /** Call it whenever the cars, or their liveries, have changed. */
  repaint(cars: readonly CarView[]): void {
    paintCarSheet(this.paint, this.body, cars);
    this.looks = cars.map(() => ({ opacity: undefined, braking: 0 }));
  }

  /** The car in `topSlot` is drawn over the others. */
  draw(cars: readonly CarView[], opacities: readonly number[], topSlot: number | undefined, dtS: number): void {
    cars.forEach((car, slot) => {
      const look = this.looks[slot];
      const pedal = Math.max(Math.min(1, 4 * car.controls.brake), Number(car.controls.handbrake));
      look.opacity = lerp(opacities[slot], look.opacity ?? opacities[slot], Math.exp(-dtS / GHOST_FADE_S));
      look.braking = lerp(pedal, look.braking, Math.exp(-dtS / BRAKE_FADE_S));
      this.drawShadow(car, look.opacity);
    });
    cars.forEach((car, slot) => slot !== topSlot && this.drawCar(car, slot));
    if (topSlot !== undefined && topSlot in cars) this.drawCar(cars[topSlot], topSlot);
    this.levels.ground.flush();
    this.levels.deck.flush();
  }

  destroy(): void {
    for (const part of [this.levels.ground, this.levels.deck, this.paint.source, this.normals.source]) part.destroy();
  }

  /** A car whose nose or tail is over a deck is drawn above it. */
  private batchFor({ distanceM, model }: CarView): QuadBatch {
    return [-model.lengthM, model.lengthM].some((aheadM) => isOnBridge(this.track, distanceM + aheadM))
      ? this.levels.deck
      : this.levels.ground;
  }

  /** Twice, so that it stretches from the tyres and is darkest beside them. */
  private drawShadow(car: CarView, opacity: number): void {
    const batch = this.batchFor(car).ink(UNLIT, SHADOW_OPACITY * opacity ** 3);
    for (const share of [0.3, 1]) {
      this.stamp(batch, SHADOW, { x: car.x + share * this.shadowM.x, y: car.y + share * this.shadowM.y }, car.heading);
    }
  }

  private drawCar(car: CarView, slot: number): void {
    const { opacity = 1, braking } = this.looks[slot];
    const batch = this.batchFor(car).ink(UNLIT, opacity);
    const lockRad =
      WIDEST_LOCK_RAD *
      Math.tanh((car.steerRad + SHOWN_LOCK_RAD * car.wheel - COUNTER_STEER * car.driftRad) / WIDEST_LOCK_RAD);
    const { aheadM, asideM } = this.body.frontTyre;
    for (const side of [-1, 1]) {
      this.stamp(
        batch,
        WHEEL,
        fromPose(car, this.stretch.x * aheadM, this.stretch.y * side * asideM),
        car.heading + lockRad,
      );
    }
    this.stamp(batch.ink([Math.cos(car.heading), Math.sin(car.heading), 1], opacity), BODIES[slot], car, car.heading);
    const shade = UNDER_DECK_SHADE * depthUnderDeck(this.track, car.distanceM);
    if (shade > 0) this.stamp(batch.ink(UNLIT, shade * opacity), SHADOW, car, car.heading);
    if (braking < 0.02) return;
    this.stamp(
      batch.ink(UNLIT, braking * opacity),
      BRAKE_LIGHTS,
      fromPose(car, -car.model.lengthM / 2, 0),
      car.heading,
    );
  }

  private stamp(batch: QuadBatch, { region, lengthM, widthM }: Picture, centre: Vector, heading: number): void {
    batch.stamp(region, centre, heading, this.stretch.x * lengthM, this.stretch.y * widthM);
  }
}
