import type { Vector } from '../../../../shared/src/geometry/vector.ts';

/** A rectangle on the screen, by its centre. */
export interface Box extends Vector {
  width: number;
  height: number;
}

/** Where a tag can sit, best first: above its car, then below, right and left. */
const SIDES: readonly Vector[] = [
  { x: 0, y: -1 },
  { x: 0, y: 1 },
  { x: 1, y: 0 },
  { x: -1, y: 0 },
];
export const [ABOVE, BELOW] = [0, 1];
const GAP_PIXELS = 4;
/** A tag needs this much spare room to take a place but none to keep it, so that it does not flicker. */
const SPARE_PIXELS = 5;
/** With this much, it leaves a place that will do for the best one. */
const AMPLE_PIXELS = 20;

export function tagBox(car: Box, size: Pick<Box, 'width' | 'height'>, side: number): Box {
  const x = car.x + SIDES[side].x * ((car.width + size.width) / 2 + GAP_PIXELS);
  const y = car.y + SIDES[side].y * ((car.height + size.height) / 2 + GAP_PIXELS);
  return { x, y, width: size.width, height: size.height };
}

export function overlaps(a: Box, b: Box, margin = 0): boolean {
  return (
    Math.abs(a.x - b.x) < (a.width + b.width) / 2 + margin && Math.abs(a.y - b.y) < (a.height + b.height) / 2 + margin
  );
}

/** The side of the car where a tag covers none of the `taken` boxes, if there is one. */
export function freeSide(
  car: Box,
  size: Pick<Box, 'width' | 'height'>,
  current: number | undefined,
  taken: readonly Box[],
): number | undefined {
  const isFree = (side: number, margin: number): boolean => {
    const box = tagBox(car, size, side);
    return taken.every((other) => other === car || !overlaps(box, other, margin));
  };
  if (isFree(ABOVE, AMPLE_PIXELS)) return ABOVE;
  if (current !== undefined && isFree(current, 0)) return current;
  const side = SIDES.findIndex((_, each) => isFree(each, SPARE_PIXELS));
  return side < 0 ? undefined : side;
}

/** The four boxes beyond a box's sides. */
export function surrounding(box: Box): Box[] {
  return SIDES.map(({ x, y }) => ({ ...box, x: box.x + x * box.width, y: box.y + y * box.height }));
}
