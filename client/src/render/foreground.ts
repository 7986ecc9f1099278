import { Container } from 'pixi.js';
import { buildLine } from '../../../shared/src/bots/racing-line.ts';
import { TAU } from '../../../shared/src/geometry/scalar.ts';
import { spinShare } from '../../../shared/src/physics/items.ts';
import { DRY, lineWetnessAt, rainAt } from '../../../shared/src/physics/weather.ts';
import { rainfallOf } from '../../../shared/src/world/rainfall.ts';
import type { CarView, Frame, Scene } from '../frame/frame.ts';
import { viewRadiusM, type Shot } from '../frame/viewport.ts';
import { Fleet } from './cars/fleet.ts';
import { carOpacities } from './cars/opacity.ts';
import { Tags } from './cars/tags.ts';
import { smokeOut, stirAir, type Air } from './effects/emitters.ts';
import { spraysOf } from './effects/particle-kinds.ts';
import { Particles } from './effects/particles.ts';
import { drawPitCrews } from './effects/pit-crews.ts';
import { drawRainfall } from './effects/rainfall.ts';
import { drawShapes } from './effects/shape-sheet.ts';
import { isInAnySight, type Sight } from './effects/sight.ts';
import { SkidMarks } from './effects/skid-marks.ts';
import { QuadBatch } from './gpu/quad-batch.ts';
import { TINTED_SHADER } from './gpu/sheet.ts';
import type { ViewTurn } from './gpu/view.ts';
import type { ItemLayers, ItemPainter } from './items/item-painter.ts';
import { drawBotLine, drawSightings } from './overlays/bot-senses.ts';
import { adviceAlong, drawGuide, type Advice } from './overlays/guide.ts';

/** After a stall, effects carry on from where they were. */
const LONGEST_FRAME_S = 0.25;
/** Smoke from a car this far off screen can still drift into view. */
const DRIFT_M = 15;
/** From this wetness the guide shows the braking zones for a soaked road. */
const WET_GUIDE_FROM = 0.3;

type Batches = Record<'ground' | 'deck' | 'air', QuadBatch>;

/**
 * All that moves in one scene, as layers for the stage to slot between the backdrop's, lowest first. All but `labels`
 * are in world metres with y north, so their parent carries the camera's transform.
 */
export class Foreground {
  /** On the road, under the cars: skid marks and the racing-line guide. */
  readonly ground = new Container();
  /** Cars and their shadows, below any bridge's deck. */
  readonly cars = new Container();
  /** Cars that are up on a bridge, with their marks and guide: above its deck. */
  readonly bridgeCars = new Container();
  /** Above all cars and below arches and the gantry: smoke, spray, sparks, rain and a bot's sensors. */
  readonly air = new Container();
  /** In CSS pixels from the top left, above everything and unlit: names and markers. */
  readonly labels = new Container();

  private readonly scene: Scene;
  private readonly shapes = drawShapes();
  /** Effects are written once for all of a frame's views, and overlays for each. */
  private readonly effects: Batches;
  private readonly overlays: Batches;
  private readonly itemLayers: ItemLayers;
  /** Its code is fetched for the first race with items. */
  private items: ItemPainter | 'loading' | undefined;
  private readonly fleet: Fleet;
  private readonly tags = new Tags(this.labels);
  private readonly skids: SkidMarks;
  private readonly wake: Air;
  private readonly advice: Record<'dry' | 'wet', Advice[]>;
  private painted: Pick<CarView, 'name' | 'colour' | 'pattern' | 'number' | 'isBot'>[] = [];
  /** Runs in the countdown too, and stands still in a pause. */
  private effectsS = 0;
  private raceNumber: number | undefined;

  constructor(scene: Scene) {
    const { track, theme, line } = scene;
    const origin = { x: track.x[0], y: track.y[0] };
    const batch = (layer: Container): QuadBatch =>
      new QuadBatch(layer, TINTED_SHADER, { uSheet: this.shapes.source }, origin);
    this.scene = scene;
    const batches = (): Batches => ({ ground: batch(this.ground), deck: batch(this.bridgeCars), air: batch(this.air) });
    this.effects = batches();
    this.overlays = batches();
    const layerIn = (parent: Container): Container => parent.addChild(new Container());
    this.itemLayers = { ground: layerIn(this.ground), deck: layerIn(this.bridgeCars), air: layerIn(this.air) };
    this.fleet = new Fleet(scene, { ground: this.cars, deck: this.bridgeCars }, origin);
    this.skids = new SkidMarks(scene);
    this.wake = { track, isOpen: scene.isOpen, particles: new Particles(), sprays: spraysOf(theme) };
    this.advice = { dry: adviceAlong(line), wet: adviceAlong(buildLine(track, line.offsetM, line.model, 1)) };
  }

