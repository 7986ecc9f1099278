import { Container } from 'pixi.js';
import type { CameraPose, CarView, Frame, Scene, ViewOptions } from '../frame/frame.ts';
import { viewRadiusM, type Viewport } from '../frame/viewport.ts';
import { Fleet } from './cars/fleet.ts';
import { carOpacities } from './cars/opacity.ts';
import { Tags } from './cars/tags.ts';
import { stirAir, type Air } from './effects/emitters.ts';
import { spraysOf } from './effects/particle-kinds.ts';
import { Particles } from './effects/particles.ts';
import { drawShapes } from './effects/shape-sheet.ts';
import { isInSight, type Sight } from './effects/sight.ts';
import { SkidMarks } from './effects/skid-marks.ts';
import { QuadBatch } from './gpu/quad-batch.ts';
import { TINTED_SHADER } from './gpu/sheet.ts';
import { drawBotLine, drawSightings } from './overlays/bot-senses.ts';
import { adviceAlong, drawGuide, type Advice } from './overlays/guide.ts';

/** After a stall, effects carry on from where they were. */
const LONGEST_FRAME_S = 0.25;
/** Smoke from a car this far off screen can still drift into view. */
const DRIFT_M = 15;

/**
 * All that moves in one scene, as layers for the stage to slot between the backdrop's, lowest first. All but `labels`
 * are in world metres with y north, so their parent carries the camera's transform.
 */
export class Action {
  /** On the road, under the cars: skid marks and the racing-line guide. */
  readonly ground = new Container();
  /** Cars and their shadows, below any bridge's deck. */
  readonly cars = new Container();
  /** Cars that are up on a bridge, with their marks and guide: above its deck. */
  readonly bridgeCars = new Container();
  /** Above all cars and below arches and the gantry: smoke, dust, sparks and a bot's sensors. */
  readonly air = new Container();
  /** In CSS pixels from the top left, above everything and unlit: names and markers. */
  readonly labels = new Container();

  private readonly scene: Scene;
  private readonly shapes = drawShapes();
  private readonly batches: Record<'ground' | 'deck' | 'air', QuadBatch>;
  private readonly fleet: Fleet;
  private readonly tags = new Tags(this.labels);
  private readonly skids: SkidMarks;
  private readonly wake: Air;
  private readonly advice: Advice[];
  private painted: Pick<CarView, 'name' | 'colour' | 'number' | 'isBot'>[] = [];
  private raceNumber: number | undefined;

  constructor(scene: Scene) {
    const { track, theme, line } = scene;
    const origin = { x: track.x[0], y: track.y[0] };
    const batch = (layer: Container): QuadBatch =>
      new QuadBatch(layer, TINTED_SHADER, { uSheet: this.shapes.source }, origin);
    this.scene = scene;
    this.batches = { ground: batch(this.ground), deck: batch(this.bridgeCars), air: batch(this.air) };
    this.fleet = new Fleet(scene, { ground: this.cars, deck: this.bridgeCars }, origin);
    this.skids = new SkidMarks(scene);
    this.wake = { track, isOpen: scene.isOpen, particles: new Particles(), sprays: spraysOf(theme) };
    this.advice = adviceAlong(line);
  }

  update(frame: Frame, options: ViewOptions, pose: CameraPose, viewport: Viewport, elapsedS: number): void {
    const { scene, batches, wake } = this;
    const { cars } = frame;
    const dtS = Math.min(elapsedS, LONGEST_FRAME_S);
    const raceDtS = Math.min(elapsedS * (frame.timeScale ?? 1), LONGEST_FRAME_S);
    const seen = frame.ghost ? { ...frame, cars: [...cars, frame.ghost] } : frame;
    const view: Sight = { x: pose.x, y: pose.y, pixelsPerM: pose.pixelsPerM, radiusM: viewRadiusM(pose, viewport) };
    const followed = pose.slot === undefined ? undefined : cars.at(pose.slot);
    this.noticeChanges(seen);

    this.skids.follow(cars);
    this.skids.draw(batches, view);
    wake.particles.advance(raceDtS);
    for (const car of cars) if (isInSight(view, car, DRIFT_M)) stirAir(wake, car, cars, options.reducedMotion, raceDtS);
    wake.particles.draw(batches.air, pose.pixelsPerM);

    if (options.guide) drawGuide(batches, scene, this.advice, followed, view);
    if (options.botSenses && followed?.isBot) {
      drawBotLine(batches, scene, followed, pose.pixelsPerM);
      drawSightings(batches.air, scene, followed, cars, pose.pixelsPerM);
    }
    for (const batch of Object.values(batches)) batch.flush();
    this.fleet.draw(seen.cars, carOpacities(frame, pose.slot), pose.slot, dtS);
    this.tags.draw(seen, pose, viewport, options.orientation === 'car-up', dtS);
  }

  destroy(): void {
    const layers = [this.ground, this.cars, this.bridgeCars, this.air, this.labels];
    const parts = [...Object.values(this.batches), this.shapes.source, this.fleet, this.tags, ...layers];
    for (const part of parts) part.destroy();
  }

  private noticeChanges({ cars, raceNumber }: Frame): void {
    if (raceNumber !== this.raceNumber) {
      this.raceNumber = raceNumber;
      this.skids.clear();
      this.wake.particles.clear();
    }
    const isPainted = ({ name, colour, number, isBot }: CarView, slot: number): boolean => {
      const was = this.painted[slot];
      return name === was.name && colour === was.colour && number === was.number && isBot === was.isBot;
    };
    if (cars.length === this.painted.length && cars.every(isPainted)) return;
    this.painted = cars.map(({ name, colour, number, isBot }) => ({ name, colour, number, isBot }));
    this.fleet.repaint(cars);
    this.tags.repaint(cars);
  }
}
