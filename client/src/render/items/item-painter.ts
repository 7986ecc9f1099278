import type { Container } from 'pixi.js';
import { fromPose } from '../../../../shared/src/geometry/polygons.ts';
import { gapRound, smoothstep } from '../../../../shared/src/geometry/scalar.ts';
import type { Pose } from '../../../../shared/src/geometry/vector.ts';
import { SHIELD_BREAK_TICKS } from '../../../../shared/src/physics/items.ts';
import { OIL, SHOT, STORM, timeToImpact, WAVE, waveRadius, type Hazard } from '../../../../shared/src/race/hazards.ts';
import { BOX_SIZE_M, boxRowsOf, isOnBox } from '../../../../shared/src/race/item-boxes.ts';
import { poseAt, type Place } from '../../../../shared/src/track/locate.ts';
import type { Track } from '../../../../shared/src/track/track.ts';
import type { CarView, Frame } from '../../frame/frame.ts';
import { ITEM_LOOKS } from '../../frame/item-looks.ts';
import type { Shot } from '../../frame/viewport.ts';
import { levelAt } from '../cars/levels.ts';
import { PURE_WHITE, rgb } from '../gpu/colour.ts';
import { QuadBatch } from '../gpu/quad-batch.ts';
import { TINTED_SHADER } from '../gpu/sheet.ts';
import { BADGES, drawItemSheet, PICTURES } from './item-sheet.ts';

export type ItemLayers = Record<'ground' | 'deck' | 'air', Container>;

/** A picture's cell is this much wider than the box in it. */
const BOX_CELL = 1.65;
/** A box that a car has gone through pops, and grows back in this long. */
const REGROW_S = 0.45;
/** The bubble's cell is this many of its radii wide. */
const BUBBLE_CELL = 2.17;
const BADGE_M = 1.7;
const SHOT_M = 3.2;
const CLOUD_M = 7;
const FLASH_M = 16;
const SHIELD_COLOUR = rgb(ITEM_LOOKS.shield.colour);
const WAVE_COLOUR = rgb(ITEM_LOOKS.wave.colour);
const SHOT_COLOUR = rgb(ITEM_LOOKS.shot.colour);

/** Draws a party race's boxes, hazards, and what its cars carry. */
export class ItemPainter {
  private readonly track: Track;
  private readonly sheet = drawItemSheet();
  private readonly batches: Record<keyof ItemLayers, QuadBatch>;
  private readonly boxes: (Pose & Place & { poppedS: number })[];

  constructor(track: Track, layers: ItemLayers) {
    const origin = { x: track.x[0], y: track.y[0] };
    const batch = (layer: Container): QuadBatch =>
      new QuadBatch(layer, TINTED_SHADER, { uSheet: this.sheet.source }, origin);
    this.track = track;
    this.batches = { ground: batch(layers.ground), deck: batch(layers.deck), air: batch(layers.air) };
    this.boxes = boxRowsOf(track).flatMap(({ distanceM, offsetsM }) =>
      offsetsM.map((offsetM) => ({ ...poseAt(track, distanceM, offsetM), distanceM, offsetM, poppedS: -Infinity })),
    );
  }

  /** `clockS` runs in the countdown too. */
  draw(frame: Frame, { pose, options }: Shot, clockS: number): void {
    const upright = pose.upHeading - Math.PI / 2;
    // With reduced motion nothing sways, flickers or flashes.
    const swayS = options.reducedMotion ? 0 : clockS;
    if (frame.hazards) {
      this.drawBoxes(frame.cars, upright + 0.25 * Math.sin(3 * swayS), clockS);
      for (const car of frame.cars) this.drawCarried(car, upright, swayS);
      for (const hazard of frame.hazards) this.drawHazard(hazard, frame, upright, swayS);
    }
    for (const batch of Object.values(this.batches)) batch.flush();
  }

  destroy(): void {
    for (const part of [...Object.values(this.batches), this.sheet.source]) part.destroy();
  }

  private onRoad(distanceM: number): QuadBatch {
    return this.batches[levelAt(this.track, distanceM)];
  }

  private drawBoxes(cars: readonly CarView[], heading: number, clockS: number): void {
    for (const box of this.boxes) {
      const isUnder = (car: CarView): boolean =>
        gapRound(car.distanceM, box.distanceM, this.track.lengthM) < car.model.lengthM / 2 && isOnBox(car, box.offsetM);
      if (cars.some(isUnder)) box.poppedS = clockS;
      const grown = smoothstep(0, REGROW_S, clockS - box.poppedS);
      const batch = this.onRoad(box.distanceM);
      const sizeM = BOX_CELL * BOX_SIZE_M;
      batch.ink(PURE_WHITE, 1).stamp(PICTURES.box, box, heading, sizeM * grown, sizeM * grown);
      if (grown < 1)
        batch.ink(PURE_WHITE, 1 - grown).stamp(PICTURES.bubble, box, 0, sizeM * (1 + grown), sizeM * (1 + grown));
    }
  }

