import { fromPose } from '../../geometry/polygons.ts';
import { between, type Random } from '../../geometry/random.ts';
import { TAU } from '../../geometry/scalar.ts';
import { distance, magnitude, type Vector } from '../../geometry/vector.ts';
import { poseAt } from '../../track/locate.ts';
import type { Track } from '../../track/track.ts';
import type { Landform } from '../theme.ts';
import { sampleGrid, visitDisc, type Grid } from './grid.ts';
import type { Pinned } from './spread.ts';

interface LandformShape {
  /** How far the road climbs above and drops below its mean height. */
  roadRiseM: number;
  peakM: number;
  ravineM: number;
  /** For each kilometre of road. */
  peaksPerKm: number;
  ravinesPerKm: number;
  /** The most that the ground may rise or fall for each metre from the barrier. */
  steepestBank: number;
}

export const LANDFORMS: Record<Landform, LandformShape> = {
  city: { roadRiseM: 0.5, peakM: 2, ravineM: 4, peaksPerKm: 1, ravinesPerKm: 1, steepestBank: 0.15 },
  desert: { roadRiseM: 1.5, peakM: 14, ravineM: 11, peaksPerKm: 3, ravinesPerKm: 1, steepestBank: 0.4 },
  hill: { roadRiseM: 3, peakM: 24, ravineM: 20, peaksPerKm: 3, ravinesPerKm: 2, steepestBank: 0.5 },
  mountain: { roadRiseM: 4.5, peakM: 60, ravineM: 42, peaksPerKm: 4, ravinesPerKm: 2.5, steepestBank: 0.9 },
};

const ATTEMPTS = 12;
const NEAREST_M = 38;
const FARTHEST_M = 130;
const LEAST_SPACING_M = 110;
/** A feature is a chain of this many domes, which makes a ridge or a winding ravine. */
const DOMES = 7;
const DOME_RADIUS_M = 20;
const WANDER_RAD = 0.5;

/** Heights above the road's level: zero on level ground, set at peaks and ravines in sight of the road, and unknown elsewhere. */
export function markKnownRelief(
  track: Track,
  grid: Grid,
  { values: levelDistanceM, isPinned: isLevel }: Pinned,
  shape: LandformShape,
  random: Random,
): Pinned {
  const known: Pinned = { values: new Float32Array(isLevel.length), isPinned: isLevel.slice() };
  const taken: Vector[] = [];
  const isOpen = ({ x, y }: Vector): boolean => sampleGrid(grid, levelDistanceM, x, y) >= NEAREST_M;
  const markFeatures = (perKm: number, heightM: number, farthestM: number): void => {
    const count = Math.ceil((perKm * track.lengthM) / 1000);
    for (let feature = 0; feature < count; feature++) {
      for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
        const offsetM = (random() < 0.5 ? 1 : -1) * between(random, NEAREST_M, farthestM);
        const site = poseAt(track, ((feature + random()) / count) * track.lengthM, offsetM);
        if (!isOpen(site) || taken.some((other) => distance(other, site) < LEAST_SPACING_M)) continue;
        taken.push(site);
        markChain(grid, known, wander(site, random).filter(isOpen), heightM * between(random, 0.6, 1));
        break;
      }
    }
  };
  markFeatures(shape.ravinesPerKm, -shape.ravineM, 0.65 * FARTHEST_M);
  markFeatures(shape.peaksPerKm, shape.peakM, FARTHEST_M);
  return known;
}

function wander(start: Vector, random: Random): Vector[] {
  const path = [start];
  let heading = random() * TAU;
  while (path.length < DOMES) {
    const { x, y } = path[path.length - 1];
    heading += between(random, -WANDER_RAD, WANDER_RAD);
    path.push(fromPose({ x, y, heading }, DOME_RADIUS_M / 2, 0));
  }
  return path;
}

function markChain(grid: Grid, { values, isPinned }: Pinned, path: readonly Vector[], heightM: number): void {
  const radiusM = Math.max(DOME_RADIUS_M, grid.cellM);
  for (const dome of path) {
    visitDisc(grid, dome, radiusM, (index, x, y) => {
      const domeM = heightM * (1 - 0.2 * (magnitude(x - dome.x, y - dome.y) / radiusM) ** 2);
      if (isPinned[index] && (values[index] === 0 || Math.abs(domeM) < Math.abs(values[index]))) return;
      values[index] = domeM;
      isPinned[index] = 1;
    });
  }
}
