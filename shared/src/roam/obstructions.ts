import { edgesOf, outlineOf, rectangle, type Polygon, type Segment } from '../geometry/polygons.ts';
import { wrap } from '../geometry/scalar.ts';
import { isOnBridge } from '../track/bridges.ts';
import { roadsideOf, SIDES, type Side } from '../track/sides.ts';
import type { Track } from '../track/track.ts';
import { poseBeside } from '../world/barrier-line.ts';
import { isInOpening, type Opening } from '../world/opening.ts';
import type { Prop } from '../world/props/prop.ts';
import { isNatural } from '../world/props/sizes.ts';
import { openingsOf, type World } from '../world/world.ts';

interface Wall extends Segment {
  /** A barrier on a bridge. A car that drives under it is penned, and so does not meet it. */
  isOnDeck: boolean;
}

/** All that a car can hit in free roam. The walls enclose everywhere that it can reach. */
export interface Obstructions {
  walls: Wall[];
  /** Convex: buildings, furniture and the props in town. */
  solids: Polygon[];
}

const BARRIER_PIECE_M = 4;
const TRUNK_M = 0.7;

export function obstructions(track: Track, world: Pick<World, 'paddock' | 'city' | 'props'>): Obstructions {
  const { paddock, city, props } = world;
  const openings = openingsOf(world);
  const limits = city?.limits.flat().flatMap(edgesOf) ?? [];
  return {
    walls: [
      ...SIDES.flatMap((side) =>
        barrier(
          track,
          side,
          openings.filter((opening) => opening.side === side),
        ),
      ),
      ...[...paddock.walls, ...limits].map(({ from, to }) => ({ from, to, isOnDeck: false })),
    ],
    solids: [
      ...paddock.furniture.map(outlineOf),
      // Without a city, no car gets beyond the barriers to the props.
      ...(city ? [...city.buildings.map((building) => building.footprint), ...props.flatMap(propSolid)] : []),
    ],
  };
}

function barrier(track: Track, side: Side, openings: readonly Opening[]): Wall[] {
  const pieces = Math.ceil(track.lengthM / BARRIER_PIECE_M);
  const evenM = Array.from({ length: pieces + 1 }, (_, i) => (i * track.lengthM) / pieces);
  const endsM = openings.flatMap(({ fromM, toM }) => [fromM, toM].map((distanceM) => wrap(distanceM, track.lengthM)));
  // A metre of the lap is several of an escape road's wall.
  const fineM = roadsideOf(track, side).escapeRoads.flatMap(({ fromM, toM }) =>
    Array.from({ length: Math.ceil((toM - fromM) / track.stepM) + 1 }, (_, i) =>
      wrap(toM - i * track.stepM, track.lengthM),
    ),
  );
  const cutsM = [...new Set([...evenM, ...fineM, ...endsM])].sort((a, b) => a - b);
  const points = cutsM.map((distanceM) => poseBeside(track, { distanceM, side }, 0)).map(({ x, y }) => ({ x, y }));
  return points.slice(1).flatMap((to, i) => {
    const middleM = (cutsM[i] + cutsM[i + 1]) / 2;
    const isOpen = isInOpening(track, openings, { distanceM: middleM, side });
    return isOpen ? [] : [{ from: points[i], to, isOnDeck: isOnBridge(track, middleM) }];
  });
}

function propSolid(prop: Prop): Polygon[] {
  if (prop.spansRoad || prop.kind === 'bush') return [];
  return [isNatural(prop.kind) ? rectangle(prop, TRUNK_M, TRUNK_M) : outlineOf(prop)];
}
