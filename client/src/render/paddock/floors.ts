import { edgesOf, middleOf, rectangle, type Box, type Segment } from '../../../../shared/src/geometry/polygons.ts';
import type { Paddock } from '../../../../shared/src/world/paddock/paddock.ts';
import type { Theme } from '../../../../shared/src/world/theme.ts';
import { mixed, rgb, scaled, type Rgb } from '../gpu/colour.ts';
import { detail, featureAlong, featureAt, patch, type Feature } from '../sketch/features.ts';
import { MATERIAL } from '../sketch/materials.ts';
import { CHARCOAL, CONCRETE, WHITE, type Paints } from '../sketch/paints.ts';
import { centred, dashes, level, type Plan } from '../sketch/shapes.ts';
import { SIGN_ASPECT, sponsorCell, upright } from '../sketch/signs.ts';
import type { Sketch } from '../sketch/sketch.ts';

/** A garage or a yard, and the team that has it. */
export interface Bay extends Box {
  isIndoors: boolean;
  team: number;
  colour: Rgb;
}

const EPOXY: Rgb = [0.72, 0.74, 0.77];
const HAZARD: Rgb = [0.95, 0.76, 0.15];
/** Furniture keeps within this of the walls, and the painted box outside it. */
const FURNISHED_M = 3.4;
const HAZARD_STRIPE_M = 0.5;

export function paddockFloors(paddock: Paddock, bays: readonly Bay[], theme: Theme, paints: Paints): Feature[] {
  const { grounds, access, laneWidthM } = paddock;
  const asphalt = rgb(theme.palette.road);
  const hardstanding = mixed(scaled(CONCRETE, 0.85), rgb(theme.palette.runoff), 0.35);
  // The way in starts on the track, and the access road covers it as far as the grounds.
  const wayIn = [middleOf(access.slice(2)), paddock.lanes[paddock.links.length][1]];
  const lanes = [...paddock.lanes.slice(0, -1), wayIn].flatMap((lane) =>
    lane.slice(1).map((to, i): Segment => ({ from: lane[i], to })),
  );
  const accessLine = { from: middleOf(access.slice(0, 2)), to: wayIn[0] };
  const hardEdge = rectangle(grounds, grounds.lengthM + 1.6, grounds.widthM + 1.6);
  const halfLaneM = laneWidthM / 2;
  return [
    ...edgesOf(hardEdge).map((edge) =>
      featureAlong(edge, 1, (sketch, halfM) => sketch.decal(level(centred(2 * halfM + 0.7, 0.7), 0), CONCRETE)),
    ),
    patch(hardEdge, hardstanding, MATERIAL.setts),
    patch(access, asphalt, MATERIAL.asphalt),
    ...lanes.map((lane) =>
      featureAlong(lane, laneWidthM, (sketch, halfM) => {
        const backM = lane.from === wayIn[0] ? 0 : halfLaneM;
        sketch.decal(level([-halfM - backM, -halfLaneM, halfM + halfLaneM, halfLaneM], 0), asphalt, MATERIAL.asphalt);
      }),
    ),
    ...[...lanes, accessLine].map((lane) =>
      detail(featureAlong(lane, 1, (sketch, halfM) => dashes(sketch, halfM, 0, 4, 0.14, paints.marking))),
    ),
    ...bays.map((bay) =>
      featureAt(bay, Math.hypot(bay.lengthM, bay.widthM) / 2, (sketch) => sketchBay(sketch, bay, asphalt)),
    ),
    ...paddock.doors.map((door) => detail(featureAlong(door, 1, sketchThreshold))),
  ];
}

function sketchBay(sketch: Sketch, { lengthM, widthM, isIndoors, team, colour }: Bay, asphalt: Rgb): void {
  const floor = isIndoors ? mixed(EPOXY, colour, 0.16) : mixed(asphalt, CONCRETE, 0.16);
  sketch.decal(level(centred(lengthM, widthM), 0), floor, isIndoors ? MATERIAL.slabs : MATERIAL.asphalt);
  const [boxLengthM, boxWidthM] = [lengthM - 2 * FURNISHED_M, widthM - 2 * FURNISHED_M];
  const [x0, y0, x1, y1] = centred(boxLengthM, boxWidthM);
  if (isIndoors) sketch.decal(level([x0, y0, x1, y1], 0), mixed(CHARCOAL, colour, 0.55), MATERIAL.gloss);
  if (sketch.isCoarse) return;
  const lines: Plan[] = [
    [x0, y0, x1, y0 + 0.12],
    [x0, y1 - 0.12, x1, y1],
    [x0, y0, x0 + 0.12, y1],
    [x1 - 0.12, y0, x1, y1],
  ];
  for (const line of lines) sketch.decal(level(line, 0), isIndoors ? WHITE : HAZARD);
  const logoM = Math.min(0.8 * boxLengthM, 14);
  const cell = upright(sponsorCell(team), sketch.cos);
  sketch.decal(level(centred(logoM, logoM / SIGN_ASPECT), 0), WHITE, MATERIAL.stencil, cell);
}

function sketchThreshold(sketch: Sketch, halfM: number): void {
  sketch.decal(level(centred(2 * halfM, 0.5), 0), CHARCOAL);
  dashes(sketch, halfM, 0, 2 * HAZARD_STRIPE_M, 0.45, HAZARD);
}
