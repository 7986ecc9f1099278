import { boundsOf, distanceToConvex, middleOf, type Polygon } from '../../geometry/polygons.ts';
import { randomStream } from '../../geometry/random.ts';
import { boxRound, SpatialHash } from '../../geometry/spatial-hash.ts';
import type { Site } from '../props/site.ts';
import { findBlocks, townLimits } from './blocks.ts';
import { designBuilding } from './buildings/design.ts';
import type { Building, City, Lot, StreetGraph } from './city.ts';
import { districtAt, planDistricts } from './districts.ts';
import { townFrontage } from './frontage.ts';
import { chooseLandmarks } from './landmarks.ts';
import { splitIntoLots } from './lots.ts';
import { findPlot } from './plots.ts';
import { plantCity } from './street-props.ts';
import { markStreets } from './streets/markings.ts';
import type { StreetFinder } from './streets/street-index.ts';
import { OUTSKIRTS_M, type Town } from './town.ts';

/** A few good lots stay green. */
const PARK_SHARE = 0.05;
const FOOTPRINT_CELL_M = 32;

/** Builds a town on its streets, round the props that already stand on the site, and closes the town to any more. */
export function buildCity(town: Town, graph: StreetGraph, findStreet: StreetFinder, site: Site, seed: string): City {
  const limits = townLimits(town);
  const blocks = findBlocks(town, graph, limits);
  const frontage = townFrontage(town, findStreet);
  const splitting = randomStream(seed, 'city-lots');
  const outlines = blocks.flatMap((block) => splitIntoLots(block, town.options.complexity, frontage, splitting));
  const districts = planDistricts(town, randomStream(seed, 'city-districts'));
  const plots = outlines.map((outline) => findPlot(outline, frontage));
  const freePlots = plots.map((plot) => (plot && site.isEmpty(plot.footprint) ? plot : undefined));
  const landmarks = chooseLandmarks(freePlots, town, randomStream(seed, 'city-landmarks'));

  const designing = randomStream(seed, 'city-buildings');
  const buildings: Building[] = [];
  const lots = outlines.map((outline, lot): Lot => {
    const district = districtAt(districts, middleOf(outline));
    const plot = freePlots[lot];
    const landmark = landmarks.find((other) => other.lot === lot)?.kind;
    // A lot that a grandstand or car park has taken is paved.
    if (landmark === 'square' || plot !== plots[lot]) return { outline, use: 'square', district };
    if (!plot || (!landmark && designing() < PARK_SHARE)) return { outline, use: 'garden', district };
    buildings.push(designBuilding(plot, landmark, districts, district, town, designing));
    return { outline, use: 'building', district };
  });
  const city = { ...graph, limits, markings: markStreets(graph), blocks, lots, districts, buildings, landmarks };

  const footprints = new SpatialHash<Polygon>(FOOTPRINT_CELL_M);
  for (const { footprint } of buildings) footprints.add(footprint, boundsOf(footprint));
  site.reserve((x, y, radiusM) =>
    footprints.some(boxRound(x, y, radiusM), (footprint) => distanceToConvex(footprint, { x, y }) < radiusM),
  );
  plantCity(site, town.track, city, randomStream(seed, 'city-planting'));
  site.reserve((x, y, radiusM) => town.roadDistanceM(x, y) < town.reachM + OUTSKIRTS_M + radiusM);
  return city;
}
