import type { Pose } from '../../../../shared/src/geometry/vector.ts';
import { poseAt } from '../../../../shared/src/track/locate.ts';
import {
  ACROSS_PIT_M,
  boxAt,
  pavedWidth,
  PIT_BOXES,
  pitLaneOf,
  pitOffset,
} from '../../../../shared/src/track/pit-lane.ts';
import type { Scene } from '../../frame/frame.ts';
import { rgb, scaled, type Rgb } from '../gpu/colour.ts';
import { detail, featureAt, patch, type Feature, type FeatureLayers } from '../sketch/features.ts';
import { MATERIAL, type Material } from '../sketch/materials.ts';
import { WHITE } from '../sketch/paints.ts';
import { centred, level } from '../sketch/shapes.ts';
import { numberCell } from '../sketch/signs.ts';

const PIECE_M = 2;
const LINE_M = 0.16;
const YELLOW: Rgb = [0.98, 0.8, 0.12];
const BLUE: Rgb = [0.1, 0.4, 0.85];
/** Between the lane that cars follow and the boxes. */
const DIVIDE_M = 3.95;
const ARROW_EVERY_M = 9;
const LIGHT = { everyM: 24, reachM: 16, strength: 0.55 };

/** The pit lane's paving, lines and boxes. */
export function pitLaneFeatures({ track, theme }: Scene): FeatureLayers {
  const lane = pitLaneOf(track);
  const { approachM, mouthM, exitM, lengthM, boxStepM } = lane;
  const at = (pastM: number, beyondM: number): Pose =>
    poseAt(track, lane.entryM + pastM, pitOffset(lane, track, pastM, beyondM, 0));
  const outer = (pastM: number): number => pavedWidth(lane, pastM);
  const steps = (fromM: number, toM: number, stepM: number): number[] =>
    Array.from({ length: Math.ceil((toM - fromM) / stepM) }, (_, i) => fromM + i * stepM);

  /** A strip along the lane between two distances from the road's edge, as far as the paving reaches. */
  const strip = (
    [fromM, toM]: number[],
    nearM: number,
    farM: number,
    colour: Rgb,
    material: Material = MATERIAL.matt,
  ): Feature[] =>
    steps(fromM, toM, PIECE_M).map((startM) => {
      const [start, end] = [startM, Math.min(toM, startM + PIECE_M)].map((pastM) =>
        [nearM, farM].map((beyondM) => at(pastM, Math.min(beyondM, outer(pastM)))),
      );
      return patch([...start, ...end.toReversed()], colour, material);
    });

  const arrow = (pastM: number): Feature =>
    featureAt(at(pastM, outer(pastM) / 2 + 0.3), 3, (sketch) => {
      for (const y of [1.1, -1.1]) sketch.decal([1.2, 0, 0, 0.1, 0, 0, -1.1, y, 0, 0, y, 0], WHITE);
    });

  const box = (number: number): Feature => {
    const pose = at(boxAt(lane, number), ACROSS_PIT_M.box);
    return featureAt({ ...pose, heading: pose.heading - Math.PI / 2 }, boxStepM, (sketch) => {
      for (const end of [-1, 1]) sketch.decal(level(centred(2.4, LINE_M, 0, end * (boxStepM / 2 - 0.35)), 0), YELLOW);
      sketch.decal(level(centred(2.6, 1.3), 0), WHITE, MATERIAL.stencil, numberCell(number));
    });
  };

  const road = rgb(theme.palette.road);
  const floors = [
    ...strip([-approachM, lengthM], 0, ACROSS_PIT_M.far, scaled(road, 1.12), MATERIAL.asphalt),
    ...strip([lane.firstBoxM - boxStepM, exitM], DIVIDE_M, ACROSS_PIT_M.far, scaled(road, 1.5), MATERIAL.asphalt),
    // The mouth is blue wherever driving in counts.
    ...strip([0, mouthM], ACROSS_PIT_M.near, ACROSS_PIT_M.far, BLUE, MATERIAL.asphalt),
    ...steps(mouthM, exitM, 2 * PIECE_M).flatMap((pastM) => [
      ...strip([pastM, pastM + PIECE_M], 0.15, ACROSS_PIT_M.near, YELLOW),
      ...strip([pastM + PIECE_M, pastM + 2 * PIECE_M], 0.15, ACROSS_PIT_M.near, scaled(road, 0.4)),
    ]),
    ...[
      ...strip([lane.firstBoxM - boxStepM, exitM], DIVIDE_M - LINE_M, DIVIDE_M, WHITE),
      ...[0, exitM].flatMap((pastM) => strip([pastM, pastM + 0.5], ACROSS_PIT_M.near, ACROSS_PIT_M.far, WHITE)),
      ...steps(-0.6 * approachM, mouthM - 2, ARROW_EVERY_M).map(arrow),
      ...Array.from({ length: PIT_BOXES }, (_, i) => box(i + 1)),
    ].map(detail),
  ];
  const colour = scaled(rgb(theme.light.lamp), LIGHT.strength);
  const lights = steps(0, exitM, LIGHT.everyM).map((pastM) => {
    const { x, y } = at(pastM, DIVIDE_M);
    return { x, y, colour, reachM: LIGHT.reachM };
  });
  return { floors, fixtures: [], lights };
}
