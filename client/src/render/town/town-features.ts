import { earcut } from 'pixi.js';
import { boundsOf, edgesOf, type Polygon } from '../../../../shared/src/geometry/polygons.ts';
import { PAVEMENT_M, type Building, type Region } from '../../../../shared/src/world/city/city.ts';
import type { Theme } from '../../../../shared/src/world/theme.ts';
import { mixed, rgb, scaled, type Rgb } from '../gpu/colour.ts';
import type { Sun } from '../light/sun.ts';
import { atHeight, detail, featureAlong, patch, type Feature, type FeatureLayers } from '../sketch/features.ts';
import { MATERIAL, type Material } from '../sketch/materials.ts';
import { CONCRETE, type Paints } from '../sketch/paints.ts';
import { box, centred } from '../sketch/shapes.ts';
import { openSpaces } from './open-spaces.ts';
import { rimOf } from './rims.ts';
import { streetMarkings } from './street-markings.ts';
import type { TownPlan } from './town-plan.ts';

const PAVEMENT: Rgb = [0.64, 0.63, 0.6];
const BRICK_PAVING: Rgb = [0.6, 0.45, 0.39];
const KERBSTONE: Rgb = [0.8, 0.79, 0.76];
const KERB_M = 0.28;
const GUTTER_M = 0.3;

/** All of a town that is painted into the tiles: its ground, and its buildings' shadows. */
export function townFeatures(plan: TownPlan, theme: Theme, paints: Paints, sun: Sun): FeatureLayers {
  const { city, streets, promenades, paving } = plan;
  const asphalt = mixed(rgb(theme.palette.road), CONCRETE, 0.08);
  const rims = (regions: Region[], widthM: number, colour: Rgb, material: Material): Feature[] =>
    regions.flat().flatMap((ring) => rimOf(ring, widthM).map((strip) => detail(patch(strip, colour, material))));
  const spaces = openSpaces(city, paints);
  return {
    floors: [
      ...fill(paving, scaled(PAVEMENT, 0.88), MATERIAL.asphalt),
      ...rims(city.blocks, PAVEMENT_M, PAVEMENT, MATERIAL.slabs),
      ...spaces.floors,
      ...fill(promenades, BRICK_PAVING, MATERIAL.setts),
      ...fill(streets, asphalt, MATERIAL.asphalt),
      ...rims(streets, GUTTER_M, scaled(asphalt, 0.72), MATERIAL.matt),
      ...rims([...city.blocks, ...promenades], KERB_M, KERBSTONE, MATERIAL.matt),
      ...streetMarkings(city, paints),
    ],
    fixtures: [
      ...city.buildings.map((building) => shadowOf(building, sun)),
      ...city.limits
        .flat()
        .flatMap(edgesOf)
        .map((edge) =>
          featureAlong(edge, 6, (sketch, halfM) =>
            box(sketch, centred(2 * halfM, 0.8, 0, -0.4), 0, 1.2, CONCRETE, MATERIAL.stone),
          ),
        ),
    ],
    lights: [
      ...spaces.lights,
      ...city.nodes.map(({ x, y }) => ({ x, y, reachM: 24, colour: scaled(paints.lamp, 0.45) })),
    ],
  };
}

/** Only for materials that take their pattern from the world, which hides the joins between triangles. */
function fill(regions: readonly Region[], colour: Rgb, material: Material): Feature[] {
  return triangulate(regions).map((triangle) => patch(triangle, colour, material));
}

export function triangulate(regions: readonly Region[]): Polygon[] {
  return regions.flatMap((rings) => {
    const points = rings.flat();
    let count = 0;
    const holeStarts = rings.slice(0, -1).map((ring) => (count += ring.length));
    const corners = earcut(atHeight(points, 0), holeStarts, 3).map((index) => points[index]);
    return Array.from({ length: corners.length / 3 }, (_, i) => corners.slice(3 * i, 3 * i + 3));
  });
}

function shadowOf({ footprint, solids, heightM }: Building, sun: Sun): Feature {
  const { x: eastM, y: northM } = sun.shadow;
  const thrown = footprint.map(({ x, y }) => ({ x: x + eastM * heightM, y: y + northM * heightM }));
  return {
    ...boundsOf([...footprint, ...thrown], 4 + 0.1 * heightM),
    draw(sketch) {
      sketch.moveTo(0, 0, 0);
      for (const { from, to } of sketch.isCoarse ? [] : edgesOf(footprint))
        sketch.occlude(atHeight([from, to], 0), 3, 0.45);
      for (const { kind, outline, topM } of solids) {
        if (kind !== 'groundFloor' && kind !== 'floors') continue;
        for (const { from, to } of edgesOf(outline)) {
          const isSunlit = (to.y - from.y) * sun.x > (to.x - from.x) * sun.y;
          if (!isSunlit) sketch.shadow([...atHeight([from, to], 0), ...atHeight([to, from], topM)]);
        }
      }
    },
  };
}
