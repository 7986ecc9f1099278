import { distanceToConvex, outlineOf, type Box } from '../../../../shared/src/geometry/polygons.ts';
import type { Paddock } from '../../../../shared/src/world/paddock/paddock.ts';
import type { Theme } from '../../../../shared/src/world/theme.ts';
import type { Rgb } from '../gpu/colour.ts';
import { featureAlong, featureAt, type FeatureLayers } from '../sketch/features.ts';
import type { Paints } from '../sketch/paints.ts';
import { paddockFloors, type Bay } from './floors.ts';
import { sketchFurniture, teamColour } from './furniture.ts';
import { fillSpareGround } from './spare-ground.ts';
import { sketchPaddockFence, sketchHallWall } from './walls.ts';

/** Room for the shadow of the tallest thing here under the lowest sun. */
const SHADOW_REACH_M = 14;
const STRIP_LIGHTS: Rgb = [0.75, 0.85, 0.95];
const FLOODLIGHTS: Rgb = [0.6, 0.54, 0.42];

/** Halls are drawn with their roofs off, so that a car can be driven inside. */
export function paddockFeatures(paddock: Paddock, theme: Theme, paints: Paints): FeatureLayers {
  const bayOf = (box: Box, isIndoors: boolean): Bay => {
    const outline = outlineOf(box);
    const team = paddock.furniture.find((piece) => distanceToConvex(outline, piece) === 0)?.team ?? 0;
    return { ...box, isIndoors, team, colour: teamColour(paints, team) };
  };
  const bays = [
    ...paddock.rooms.filter(({ kind }) => kind === 'yard').map((yard) => bayOf(yard, false)),
    ...paddock.garages.map((garage) => bayOf(garage, true)),
  ];
  const fixtures = [
    ...paddock.walls.map((wall) =>
      featureAlong(wall, SHADOW_REACH_M, wall.kind === 'wall' ? sketchHallWall : sketchPaddockFence),
    ),
    ...paddock.furniture.map((piece) =>
      featureAt(piece, piece.lengthM / 2 + SHADOW_REACH_M, (sketch) => sketchFurniture(sketch, piece, paints)),
    ),
    ...fillSpareGround(paddock, paints, SHADOW_REACH_M),
  ];
  return {
    floors: paddockFloors(paddock, bays, theme, paints),
    // From north to south, which is from far to near.
    fixtures: fixtures.sort((a, b) => b.minY + b.maxY - a.minY - a.maxY),
    lights: bays.map(({ x, y, lengthM, widthM, isIndoors }) => ({
      x,
      y,
      reachM: 0.8 * Math.hypot(lengthM, widthM),
      colour: isIndoors ? STRIP_LIGHTS : FLOODLIGHTS,
    })),
  };
}