  /** Once a frame: moves on, and writes what is the same from every view. */
  update(frame: Frame, shots: readonly Shot[], elapsedS: number): void {
    const { effects, wake } = this;
    const { cars } = frame;
    const raceDtS = Math.min(elapsedS * (frame.timeScale ?? 1), LONGEST_FRAME_S);
    this.effectsS += raceDtS;
    const seen = withGhost(frame);
    const sights = shots.map(sightOf);
    const [{ options, pose }] = shots;
    this.noticeChanges(seen, frame.raceNumber);

    this.skids.follow(cars);
    this.skids.draw(effects, sights);
    wake.particles.advance(raceDtS);
    for (const car of cars) {
      if (!isInAnySight(sights, car, DRIFT_M)) continue;
      if (car.isOut) smokeOut(wake, car, raceDtS);
      else stirAir(wake, car, cars, options.reducedMotion, raceDtS);
    }
    this.drawItems(frame, shots[0]);
    drawPitCrews(effects.air, this.scene.track, cars);
    wake.particles.draw(effects.air, Math.max(...sights.map(({ pixelsPerM }) => pixelsPerM)));
    for (const batch of Object.values(effects)) batch.flush();

    const opacities = shots
      .map((shot) => carOpacities(frame, shot.pose.slot))
      .reduce((most, each) => most.map((opacity, slot) => Math.max(opacity, each[slot])));
    this.fleet.draw(
      options.reducedMotion ? seen : seen.map(spun),
      opacities,
      pose.slot,
      Math.min(elapsedS, LONGEST_FRAME_S),
    );
  }

  /** Writes what belongs to one view, to be drawn before the next is written. */
  annotate(frame: Frame, shot: Shot, turn: ViewTurn, rainShare: number, elapsedS: number): void {
    const { scene, overlays } = this;
    const { options, pose } = shot;
    const followed = pose.slot === undefined ? undefined : frame.cars.at(pose.slot);
    const { weather = DRY } = frame;
    const timeS = Math.max(0, frame.raceTimeS);
    const advice = this.advice[lineWetnessAt(weather, timeS) > WET_GUIDE_FROM ? 'wet' : 'dry'];
    if (options.guide) drawGuide(overlays, scene, advice, followed, sightOf(shot));
    const rainfall = rainfallOf(scene.theme);
    if (rainfall && !options.reducedMotion) {
      drawRainfall(overlays.air, rainfall, rainShare * rainAt(weather, timeS), this.effectsS, sightOf(shot));
    }
    if (options.botSenses && followed?.isBot) {
      drawBotLine(overlays, scene, followed, pose.pixelsPerM);
      drawSightings(overlays.air, scene, followed, frame.cars, pose.pixelsPerM);
    }
    for (const batch of Object.values(overlays)) batch.flush();
    this.tags.draw(withGhost(frame), shot, turn, Math.min(elapsedS, LONGEST_FRAME_S));
  }

  destroy(): void {
    const layers = [this.ground, this.cars, this.bridgeCars, this.air, this.labels];
    const batches = [...Object.values(this.effects), ...Object.values(this.overlays)];
    const items = typeof this.items === 'object' ? [this.items] : [];
    const parts = [
      ...batches,
      ...items,
      this.shapes.source,
      this.fleet,
      this.tags,
      ...Object.values(this.itemLayers),
      ...layers,
    ];
    for (const part of parts) part.destroy();
  }

  private drawItems(frame: Frame, shot: Shot): void {
    if (typeof this.items === 'object') return this.items.draw(frame, shot, this.effectsS);
    if (this.items || !frame.hazards) return;
    this.items = 'loading';
    void import('./items/item-painter.ts').then(({ ItemPainter }) => {
      if (!this.ground.destroyed) this.items = new ItemPainter(this.scene.track, this.itemLayers);
    });
  }

  private noticeChanges(cars: readonly CarView[], raceNumber: number): void {
    if (raceNumber !== this.raceNumber) {
      this.raceNumber = raceNumber;
      this.skids.clear();
      this.wake.particles.clear();
    }
    const isPainted = ({ name, colour, pattern, number, isBot }: CarView, slot: number): boolean => {
      const was = this.painted[slot];
      return (
        name === was.name &&
        colour === was.colour &&
        pattern === was.pattern &&
        number === was.number &&
        isBot === was.isBot
      );
    };
    if (cars.length === this.painted.length && cars.every(isPainted)) return;
    this.painted = cars.map(({ name, colour, pattern, number, isBot }) => ({ name, colour, pattern, number, isBot }));
    this.fleet.repaint(cars);
    this.tags.repaint(cars);
  }
}

/** A hit turns the body once round. That is only for show, so the camera and the steering stay as they were. */
function spun(car: CarView): CarView {
  const share = spinShare(car);
  return share > 0 ? { ...car, heading: car.heading + TAU * share * (2 - share) } : car;
}

function withGhost({ cars, ghost }: Frame): readonly CarView[] {
  return ghost ? [...cars, ghost] : cars;
}

function sightOf({ pose, viewport }: Shot): Sight {
  return { x: pose.x, y: pose.y, pixelsPerM: pose.pixelsPerM, radiusM: viewRadiusM(pose, viewport) };
}
