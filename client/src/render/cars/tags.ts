import type { Container } from 'pixi.js';
import { clamp } from '../../../../shared/src/geometry/scalar.ts';
import { distance } from '../../../../shared/src/geometry/vector.ts';
import { MAX_CARS } from '../../../../shared/src/race/grid.ts';
import type { CameraPose, CarView } from '../../frame/frame.ts';
import { toScreen, type Shot, type Viewport } from '../../frame/viewport.ts';
import { PURE_WHITE } from '../gpu/colour.ts';
import { QuadBatch } from '../gpu/quad-batch.ts';
import { TINTED_SHADER } from '../gpu/sheet.ts';
import type { ViewTurn } from '../gpu/view.ts';
import { ABOVE, BELOW, freeSide, overlaps, surrounding, tagBox, type Box } from './tag-layout.ts';
import { createTagSheet, DOT_PIXELS, paintTagSheet, type CarLabels, type Label } from './tag-sheet.ts';

const FADE_S = 0.16;
/** From further out the cars are too small to find, and dots take over. */
const DOTS_BELOW_PIXELS_PER_M = 3.5;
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
  private labels: CarLabels[] = [];
  /** Each view places and fades its own. */
  private tagsByView: Tag[][] = [];
  private readonly dotOpacities: number[] = [];

  constructor(layer: Container) {
    this.batch = new QuadBatch(layer, TINTED_SHADER, { uSheet: this.sheet.source });
  }

  /** Call it whenever the cars, or their names, colours or numbers, have changed. */
  repaint(cars: readonly CarView[]): void {
    this.labels = paintTagSheet(this.sheet, cars);
    this.tagsByView = [];
  }

  draw(cars: readonly CarView[], { pose, viewport, options, ownSlot }: Shot, turn: ViewTurn, dtS: number): void {
    const tags = (this.tagsByView[turn.index] ??= this.labels.map((labels) => ({
      ...labels,
      side: undefined,
      opacity: 0,
    })));
    const screen = { x: viewport.width / 2, y: viewport.height / 2, ...viewport };
    const boxes = cars.map((car) => carBox(car, pose, viewport));
    const focus = cars.at(pose.slot ?? ownSlot ?? cars.length);
    const rank = (slot: number): number => (focus ? distance(cars[slot], focus) : cars[slot].position);
    const slots = [...cars.keys()]
      .filter((slot) => !cars[slot].isOut && overlaps(boxes[slot], screen))
      .sort((a, b) => rank(a) - rank(b));

    const wantsDots = pose.slot === undefined && pose.pixelsPerM < DOTS_BELOW_PIXELS_PER_M;
    const dotOpacity = (this.dotOpacities[turn.index] = faded(this.dotOpacities[turn.index] ?? 0, wantsDots, dtS));
    for (const slot of slots.toReversed()) this.show(tags[slot].dot, boxes[slot], dotOpacity);

    const taken = [...slots.map((slot) => boxes[slot]), ...surrounding(screen)];
    if (ownSlot !== undefined && slots.includes(ownSlot)) {
      const { marker } = tags[ownSlot];
      // Above a car that points up the screen it would hide the road, so there it goes below, upside down.
      const isBelow = options.orientation === 'car-up' && ownSlot === pose.slot;
      const box = tagBox(boxes[ownSlot], marker, isBelow ? BELOW : ABOVE);
      this.show(isBelow ? { ...marker, height: -marker.height } : marker, box, 1);
      taken.push(box);
    }
    const most =
      ownSlot !== undefined && ownSlot === pose.slot ? Math.ceil(MOST_TAGS_WHILE_DRIVING / turn.count) : MAX_CARS;
    slots
      .filter((slot) => slot !== ownSlot)
      .forEach((slot, order) => this.drawTag(tags[slot], boxes[slot], order < most, taken, dtS));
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
    tag.opacity = faded(tag.opacity, side === tag.side, dtS);
    const box = tagBox(car, tag.tag, tag.side);
    this.show(tag.tag, box, tag.opacity);
    taken.push(box);
  }

  /** On whole device pixels, which keeps small text sharp. */
  private show({ region, width, height }: Label, { x, y }: Box, opacity: number): void {
    if (opacity === 0) return;
    const snap = (pixels: number): number => Math.round(pixels * devicePixelRatio) / devicePixelRatio;
    this.batch.ink(PURE_WHITE, opacity).box(region, snap(x), snap(y), width, height);
  }
}

function faded(opacity: number, isWanted: boolean, dtS: number): number {
  return clamp(opacity + (isWanted ? dtS : -dtS) / FADE_S, 0, 1);
}

function carBox(car: CarView, pose: CameraPose, viewport: Viewport): Box {
  const upright = Math.abs(Math.cos(car.heading - pose.upHeading));
  const level = Math.abs(Math.sin(car.heading - pose.upHeading));
  const span = (along: number, across: number): number =>
    Math.max(DOT_PIXELS, (along * car.model.lengthM + across * car.model.widthM) * pose.pixelsPerM);
  const { x, y } = toScreen(pose, viewport, car);
  return { x, y, width: span(level, upright), height: span(upright, level) };
}
