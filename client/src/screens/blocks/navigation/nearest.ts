export type Direction = 'up' | 'down' | 'left' | 'right';

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Straying sideways counts this many times the distance ahead, so that the focus keeps to its row or column. */
const SIDEWAYS_COST = 4;

/** The index of the box that a player pressing `direction` from `from` most likely means. */
export function nearestInDirection(from: Box, boxes: readonly Box[], direction: Direction): number | undefined {
  const start = facing(from, direction);
  const costs = boxes.map((box) => {
    const { near, far, side, otherSide } = facing(box, direction);
    if ((near + far) / 2 <= start.far) return Infinity;
    const sideways = Math.max(0, side - start.otherSide, start.side - otherSide);
    return Math.max(0, near - start.far) + SIDEWAYS_COST * sideways + Math.abs(side - start.side) / 100;
  });
  const least = Math.min(...costs);
  return least === Infinity ? undefined : costs.indexOf(least);
}

/** A box's edges as seen when moving in `direction`. */
function facing(box: Box, direction: Direction): { near: number; far: number; side: number; otherSide: number } {
  const isVertical = direction === 'up' || direction === 'down';
  const [low, high] = isVertical ? [box.top, box.bottom] : [box.left, box.right];
  const [side, otherSide] = isVertical ? [box.left, box.right] : [box.top, box.bottom];
  const [near, far] = direction === 'down' || direction === 'right' ? [low, high] : [-high, -low];
  return { near, far, side, otherSide };
}
