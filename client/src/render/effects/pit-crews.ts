import { fromPose } from '../../../../shared/src/geometry/polygons.ts';
import { poseAt } from '../../../../shared/src/track/locate.ts';
import { ACROSS_PIT_M, boxAt, pitLaneOf, pitOffset } from '../../../../shared/src/track/pit-lane.ts';
import type { Track } from '../../../../shared/src/track/track.ts';
import type { CarView } from '../../frame/frame.ts';
import { PURE_WHITE, rgb } from '../gpu/colour.ts';
import type { QuadBatch } from '../gpu/quad-batch.ts';
import { SHAPES } from './shape-sheet.ts';

/** From the car's side: at work, and standing back. */
const REACH_M = { working: 0.3, waiting: 0.75 };
const CORNERS = [-1, 1].flatMap((end) => [-1, 1].map((side) => [end, side]));

/** A mechanic for each wheel, in the car's colour, at the box of every car that is on its way in or out. */
export function drawPitCrews(batch: QuadBatch, track: Track, cars: readonly CarView[]): void {
  for (const { pitBox, pitStage, isCalledIn, model, colour } of cars) {
    if (pitBox === 0 || !(pitStage || isCalledIn)) continue;
    const lane = pitLaneOf(track);
    const pastM = boxAt(lane, pitBox);
    const box = poseAt(track, lane.entryM + pastM, pitOffset(lane, track, pastM, ACROSS_PIT_M.box));
    const asideM = model.widthM / 2 + REACH_M[pitStage === 'stopped' ? 'working' : 'waiting'];
    for (const [end, side] of CORNERS) {
      const place = fromPose(box, (end * model.wheelbaseM) / 2, side * asideM);
      batch.ink([0, 0, 0], 0.5).stamp(SHAPES.dot, place, box.heading, 1.1, 0.8);
      batch.ink(rgb(colour), 1).stamp(SHAPES.dot, place, box.heading, 0.95, 0.62);
      batch.ink(PURE_WHITE, 1).stamp(SHAPES.dot, place, 0, 0.42, 0.42);
    }
  }
}
