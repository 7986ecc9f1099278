import type { Container } from 'pixi.js';
import { clamp, smoothstep } from '../../../../shared/src/geometry/scalar.ts';
import { distance } from '../../../../shared/src/geometry/vector.ts';
import { CAR_LENGTH_M, CAR_WIDTH_M } from '../../../../shared/src/physics/car.ts';
import { MAX_CARS } from '../../../../shared/src/race/grid.ts';
import { toScreen, type Viewport } from '../camera-view.ts';
import { WHITE } from '../effects/colours.ts';
import { QuadBatch } from '../effects/quad-batch.ts';
import { tintedShader } from '../effects/sheet.ts';
import type { CameraPose, CarView, Frame } from '../frame.ts';
import { freeSide, overlaps, surrounding, tagBox, type Box } from './tag-layout.ts';
import { createTagSheet, DOT_PIXELS, paintTagSheet, type CarLabels, type Label } from './tag-sheet.ts';

const FADE_S = 0.16;
/** Between these zooms, in pixels a metre, the cars become too small to see and dots take over. */
const DOTS_FROM = 2.4;
const DOTS_BY = 1.9;
/** A driver needs the names of the cars near by, and a clear view more than the rest. */
const MOST_TAGS_WHILE_DRIVING = 5;

interface Tag extends CarLabels {
  side: number | undefined;
  opacity: number;
}

/** What is drawn upright over the cars: names, the own car's marker, and dots from far away. */
export class Tags {
  private readonly sheet = createTagSheet();
  private readonly batch: QuadBatch;
  private tags: Tag[] = [];

  constructor(layer: Container) {
    this.batch = new QuadBatch(layer, tintedShader(this.sheet));
  }

  /** Call it whenever the cars, or their names, colours or numbers, have changed. */
  repaint(cars: readonly CarView[]): void {
    this.tags = paintTagSheet(this.sheet, cars).map((labels) => ({ ...labels, side: undefined, opacity: 0 }));
  }

  draw({ cars, ownSlot }: Frame, pose: CameraPose, viewport: Viewport, dtS: number): void {
    const screen = { x: viewport.width / 2, y: viewport.height / 2, ...viewport };
    const boxes = cars.map((car) => carBox(car, pose, viewport));
    const focus = cars.at(pose.slot ?? ownSlot ?? cars.length);
    const rank = (slot: number): number => (focus ? distance(cars[slot], focus) : cars[slot].position);
    const slots = [...cars.keys()].filter((slot) => overlaps(boxes[slot], screen)).sort((a, b) => rank(a) - rank(b));

    const dotOpacity = smoothstep(DOTS_FROM, DOTS_BY, pose.pixelsPerM);
    if (dotOpacity > 0) for (const slot of slots.toReversed()) this.show(this.tags[slot].dot, boxes[slot], dotOpacity);

    const taken = [...slots.map((slot) => boxes[slot]), ...surrounding(screen)];
    if (ownSlot !== undefined && slots.includes(ownSlot)) {
      const { marker } = this.tags[ownSlot];
      const box = tagBox(boxes[ownSlot], marker, 0);
      this.show(marker, box, 1);
      taken.push(box);
    }
    const most = ownSlot !== undefined && ownSlot === pose.slot ? MOST_TAGS_WHILE_DRIVING : MAX_CARS;
    slots
      .filter((slot) => slot !== ownSlot)
      .forEach((slot, order) => this.drawTag(this.tags[slot], boxes[slot], order < most, taken, dtS));
    this.batch.flush();
  }

  destroy(): void {
    this.batch.destroy();
    this.sheet.source.destroy();
  }

  /** A tag that has to move fades out first, and then in at its new place. */
  private drawTag(tag: Tag, car: Box, isWanted: boolean, taken: Box[], dtS: number): void {
    const side = isWanted ? freeSide(car, tag.tag, tag.opacity > 0 ? tag.side : undefined, taken) : undefined;
    if (tag.opacity === 0) tag.side = side;
    if (tag.side === undefined) return;
    tag.opacity = clamp(tag.opacity + (side === tag.side ? dtS : -dtS) / FADE_S, 0, 1);
    const box = tagBox(car, tag.tag, tag.side);
    this.show(tag.tag, box, tag.opacity);
    taken.push(box);
  }

  /** On whole device pixels, which keeps small text sharp. */
  private show({ region, width, height }: Label, { x, y }: Box, opacity: number): void {
    const snap = (pixels: number): number => Math.round(pixels * devicePixelRatio) / devicePixelRatio;
    this.batch.ink(WHITE, opacity).box(region, snap(x), snap(y), width, height);
  }
}

function carBox(car: CarView, pose: CameraPose, viewport: Viewport): Box {
  const upright = Math.abs(Math.cos(car.heading - pose.upHeading));
  const level = Math.abs(Math.sin(car.heading - pose.upHeading));
  const span = (along: number, across: number): number =>
    Math.max(DOT_PIXELS, (along * CAR_LENGTH_M + across * CAR_WIDTH_M) * pose.pixelsPerM);
  const { x, y } = toScreen(pose, viewport, car);
  return { x, y, width: span(level, upright), height: span(upright, level) };
}
