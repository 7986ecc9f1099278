import { between, type Random } from '../../../geometry/random.ts';
import { PROP_VARIANTS } from '../../props/prop.ts';
import type { Building, District, Landmark, Panel, Solid } from '../city.ts';
import type { Plot } from '../plots.ts';
import type { Town } from '../town.ts';
import { grammarOf } from './grammar.ts';
import { BUILDING_RULES, OVERHEAD_M, STOREY_M, type BuildingFacts } from './rules.ts';

/** In perspective a roof leans away from the camera. At this height for each metre from the barrier, it stays off the road. */
export const HEIGHT_PER_CLEARANCE = 1.3;
const TOWER_STOREYS = 18;
const TOWER_PROMINENCE = 1.8;
const SHOP_SHARE = 0.15;
const BALCONY_SHARE = 0.45;
const BAY_M = [2.6, 3.6] as const;
/** Nearer than this, the distance map is too rough. */
const EXACT_CLEARANCE_M = 45;

const derive = grammarOf(BUILDING_RULES);

export function designBuilding(
  plot: Plot,
  landmark: Landmark['kind'] | undefined,
  districts: readonly District[],
  district: number,
  town: Town,
  random: Random,
): Building {
  const { storeys, hasPitchedRoofs } = districts[district];
  const tallest = Math.max(...districts.map((other) => other.storeys));
  const wanted =
    landmark === 'tower' ? Math.max(TOWER_STOREYS, tallest * TOWER_PROMINENCE) : storeys * between(random, 0.65, 1.35);
  const allowed = Math.floor((HEIGHT_PER_CLEARANCE * clearanceOf(plot, town) - OVERHEAD_M) / STOREY_M);
  // A plot with no stop on a street faces the track's promenade.
  const hasShops = plot.isOnMainStreet || !plot.stop || random() < SHOP_SHARE;
  const facts: BuildingFacts = {
    storeys: Math.max(1, Math.min(Math.round(wanted), allowed)),
    front: plot.front,
    use: landmark === 'tower' ? 'tower' : landmark === 'shop' ? 'landmarkShop' : hasShops ? 'shops' : 'homes',
    hasPitchedRoof: hasPitchedRoofs && !landmark,
    hasBalconies: !landmark && random() < BALCONY_SHARE,
    bayM: between(random, ...BAY_M),
  };
  const solids: Solid[] = [];
  const panels: Panel[] = [];
  const lot = { symbol: 'lot', outline: plot.footprint, bottomM: 0, topM: 0, columns: 1, rows: 1 };
  for (const { symbol, outline, bottomM, topM, columns, rows } of derive(lot, facts)) {
    // The symbols that no rule rewrites are the kinds of solid and panel.
    if (outline.length > 2) solids.push({ kind: symbol as Solid['kind'], outline, bottomM, topM });
    else panels.push({ kind: symbol as Panel['kind'], from: outline[0], to: outline[1], bottomM, topM, columns, rows });
  }
  const heightM = Math.max(...solids.map((solid) => solid.topM));
  return {
    footprint: plot.footprint,
    heightM,
    district,
    variant: Math.floor(random() * PROP_VARIANTS),
    solids,
    panels,
  };
}

function clearanceOf({ footprint }: Plot, town: Town): number {
  const roughM = Math.min(...footprint.map(({ x, y }) => town.roadDistanceM(x, y)));
  return roughM > EXACT_CLEARANCE_M ? roughM : Math.min(...footprint.map(({ x, y }) => town.clearance(x, y, roughM)));
}
