import { distanceToSegment, edgesOf, middleOf } from '../../../../shared/src/geometry/polygons.ts';
import { distance } from '../../../../shared/src/geometry/vector.ts';
import type { Building, District, Panel, Solid } from '../../../../shared/src/world/city/city.ts';
import { mixed, scaled, type Rgb } from '../gpu/colour.ts';
import { choose, dice } from '../gpu/dice.ts';
import { WHITE, type Paints } from '../sketch/paints.ts';
import { addPanel, addProjections, type Style } from './facades.ts';
import { Model, type Daylight } from './model.ts';
import { rimOf } from './rims.ts';
import { addFlatRoof, addPitchedRoof, addPlantRoom, addSpire } from './roofs.ts';

/** Some buildings take a neighbouring district's colours, or every street would be of one paint. */
const BORROWED_SHARE = 0.3;
const OFFICE_HEIGHT_M = 24;
const LEDGE_M = 0.45;
const NEON: Rgb[] = [
  [1, 0.25, 0.6],
  [0.2, 0.9, 1],
  [1, 0.6, 0.15],
  [0.6, 0.45, 1],
];

/** From afar a building has only its walls and roof. */
export function modelBuilding(
  building: Building,
  district: District,
  paints: Paints,
  daylight: Daylight,
  isDetailed: boolean,
): Model {
  const style = styleOf(building, district, paints, isDetailed);
  const model = new Model(daylight, building.variant);
  building.solids.forEach((solid, i) => {
    const { kind, outline, bottomM, topM } = solid;
    if (kind === 'groundFloor' || kind === 'floors') addStoreys(model, solid, building.panels, style);
    else if (kind === 'flatRoof') addFlatRoof(model, solid, building.solids.at(i + 1), style);
    else if (kind === 'pitchedRoof') addPitchedRoof(model, solid, style);
    else if (kind === 'spire') addSpire(model, solid, style);
    else if (kind === 'plantRoom') addPlantRoom(model, solid, style);
    else {
      const isTerrace = building.solids[i - 1].kind === 'floors';
      if (isDetailed) model.sides(outline, bottomM, topM, style.trim);
      if (isTerrace) model.top(outline, topM, style.roof, { skin: 'felt' });
      if (isDetailed) for (const strip of rimOf(outline, LEDGE_M)) model.top(strip, topM, style.trim);
    }
  });
  return model;
}

function styleOf({ variant, heightM }: Building, { palette }: District, paints: Paints, isDetailed: boolean): Style {
  const paint = (colours: Rgb[], roll: number): Rgb => {
    const own = colours[palette % colours.length];
    const colour = dice(variant, roll) < BORROWED_SHARE ? mixed(own, choose(colours, variant, roll + 1), 0.7) : own;
    return scaled(colour, 0.86 + 0.22 * dice(variant, roll + 2));
  };
  const wall = paint(paints.walls, 0);
  return {
    seed: variant,
    isDetailed,
    isDark: paints.areLampsOn,
    wall,
    trim: mixed(wall, WHITE, 0.45),
    roof: paint(paints.roofs, 3),
    accent: choose(paints.accents, variant, 6),
    neon: choose(NEON, variant, 7),
    foliage: paints.foliage[0],
    windows:
      heightM > OFFICE_HEIGHT_M && variant % 3 > 0 ? 'officeWindow' : variant % 2 ? 'brickWindow' : 'stuccoWindow',
  };
}

/** A panel is drawn with its share of the wall, so bare wall is needed only where the panels leave some. */
function addStoreys(model: Model, { outline, bottomM, topM }: Solid, panels: readonly Panel[], style: Style): void {
  const own = panels.filter((panel) => panel.bottomM > bottomM - 0.01 && panel.topM < topM + 0.01);
  for (const edge of edgesOf(outline)) {
    const onWall = own.filter(({ from, to }) => distanceToSegment(edge.from, edge.to, middleOf([from, to])) < 0.01);
    const areaOf = (part: Omit<Panel, 'kind' | 'rows' | 'columns'>): number =>
      distance(part.from, part.to) * (part.topM - part.bottomM);
    const bareM2 = onWall.reduce((left, panel) => left - areaOf(panel), areaOf({ ...edge, bottomM, topM }));
    if (bareM2 > 0.1)
      model.upright(edge, bottomM, topM, style.wall, { skin: style.windows === 'brickWindow' ? 'brick' : 'plain' });
    for (const panel of onWall) addPanel(model, panel, style);
  }
  if (style.isDetailed) for (const panel of own) addProjections(model, panel, style);
}
