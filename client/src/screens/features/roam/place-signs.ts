import { magnitude, type Vector } from '../../../../../shared/src/geometry/vector.ts';
import type { Viewport } from '../../../frame/viewport.ts';

/** A sign for a place out of sight keeps to an ellipse this share of the screen across, clear of the instruments. */
const RING = { across: 0.4, down: 0.26 };
const ROUNDS = 20;

/** In pixels from the middle of the screen. */
export interface Sign extends Vector {
  /** Its place is out of sight, so it only points the way. */
  isFar: boolean;
}

/** A sign for each spot, about `gapPx` or more from the others. One whose spot is in sight stays on it. */
export function placeSigns(spots: readonly Vector[], screen: Viewport, gapPx: number): Sign[] {
  const beyond = ({ x, y }: Vector): number =>
    Math.max(1, magnitude(x / (RING.across * screen.width), y / (RING.down * screen.height)));
  const signs = spots.map((spot) => ({ x: spot.x / beyond(spot), y: spot.y / beyond(spot), isFar: beyond(spot) > 1 }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const sign of signs.filter(({ isFar }) => isFar)) {
      for (const other of signs) if (other !== sign) stepAway(sign, other, gapPx);
      const outside = beyond(sign);
      sign.x /= outside;
      sign.y /= outside;
    }
  }
  return signs;
}

/** Half of the way, as the other may move too. */
function stepAway(sign: Vector, other: Vector, gapPx: number): void {
  const apartPx = magnitude(sign.x - other.x, sign.y - other.y);
  if (apartPx >= gapPx) return;
  const awayRad = apartPx > 1e-6 ? Math.atan2(sign.y - other.y, sign.x - other.x) : Math.atan2(sign.x, -sign.y);
  sign.x += (Math.cos(awayRad) * (gapPx - apartPx)) / 2;
  sign.y += (Math.sin(awayRad) * (gapPx - apartPx)) / 2;
}
