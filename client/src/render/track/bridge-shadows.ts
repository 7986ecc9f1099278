import { smoothstep } from '../../../../shared/src/geometry/scalar.ts';
import { poseAt, valueAt } from '../../../../shared/src/track/locate.ts';
import { roadsideOf, type Side } from '../../../../shared/src/track/sides.ts';
import type { Track } from '../../../../shared/src/track/track.ts';
import { isInView, type View } from '../gpu/view.ts';
import type { Sketch } from '../sketch/sketch.ts';

const DECK_HEIGHT_M = 5.5;
const PARAPET_M = 0.7;
const SLICES = 10;
/** A deck fades in at each end, where a shadow would show through as a seam. */
const CLEAR_ENDS_M = 4.5;

/** A deck is drawn above the cars, not in the tiles. Its shadow is, and shows how it rises from each end. */
export function sketchBridgeShadows(sketch: Sketch, track: Track, view: View): void {
  for (const { x, y, overM, reachM } of track.bridges) {
    if (!isInView(view, x, y, 2 * reachM + 4 * DECK_HEIGHT_M)) continue;
    sketch.moveTo(x, y, 0);
    const corner = (slice: number, side: Side): number[] => {
      const share = (2 * slice) / SLICES - 1;
      const distanceM = overM + share * (reachM - CLEAR_ENDS_M);
      const outM = valueAt(track, roadsideOf(track, side).barrierM, distanceM) + PARAPET_M;
      const pose = poseAt(track, distanceM, side * outM);
      return [pose.x - x, pose.y - y, DECK_HEIGHT_M * smoothstep(1, 0.5, Math.abs(share))];
    };
    for (let slice = 0; slice < SLICES; slice++) {
      const slab = [...corner(slice, -1), ...corner(slice + 1, -1), ...corner(slice + 1, 1), ...corner(slice, 1)];
      sketch.shadow(slab);
      sketch.occlude(slab, 0.5 + 0.4 * (slab[2] + slab[5]), 0.4);
    }
  }
}
