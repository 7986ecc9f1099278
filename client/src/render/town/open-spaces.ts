import { convexInset, edgesOf, leftOf, middleOf, type Polygon } from '../../../../shared/src/geometry/polygons.ts';
import type { City } from '../../../../shared/src/world/city/city.ts';
import { scaled, type Rgb } from '../gpu/colour.ts';
import { detail, featureAt, patch, type Feature, type FeatureLayers } from '../sketch/features.ts';
import { MATERIAL } from '../sketch/materials.ts';
import { WHITE, type Paints } from '../sketch/paints.ts';
import { MOST_CORNERS } from '../sketch/shade-sketch.ts';
import { ring } from '../sketch/shapes.ts';
import { rimOf } from './rims.ts';

const SANDSTONE: Rgb = [0.78, 0.7, 0.57];
const TERRACOTTA: Rgb = [0.66, 0.4, 0.3];
const WATER: Rgb = [0.25, 0.66, 0.8];
const PATH_M = 1.2;
const JETS = 8;

/** Squares and gardens. A garden is a hole in the paving that shows the land's own cover, with a path round it. */
export function openSpaces({ lots, landmarks }: City, paints: Paints): Pick<FeatureLayers, 'floors' | 'lights'> {
  const squares = landmarks.filter(({ kind }) => kind === 'square').map(({ lot }) => convexInset(lots[lot].outline, 0));
  return {
    floors: [
      ...lots.flatMap(({ use, outline }) => {
        if (use === 'garden')
          return rimOf(outline, PATH_M).map((strip) => detail(patch(strip, SANDSTONE, MATERIAL.asphalt)));
        const paved = use === 'square' ? convexInset(outline, 0.3).slice(0, MOST_CORNERS) : [];
        return paved.length >= 3 ? [patch(paved, SANDSTONE, MATERIAL.slabs)] : [];
      }),
      ...squares.map((square) => fountain(square, paints)),
    ],
    lights: squares.map((square) => ({ ...middleOf(square), reachM: 26, colour: scaled(WATER, 1.2) })),
  };
}

/** Level with the paving, as a car can drive through it. */
function fountain(square: Polygon, { areLampsOn }: Paints): Feature {
  const middle = middleOf(square);
  const radiusM = 0.85 * Math.min(...edgesOf(square).map((edge) => leftOf(edge, middle)));
  return featureAt({ ...middle, heading: 0 }, radiusM, (sketch) => {
    const disc = (share: number): number[] => ring(MOST_CORNERS, share * radiusM, 0);
    sketch.decal(disc(1), TERRACOTTA, MATERIAL.setts);
    sketch.decal(disc(0.84), SANDSTONE, MATERIAL.setts);
    sketch.decal(disc(0.6), WHITE, MATERIAL.stone);
    sketch.decal(disc(0.54), scaled(WATER, areLampsOn ? 0.7 : 1), areLampsOn ? MATERIAL.glow : MATERIAL.stone);
    const jets = ring(JETS, 0.34 * radiusM, 0);
    for (let i = 0; i < jets.length; i += 3)
      sketch.ball(jets[i], jets[i + 1], 0, 0.14 * radiusM, scaled(WHITE, 0.7), MATERIAL.halo);
    sketch.ball(0, 0, 0, 0.3 * radiusM, WHITE, MATERIAL.halo);
  });
}
