import { boundsOf, outlineOf } from '../geometry/polygons.ts';
import { randomStream } from '../geometry/random.ts';
import { otherSide } from '../track/sides.ts';
import type { Track } from '../track/track.ts';
import { cityOptions, paddockOptions, type WorldOptions } from '../track/world-options.ts';
import type { foundCity } from './city/found-city.ts';
import { OUTSKIRTS_M, townReach, type Town } from './city/town.ts';
import { barrierClearance } from './clearance.ts';
import { generatePaddock, paddockDistance } from './paddock/generate-paddock.ts';
import { growCopses, growForests, lineWithTrees } from './props/forests.ts';
import { openGround } from './props/open-ground.ts';
import { placeRaceFurniture } from './props/race-furniture.ts';
import { scatterProps } from './props/scatter.ts';
import { Site } from './props/site.ts';
import { placeSpectators } from './props/spectators.ts';
import { gridAround, sampleGrid } from './terrain/grid.ts';
import { mapRoadDistance } from './terrain/road-distance.ts';
import { shapeTerrain } from './terrain/shape-terrain.ts';
import type { Theme } from './theme.ts';
import type { World } from './world.ts';

/** Room round the paddock for its fences. */
const PADDOCK_GAP_M = 1;
/** A town whose streets are raced on keeps to their lines. */
const ON_THE_LAPS_GRID = { variation: 0 };

/** `generateWorld` for a caller that brings the city's generator, so that a page loads it only when it is needed. */
export function buildWorld(
  track: Track,
  theme: Theme,
  trackId: string,
  founder: typeof foundCity | undefined,
  options: WorldOptions = track.data.world ?? {},
): World {
  const seed = options.seed ?? trackId;
  const clearance = barrierClearance(track);
  const paddock = generatePaddock(
    track,
    clearance,
    paddockOptions(options),
    seed,
    cityOptions(options).pattern === 'drawn',
  );
  const paddockDistanceM = paddockDistance(paddock);
  const reachM = townReach(track, cityOptions(options));
  const townM = founder ? reachM + OUTSKIRTS_M : 0;

  const { minX, minY, maxX, maxY } = track.bounds;
  const built = [
    { x: minX - townM, y: minY - townM },
    { x: maxX + townM, y: maxY + townM },
  ];
  const grid = gridAround(track.bounds, boundsOf([...built, ...outlineOf(paddock.grounds)]));
  const roadDistanceM = mapRoadDistance(track, grid);
  const terrain = shapeTerrain(track, theme, seed, { ...grid, roadDistanceM }, (x, y, i) =>
    Math.min(roadDistanceM[i] - townM, paddockDistanceM(x, y)),
  );

  const site = new Site(terrain, clearance);
  site.reserve((x, y, radiusM) => paddockDistanceM(x, y) < radiusM + PADDOCK_GAP_M);
  const trackside = { ...theme.props.trackside, ...track.style.trackside.props };
  const placeTrackside = (): void => {
    placeRaceFurniture(site, track, trackside, randomStream(seed, 'race-furniture'));
    placeSpectators(site, track, trackside, otherSide(paddock.gate.side), randomStream(seed, 'spectators'));
  };
  let city: World['city'] = null;
  if (founder) {
    const town: Town = {
      track,
      paddock,
      options: cityOptions(
        track.style.trackside.isInTown ? { city: { ...ON_THE_LAPS_GRID, ...options.city } } : options,
      ),
      reachM,
      clearance,
      paddockDistanceM,
      roadDistanceM: (x, y) => sampleGrid(grid, roadDistanceM, x, y),
    };
    city = founder(town, site, seed, placeTrackside);
  } else {
    placeTrackside();
  }
  placeCountryside(site, track, theme, seed);

  return {
    terrain,
    props: site.props.sort((a, b) => a.heightM - b.heightM),
    paddock,
    city,
  };
}

function placeCountryside(site: Site, track: Track, { props }: Theme, seed: string): void {
  lineWithTrees(site, track, props, randomStream(seed, 'roadside-trees'));
  growCopses(site, track, props.forests, randomStream(seed, 'copses'));
  const scattering = randomStream(seed, 'scatter');
  const growth = randomStream(seed, 'forests');
  for (const zone of openGround(site.terrain)) {
    scatterProps(site, zone, props.scattered, scattering);
    growForests(site, zone, props.forests, growth);
  }
}
