import type { Run } from '../../../../../shared/src/bots/passing-places.ts';
import { fromPose } from '../../../../../shared/src/geometry/polygons.ts';
import { clamp, gapRound, lerp } from '../../../../../shared/src/geometry/scalar.ts';
import type { Corner } from '../../../../../shared/src/track/corners.ts';
import { poseAt, valueAt } from '../../../../../shared/src/track/locate.ts';
import { roadsideOf } from '../../../../../shared/src/track/sides.ts';
import type { Track } from '../../../../../shared/src/track/track.ts';
import { toScreen, type View } from '../../features/map/map-camera.ts';
import { lineThrough, stroke, token, type Pen } from '../../features/map/pen.ts';

/** The last of the run, where a car draws alongside, is marked with the braking. */
const LEAD_M = 40;
const STEP_M = 4;
const LABEL_GAP_PX = 20;

/** Marks each place to pass along the road, with a word beside it. */
export function drawPassing(pen: Pen, view: View, track: Track, places: readonly Run[]): void {
  const colour = token('good');
  for (const { brakingM, toM } of places) {
    const fromM = brakingM - LEAD_M;
    const count = Math.ceil((toM - fromM) / STEP_M);
    const points = Array.from({ length: count + 1 }, (_, i) =>
      toScreen(view, poseAt(track, lerp(fromM, toM, i / count))),
    );
    stroke(pen, lineThrough(points), colour, clamp(4 * view.pixelsPerM, 3, 10));

    const beside = poseAt(track, brakingM);
    // To the outside of the corner, where the road beyond it is not.
    const side = valueAt(track, track.smoothCurvature, toM) > 0 ? -1 : 1;
    const awayM = valueAt(track, roadsideOf(track, side).edgeM, brakingM) + LABEL_GAP_PX / view.pixelsPerM;
    const { x, y } = toScreen(view, fromPose(beside, 0, side * awayM));
    Object.assign(pen, { fillStyle: colour, strokeStyle: token('ink'), lineWidth: 4 });
    pen.strokeText('Pass', x, y);
    pen.fillText('Pass', x, y);
  }
}

/** By the corners that they lead into. */
export function describePassing({ corners, lengthM }: Track, places: readonly Run[]): string {
  const numbers = places.flatMap(({ toM }) => {
    const awayM = ({ apexM }: Corner): number => gapRound(apexM, toM, lengthM);
    return corners.toSorted((a, b) => awayM(a) - awayM(b)).at(0)?.number ?? [];
  });
  const distinct = [...new Set(numbers)].sort((a, b) => a - b);
  return distinct.length > 0 ? `${distinct.length > 1 ? 'Turns' : 'Turn'} ${distinct.join(', ')}` : 'Hard';
}