  private drawCarried(car: CarView, upright: number, swayS: number): void {
    const { lengthM, widthM } = car.model;
    const road = this.onRoad(car.distanceM).ink(PURE_WHITE, 1);
    if (car.boostTicks > 0) {
      const flameM = (4.5 + Math.sin(50 * swayS)) * Math.min(1, car.boostTicks / 20);
      road.stamp(PICTURES.flame, fromPose(car, -(lengthM + flameM) / 2 + 0.2, 0), car.heading, flameM, 0.9 * widthM);
    } else if (car.item) {
      road.stamp(BADGES[car.item], fromPose(car, -(lengthM + BADGE_M) / 2 - 0.2, 0), upright, BADGE_M, BADGE_M);
    }
    if (car.shieldTicks > 0) {
      const left = Math.min(1, car.shieldTicks / SHIELD_BREAK_TICKS);
      const sizeM = (lengthM + 1.6) * (2 - left);
      this.batches.air.ink(SHIELD_COLOUR, left).stamp(PICTURES.bubble, car, 0, sizeM, sizeM);
    }
  }

  private drawHazard(hazard: Hazard, { cars, raceTimeS }: Frame, upright: number, swayS: number): void {
    const { air } = this.batches;
    const ageS = raceTimeS - hazard.fromS;
    const place = poseAt(this.track, hazard.distanceM, hazard.offsetM);
    const [user, target] = [cars[hazard.slot], hazard.targetSlot < 0 ? undefined : cars[hazard.targetSlot]];
    if (ageS < 0) return;
    if (hazard.kind === 'oil') {
      const sizeM = 2.6 * OIL.radiusM * Math.min(1, 0.3 + ageS / OIL.spreadS);
      this.onRoad(hazard.distanceM).ink(PURE_WHITE, 1).stamp(PICTURES.oil, place, hazard.id, sizeM, sizeM);
    } else if (hazard.kind === 'shot') {
      const leftM = target ? SHOT.closingMs * timeToImpact(hazard, target, this.track.lengthM) : Infinity;
      // The picture is ahead of the server's word, so a shot that has reached its car is taken to have landed.
      if (target && leftM < 0 && Math.abs(target.offsetM - hazard.offsetM) < target.model.widthM / 2 + SHOT.radiusM)
        return;
      const heading = place.heading + Math.atan2(hazard.asideMs, hazard.alongMs);
      air
        .ink(PURE_WHITE, 0.9)
        .stamp(PICTURES.flame, fromPose({ ...place, heading }, -0.85 * SHOT_M, 0), heading, SHOT_M, 1);
      air.ink(PURE_WHITE, 1).stamp(PICTURES.shot, place, heading, SHOT_M, SHOT_M);
      if (!target || leftM < 0) return;
      // The sight closes in, and turns white when the shot can no longer follow a swerve.
      const sizeM = target.model.lengthM + 1.5 + 0.08 * leftM;
      air
        .ink(leftM < SHOT.committedM ? PURE_WHITE : SHOT_COLOUR, 1)
        .stamp(PICTURES.sight, target, target.heading, sizeM, sizeM);
    } else if (hazard.kind === 'wave') {
      const [reachM, radiusM] = [BUBBLE_CELL * WAVE.radiusM, BUBBLE_CELL * waveRadius(ageS)];
      air.ink(WAVE_COLOUR, 0.3 * Math.min(1, ageS / WAVE.chargeS)).stamp(PICTURES.bubble, user, 0, reachM, reachM);
      air.ink(WAVE_COLOUR, 0.9).stamp(PICTURES.bubble, user, 0, radiusM, radiusM);
    } else if (target && ageS < STORM.gatherS) {
      const sizeM = CLOUD_M * (0.6 + (0.4 * ageS) / STORM.gatherS);
      const above = fromPose({ ...target, heading: upright }, 0.3 * Math.sin(6 * swayS), 0.75 * CLOUD_M);
      air.ink(PURE_WHITE, 0.9 * Math.min(1, 2 * ageS)).stamp(PICTURES.cloud, above, upright, sizeM, sizeM);
    } else if (target && swayS > 0) {
      air
        .ink(PURE_WHITE, Math.max(0, 1 - (ageS - STORM.gatherS) / STORM.flashS))
        .stamp(PICTURES.flash, target, 0, FLASH_M, FLASH_M);
    }
  }
}
